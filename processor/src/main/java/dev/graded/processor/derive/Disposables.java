package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.HashSet;
import java.util.Set;

/** Says where a drop could find a resource or a box, so that it stays out of everything else. */
public final class Disposables {
  /** The declarations in which it could, whatever their type arguments are. */
  private final Set<String> holders = new HashSet<>();

  Disposables(Subject subject) {
    int known;
    do {
      known = holders.size();
      subject
          .declarations()
          .forEach(
              (name, declaration) -> {
                if (declaration.constructors().stream().anyMatch(this::holdsOne)) {
                  holders.add(name);
                }
              });
    } while (holders.size() > known);
  }

  /** Whether a value of {@code form} could hold one, at some arguments for its parameters. */
  public boolean mayBeIn(TypeForm form) {
    return isIn(form, true);
  }

  private boolean holdsOne(Declaration.Constructor constructor) {
    return !constructor.resources().isEmpty()
        || constructor.opaque().filter(opaque -> isIn(opaque.items(), false)).isPresent()
        || constructor.components().stream().anyMatch(each -> isIn(each.form(), false));
  }

  private boolean isIn(TypeForm form, boolean inParameters) {
    if (form instanceof TypeForm.Unopened unopened) {
      return isIn(unopened.inside(), inParameters);
    }
    if (form instanceof TypeForm.Mention || form instanceof TypeForm.Container) {
      return (form instanceof TypeForm.Mention mention && holders.contains(mention.declaration()))
          || form.parts().stream().anyMatch(part -> isIn(part, inParameters));
    }
    return form instanceof TypeForm.Resource
        || form instanceof TypeForm.Boxed
        || (inParameters && form instanceof TypeForm.Parameter);
  }
}

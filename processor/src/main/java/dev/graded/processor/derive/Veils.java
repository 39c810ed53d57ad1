package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Says where {@code redacted} must not call a {@code toString}: on a class that it cannot open, and
 * whose type arguments mention a record, which decides for itself what it shows.
 */
public final class Veils {
  /** A type parameter of a declaration. */
  private record Slot(String declaration, int position) {}

  private final Subject subject;

  /** The parameters whose values are printed. */
  private final Set<Slot> printed = new HashSet<>();

  /** Those that are arguments of a class whose {@code toString} would be called. */
  private final Set<Slot> exposed = new HashSet<>();

  private Veils(Subject subject) {
    this.subject = subject;
  }

  /** Whether a value of {@code form} is a record or of a sealed interface. */
  public static boolean isData(Subject subject, TypeForm form) {
    if (form instanceof TypeForm.Unopened unopened) {
      return isData(subject, unopened.inside());
    }
    return form instanceof TypeForm.Mention mention
        ? subject.declaration(mention.declaration()).kind() == Declaration.Kind.DATA
        : form instanceof TypeForm.Resource resource && resource.data();
  }

  /** What the {@code toString} of a value of {@code form} may print, as far as its type says. */
  public static List<TypeForm> held(TypeForm form) {
    if (form instanceof TypeForm.Unopened unopened) {
      return unopened.inside() instanceof TypeForm.Container container
          ? List.of(container)
          : held(unopened.inside());
    }
    return form instanceof TypeForm.Boxed ? List.of() : form.parts();
  }

  /** The components in which something is shown, and yet printed as {@code _}. */
  static List<String> components(Subject subject) {
    Veils veils = new Veils(subject);
    Set<String> found = new LinkedHashSet<>();
    int known;
    do {
      known = veils.printed.size() + veils.exposed.size();
      subject.declarations().forEach((name, declaration) -> veils.scan(name, declaration, found));
    } while (veils.printed.size() + veils.exposed.size() > known);
    return List.copyOf(found);
  }

  private void scan(String owner, Declaration declaration, Set<String> found) {
    for (Declaration.Constructor constructor : declaration.constructors()) {
      if (constructor.shown() && constructor.opaque().isPresent()) {
        for (int i = 0; i < declaration.parameters().size(); i++) {
          (isContainer(constructor) ? printed : exposed).add(new Slot(owner, i));
        }
      }
      for (Declaration.Component component : constructor.components()) {
        if (veils(owner, component.form(), component.shown())) {
          found.add(constructor.name() + "." + component.name());
        }
      }
    }
  }

  private boolean veils(String owner, TypeForm form, boolean shown) {
    if (form instanceof TypeForm.Container container) {
      boolean any = container.keys().isPresent() && veils(owner, container.keys().get(), shown);
      return veils(owner, container.item(), shown) || any;
    }
    if (form instanceof TypeForm.Mention mention
        && !subject.declaration(mention.declaration()).function()) {
      return veilsInside(owner, mention, shown);
    }
    if (!shown || (form instanceof TypeForm.Constant constant && !constant.holdsParts())) {
      return false;
    }
    if (form instanceof TypeForm.Parameter parameter) {
      printed.add(new Slot(owner, parameter.position()));
      return false;
    }
    return form instanceof TypeForm.Unopened unopened
        ? veils(owner, unopened.inside(), true)
        : exposesAny(owner, held(form));
  }

  private boolean veilsInside(String owner, TypeForm.Mention mention, boolean shown) {
    boolean container = false;
    boolean whole = false;
    for (Declaration.Constructor constructor :
        subject.declaration(mention.declaration()).constructors()) {
      if (shown && constructor.opaque().isPresent()) {
        container |= isContainer(constructor);
        whole |= !isContainer(constructor);
      }
    }
    boolean any = false;
    for (int i = 0; i < mention.parts().size(); i++) {
      Slot slot = new Slot(mention.declaration(), i);
      TypeForm argument = mention.parts().get(i);
      any |= veils(owner, argument, container || printed.contains(slot));
      any |= (whole || exposed.contains(slot)) && exposesAny(owner, List.of(argument));
    }
    return any;
  }

  private static boolean isContainer(Declaration.Constructor constructor) {
    return !(constructor.opaque().orElseThrow().items() instanceof TypeForm.Constant);
  }

  private boolean exposesAny(String owner, List<TypeForm> forms) {
    boolean any = false;
    for (TypeForm form : forms) {
      if (form instanceof TypeForm.Parameter parameter) {
        exposed.add(new Slot(owner, parameter.position()));
      }
      any |= exposesAny(owner, held(form)) || isData(subject, form);
    }
    return any;
  }
}

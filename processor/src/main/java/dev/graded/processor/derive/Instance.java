package dev.graded.processor.derive;

import static dev.graded.processor.model.TypeForm.Constant.PLAIN;
import static java.util.Objects.requireNonNull;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A type and its form, both in terms of the subject's own parameters, without annotations. */
public record Instance(JavaType type, TypeForm form) {
  /** The subject itself. */
  public static Instance of(Subject subject) {
    List<JavaType> arguments = new ArrayList<>();
    List<TypeForm> forms = new ArrayList<>();
    for (Declaration.TypeParameter parameter : subject.declaration().parameters()) {
      arguments.add(new JavaType.Variable(parameter.name()));
      forms.add(new TypeForm.Parameter(forms.size()));
    }
    return new Instance(
        subject.declaration().type().with(arguments), new TypeForm.Mention(subject.root(), forms));
  }

  /**
   * Whether Java's types can follow a value of {@code declaration} into each constructor and back:
   * no index, hidden parameter, hidden type or further bound, and no overload that a call might
   * choose.
   */
  public static boolean isPlain(Declaration declaration) {
    for (Declaration.Constructor constructor : declaration.constructors()) {
      boolean plain =
          constructor.components().isEmpty()
              || (!constructor.overloaded()
                  && constructor.hiddenComponent().isEmpty()
                  && (declaration.isItself(constructor)
                      || passesOn(constructor, declaration.parameters().size())));
      if (!plain) {
        return false;
      }
    }
    return !declaration.function();
  }

  private static boolean passesOn(Declaration.Constructor constructor, int count) {
    List<JavaType> arguments = constructor.arguments().stream().map(Instance::bare).toList();
    return constructor.parameters().size() == count
        && constructor.parameters().stream()
            .allMatch(
                parameter ->
                    arguments.contains(new JavaType.Variable(parameter.name()))
                        && parameter.bounds().stream().allMatch(bound -> bare(bound).isObject()));
  }

  private static JavaType bare(JavaType type) {
    return type instanceof JavaType.Annotated annotated ? bare(annotated.type()) : type;
  }

  /** The type arguments as they are written; none for an array. */
  public List<JavaType> arguments() {
    return type instanceof JavaType.Named named ? named.arguments() : List.of();
  }

  /** The items of this container, which is no array, if they hold an element. */
  public Instance item() {
    JavaType item = arguments().get(arguments().size() - 1);
    return new Instance(
        item instanceof JavaType.Wildcard wildcard ? wildcard.bound().orElseThrow() : item,
        ((TypeForm.Container) form).item());
  }

  /** The type of one constructor of this plain mention. */
  public JavaType.Named typeOf(Declaration.Constructor constructor) {
    Map<String, JavaType> variables = variables(constructor);
    return constructor
        .type()
        .with(
            constructor.parameters().stream()
                .map(parameter -> requireNonNull(variables.get(parameter.name())))
                .toList());
  }

  /** One component of a constructor of this plain mention. */
  public Instance part(Declaration.Constructor constructor, Declaration.Component component) {
    return new Instance(
        component.type().substitute(variables(constructor)), substitute(component.form()));
  }

  private Map<String, JavaType> variables(Declaration.Constructor constructor) {
    Map<String, JavaType> variables = new HashMap<>();
    for (int i = 0; i < arguments().size(); i++) {
      variables.put(
          ((JavaType.Variable) bare(constructor.arguments().get(i))).name(), arguments().get(i));
    }
    return variables;
  }

  /** Only elements are followed, so what cannot hold one becomes a plain constant. */
  private TypeForm substitute(TypeForm inner) {
    if (inner instanceof TypeForm.Parameter parameter) {
      return form.parts().get(parameter.position());
    }
    if (inner instanceof TypeForm.Container container) {
      return new TypeForm.Container(
          container.kind(),
          substitute(container.item()),
          PLAIN,
          container.erasure(),
          container.listing());
    }
    if (inner instanceof TypeForm.Boxed box) {
      return new TypeForm.Boxed(
          box.name(), box.bounded(), box.owed(), PLAIN, substitute(box.contents()));
    }
    return inner instanceof TypeForm.Mention mention
        ? new TypeForm.Mention(
            mention.declaration(), mention.parts().stream().map(this::substitute).toList())
        : PLAIN;
  }
}

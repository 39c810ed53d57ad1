package dev.graded.processor.read;

import dev.graded.Combinator;
import dev.graded.Graded;
import dev.graded.processor.message.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A type that {@code origin} asks to derive for, by {@code @Graded} or by an {@code Include}.
 *
 * @param type a type mirror, or whatever a compiler puts in place of a class that it cannot find
 */
public record Request(Element origin, Object type, Attributes attributes, boolean included) {
  /**
   * What a {@code @Graded} says.
   *
   * @param listed the combinators that it asks for by name, if any
   * @param through a type mirror for each container, or whatever a compiler puts in place of a
   *     missing class
   */
  public record Attributes(
      Optional<Set<Combinator>> listed,
      List<String> fixed,
      String name,
      boolean closeResources,
      List<Object> through) {
    private static final Attributes NONE =
        new Attributes(Optional.empty(), List.of(), "", false, List.of());

    /** Those of the type's own annotation. */
    public static Attributes of(Element type) {
      return Annotations.find(type, Graded.class).map(Attributes::read).orElse(NONE);
    }

    private static Attributes read(AnnotationMirror graded) {
      return new Attributes(
          Annotations.values(graded, "derive").map(Attributes::combinators),
          Annotations.values(graded, "fixed").orElse(List.of()).stream()
              .map(Object::toString)
              .toList(),
          Annotations.value(graded, "name") instanceof String name ? name : "",
          Boolean.TRUE.equals(Annotations.value(graded, "closeResources")),
          Annotations.values(graded, "through").orElse(List.of()));
    }

    /** The same in a form that stays equal from round to round, as mirrors do not. */
    public List<Object> key() {
      return List.of(
          listed, fixed, name, closeResources, through.stream().map(Object::toString).toList());
    }

    private static Set<Combinator> combinators(List<Object> constants) {
      Set<Combinator> listed = EnumSet.noneOf(Combinator.class);
      for (Object constant : constants) {
        // Anything else is an erroneous value, which the compiler reports.
        if (constant instanceof VariableElement element) {
          listed.add(Combinator.valueOf(element.getSimpleName().toString()));
        }
      }
      return listed;
    }
  }

  /** The request of a type that is annotated itself. */
  public static Request own(TypeElement type) {
    return new Request(type, type.asType(), Attributes.of(type), false);
  }

  /** All that the annotations of {@code origin} ask for. */
  public static List<Request> all(Element origin) {
    List<Request> requests = new ArrayList<>();
    if (origin instanceof TypeElement type && Annotations.has(type, Graded.class)) {
      requests.add(own(type));
    }
    List<Object> includes =
        new ArrayList<>(
            Annotations.values(origin, Graded.Include.List.class, "value").orElse(List.of()));
    Annotations.find(origin, Graded.Include.class).ifPresent(includes::add);
    for (Object each : includes) {
      if (each instanceof AnnotationMirror include) {
        for (Object type : Annotations.values(include, "value").orElse(List.of())) {
          Attributes attributes =
              Annotations.value(include, "with") instanceof AnnotationMirror with
                  ? Attributes.read(with)
                  : declared(type).map(Attributes::of).orElse(Attributes.NONE);
          requests.add(new Request(origin, type, attributes, true));
        }
      }
    }
    return requests;
  }

  /**
   * The class or interface to derive for.
   *
   * @throws Unreadable if it is none, or is missing
   */
  public TypeElement element() {
    return declared(type)
        .orElseThrow(
            () ->
                type instanceof TypeMirror mirror && mirror.getKind() != TypeKind.ERROR
                    ? new Unreadable(Problem.NOT_ALGEBRAIC)
                    : new Unreadable(Problem.MISSING_TYPE, type.toString()));
  }

  /** What a message calls the type. */
  public String title() {
    return declared(type)
        .map(element -> element.getSimpleName().toString())
        .orElse("an entry of @Graded.Include (" + type + ")");
  }

  /** The type's name in full, which stays the same from round to round. */
  public String qualifiedName() {
    return declared(type).map(Mirrors::qualifiedName).orElse(type.toString());
  }

  /** What the author of this request is able to change. */
  public Problem.Remedy remedy() {
    return included ? Problem.Remedy.INCLUDE : Problem.Remedy.SOURCE;
  }

  static Optional<TypeElement> declared(Object type) {
    return type instanceof DeclaredType mirror && mirror.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) mirror.asElement())
        : Optional.empty();
  }
}

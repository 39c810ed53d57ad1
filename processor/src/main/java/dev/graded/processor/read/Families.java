package dev.graded.processor.read;

import dev.graded.Graded;
import dev.graded.processor.message.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Finds the constructors of a type, and the method of a function.
 *
 * @param included a family that is opened as if it had {@code @Graded}, since it is the subject
 */
record Families(TypeReader reader, Optional<TypeElement> included) {
  /** How far generated code can get into a constructor. */
  enum Access {
    /** A record or an enum, which it takes apart. */
    OPEN,
    /** It can tell it from the others, and no more. */
    OPAQUE,
    /** It cannot name it. */
    HIDDEN
  }

  /** The subtypes of a sealed interface that are none themselves; of any other type, that type. */
  List<TypeElement> constructors(TypeElement family) {
    if (!isSealedInterface(family)) {
      return List.of(family);
    }
    return permitted(family).flatMap(each -> constructors(each).stream()).distinct().toList();
  }

  /** The classes that a value of {@code type} is known to be an instance of one of. */
  Stream<TypeElement> classes(TypeElement type) {
    if (!isSealed(type)) {
      return Stream.of(type);
    }
    Stream<TypeElement> below = permitted(type).flatMap(this::classes);
    return type.getKind().isInterface() || type.getModifiers().contains(Modifier.ABSTRACT)
        ? below
        : Stream.concat(Stream.of(type), below);
  }

  private static Stream<TypeElement> permitted(TypeElement type) {
    List<TypeElement> subtypes = Mirrors.permitted(type);
    if (subtypes.isEmpty()) {
      throw new Unreadable(Problem.COMPILER_HIDES, "the subtypes of " + type.getSimpleName());
    }
    return subtypes.stream();
  }

  Access access(TypeElement family, TypeElement constructor) {
    if (!reader.canName(constructor)
        || isInsideGeneric(constructor)
        || !seenAs(family, constructor).getTypeArguments().stream().allMatch(reader::canName)) {
      return Access.HIDDEN;
    }
    // A graded type of this package is opened by its own code, and so by that of its neighbours.
    boolean anyway =
        reader.wide()
            || (Annotations.has(family, Graded.class) && reader.target().contains(family));
    return isData(constructor) && (anyway || namesComponents(constructor))
        ? Access.OPEN
        : Access.OPAQUE;
  }

  /** {@code constructor} as a value of {@code family}. */
  DeclaredType seenAs(TypeElement family, TypeElement constructor) {
    return reader
        .asSupertype(constructor.asType(), Mirrors.qualifiedName(family))
        .orElseThrow(() -> new Unreadable(Problem.MISSING_TYPE, constructor.toString()));
  }

  /** Whether every combinator goes into this type where another one mentions it. */
  boolean opens(TypeElement family) {
    if (!isAlgebraic(family) || !reader.canName(family)) {
      return false;
    }
    List<TypeElement> constructors = constructors(family);
    List<TypeElement> closed =
        constructors.stream().filter(each -> access(family, each) != Access.OPEN).toList();
    if (closed.isEmpty()) {
      Resources resources = new Resources(reader);
      return constructors.stream().noneMatch(each -> resources.isResource(each.asType()));
    }
    return included.equals(Optional.of(family))
        || (Annotations.has(family, Graded.class) && closed.stream().noneMatch(Families::isData));
  }

  /**
   * Refuses a type that nothing can be derived for. A hidden record in a family of the user's own
   * is refused too, since it is better made visible than left unopened.
   */
  void requireSubject(TypeElement type, boolean own) {
    if (!isAlgebraic(type)) {
      throw new Unreadable(Problem.NOT_ALGEBRAIC);
    }
    List<TypeElement> nesting = Mirrors.nesting(type);
    if (own && !reader.target().sees(nesting.get(nesting.size() - 1))) {
      throw new Unreadable(Problem.COMPACT_SOURCE);
    }
    for (TypeElement each : mustOpen(type, own)) {
      reader.read(each.asType());
      reader.parameters(each);
      reader.read(seenAs(type, each));
    }
  }

  /** Whether this reader can write all that the code for a subject must, and each component. */
  boolean namesAllOf(TypeElement type, boolean own) {
    for (TypeElement each : mustOpen(type, own)) {
      if (!reader.canName(each) || !reader.canName(seenAs(type, each)) || !namesComponents(each)) {
        return false;
      }
    }
    return true;
  }

  private List<TypeElement> mustOpen(TypeElement type, boolean own) {
    List<TypeElement> all = new ArrayList<>(List.of(type));
    if (own) {
      for (TypeElement each : constructors(type)) {
        if (isData(each) && !each.equals(type)) {
          all.add(each);
        }
      }
    }
    return all;
  }

  private boolean namesComponents(TypeElement type) {
    for (Field component : Field.components(type)) {
      if (!reader.canName(component.type())) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code type} is an inner class that has type parameters from around it. */
  static boolean isInsideGeneric(TypeElement type) {
    return !Mirrors.variables(Mirrors.outer((DeclaredType) type.asType()).orElse(null)).isEmpty();
  }

  /** The method that a lambda of this type implements, if it is a function that we can wrap. */
  Optional<Methods.Member> functionMethod(TypeElement type) {
    // The JDK has one-method interfaces that are no functions, such as Comparable and Iterable.
    boolean meant = !isOfJdk(type) || Annotations.has(type, FunctionalInterface.class);
    if (!meant || type.getKind() != ElementKind.INTERFACE || isSealedInterface(type)) {
      return Optional.empty();
    }
    return new Methods(reader)
        .functional(type)
        .filter(method -> method.element().getTypeParameters().isEmpty())
        .filter(method -> reader.canName(type) && signature(method).allMatch(reader::canName));
  }

  /** The types of a function's parameters, and then of its result. */
  static Stream<TypeMirror> signature(Methods.Member method) {
    return Stream.concat(
        method.type().getParameterTypes().stream(), Stream.of(method.type().getReturnType()));
  }

  static boolean isOfJdk(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }

  static boolean isData(TypeElement type) {
    return type.getKind() == ElementKind.RECORD || type.getKind() == ElementKind.ENUM;
  }

  static boolean isAlgebraic(TypeElement type) {
    return type.getKind() == ElementKind.RECORD || isSealedInterface(type);
  }

  /** An enum whose constants have bodies is sealed too, but is no family. */
  static boolean isSealed(TypeElement type) {
    return type.getKind() != ElementKind.ENUM && type.getModifiers().contains(Modifier.SEALED);
  }

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE && type.getModifiers().contains(Modifier.SEALED);
  }
}

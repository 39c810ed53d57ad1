package dev.graded.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A sum of products. A functional interface is one product of its parameters and its result, and a
 * class that only drop goes into is one opaque constructor.
 *
 * @param pinned the positions of the parameters that the declaration itself fixes, and why
 */
public record Declaration(
    JavaType.Named type,
    List<TypeParameter> parameters,
    Map<Integer, Pin> pinned,
    List<Constructor> constructors,
    Kind kind) {

  /** What sort of type is declared. */
  public enum Kind {
    /** A record or a sealed interface. */
    DATA,
    FUNCTION,
    /** A sealed class, or a subtype of a collection. */
    CLASS
  }

  public boolean function() {
    return kind == Kind.FUNCTION;
  }

  /** The form of each component of each constructor. */
  public List<TypeForm> forms() {
    List<TypeForm> forms = new ArrayList<>();
    for (Constructor constructor : constructors) {
      for (Component component : constructor.components()) {
        forms.add(component.form());
      }
    }
    return forms;
  }

  /** Every class that the code for this declaration may have to name. */
  public List<JavaType.Named> classes() {
    List<JavaType> types = new ArrayList<>(List.of(type));
    for (TypeParameter parameter : parameters) {
      types.addAll(parameter.bounds());
    }
    for (Constructor constructor : constructors) {
      types.add(constructor.type());
      types.addAll(constructor.arguments());
      for (TypeParameter parameter : constructor.parameters()) {
        types.addAll(parameter.bounds());
      }
      for (Component component : constructor.components()) {
        types.add(component.type());
      }
    }
    return JavaType.classesIn(types);
  }

  /** Whether {@code constructor} is this very record, and not one case of a sum. */
  public boolean isItself(Constructor constructor) {
    return constructor.opaque().isEmpty() && constructor.type().equals(type);
  }

  /** Why a declaration fixes one of its parameters. */
  public enum Pin {
    /** It is listed in {@code fixed}, or has a bound. */
    STATED,
    INDEX,
    IN_A_BOUND,
    IN_A_CLASS
  }

  public record TypeParameter(String name, List<JavaType> bounds) {}

  /**
   * A record, an enum, a class, or the method of a function.
   *
   * @param arguments what it instantiates the declaration's parameters with
   * @param constants how many constants it has, if it is an enum
   * @param overloaded whether the record has a second constructor with as many parameters
   * @param shown whether {@code @Shown} marks it
   * @param opaque what it holds, if it cannot be taken apart. Those constructors that cannot even
   *     be named count as one, the last, which has the type of the declaration.
   * @param resources what its values are, if they must be used once and its family need not be
   */
  public record Constructor(
      String name,
      JavaType.Named type,
      List<TypeParameter> parameters,
      List<JavaType> arguments,
      List<Component> components,
      Optional<Integer> constants,
      boolean overloaded,
      boolean shown,
      Optional<Opaque> opaque,
      List<TypeForm.Resource> resources) {
    /** The first component whose type the generated package cannot write. */
    public Optional<Component> hiddenComponent() {
      for (Component component : components) {
        if (component.type() instanceof JavaType.Hidden) {
          return Optional.of(component);
        }
      }
      return Optional.empty();
    }
  }

  /**
   * What is inside a constructor that is passed on whole.
   *
   * @param items its form as a container, if it is one, and otherwise a plain constant
   * @param hidden what else it holds, out of reach
   */
  public record Opaque(TypeForm items, List<TypeForm> hidden) {}

  public record Component(
      String name,
      TypeForm form,
      JavaType type,
      JavaType erasure,
      boolean borrowed,
      boolean shown) {}
}

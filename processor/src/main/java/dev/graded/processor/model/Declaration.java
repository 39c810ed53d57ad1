package dev.graded.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A sum of products. A functional interface is one product of its parameters and its result.
 *
 * @param pinned the parameters that the declaration itself fixes: listed, bounded or an index
 */
public record Declaration(
    JavaType.Named type,
    List<TypeParameter> parameters,
    Set<Integer> pinned,
    List<Constructor> constructors,
    boolean function) {
  /** The form of each component of each constructor. */
  public List<Form> forms() {
    List<Form> forms = new ArrayList<>();
    for (Constructor constructor : constructors) {
      for (Component component : constructor.components()) {
        forms.add(component.form());
      }
    }
    return forms;
  }

  public record TypeParameter(String name, List<JavaType> bounds) {}

  /**
   * A record, an enum, or the method of a function.
   *
   * @param arguments what it instantiates the declaration's parameters with
   * @param constants how many constants it has, if it is an enum
   * @param overloaded whether the record has a second constructor with as many parameters
   */
  public record Constructor(
      String name,
      JavaType.Named type,
      List<TypeParameter> parameters,
      List<JavaType> arguments,
      List<Component> components,
      Optional<Integer> constants,
      boolean overloaded) {}

  public record Component(
      String name, Form form, JavaType type, JavaType erasure, boolean borrowed) {}
}

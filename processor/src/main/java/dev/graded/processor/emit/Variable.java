package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.generic;

import java.util.ArrayList;
import java.util.List;

/** A type variable of generated code. */
record Variable(String name, List<String> bounds) {
  Variable within(List<String> newBounds) {
    return new Variable(name, newBounds);
  }

  static List<String> names(List<Variable> variables) {
    List<String> names = new ArrayList<>();
    for (Variable variable : variables) {
      names.add(variable.name);
    }
    return names;
  }

  /** The list that declares {@code variables}, or nothing if there are none. */
  static String declare(List<Variable> variables) {
    List<String> declared = new ArrayList<>();
    for (Variable variable : variables) {
      declared.add(
          Imports.declaring(variable.name)
              + (variable.bounds.isEmpty()
                  ? ""
                  : " extends " + String.join(" & ", variable.bounds)));
    }
    return generic("", declared);
  }
}

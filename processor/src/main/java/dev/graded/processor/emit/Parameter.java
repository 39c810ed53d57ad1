package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.list;

import java.util.ArrayList;
import java.util.List;

/** A parameter of a generated method or record. */
record Parameter(String type, String name) {
  /** What stands between the brackets of a declaration. */
  static String declare(List<Parameter> parameters) {
    List<String> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      declared.add(parameter.type + " " + parameter.name);
    }
    return declared.isEmpty() ? "" : Lines.BREAK + list(declared);
  }

  /** The arguments that pass these parameters on, each after a comma. */
  static String passOn(List<Parameter> parameters) {
    StringBuilder arguments = new StringBuilder();
    for (Parameter parameter : parameters) {
      arguments.append(", ").append(parameter.name);
    }
    return arguments.toString();
  }
}

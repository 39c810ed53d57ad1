package dev.graded.processor.message;

import java.util.Locale;

/** Every diagnostic of the processor. Each says what, why and the fix. */
public enum Problem {
  NOT_ALGEBRAIC(
      "cannot derive for %s: it is neither a record nor a sealed interface, so its parts are not known. Make it a record, or a sealed interface of records."),
  BAD_CONSTRUCTOR(
      "cannot derive for %s: its subtype %s is not a record, an enum or a sealed interface, so it cannot be rebuilt. Make it a record."),
  INACCESSIBLE(
      "cannot derive for %s: %s is private or otherwise hidden from the package of the generated classes. Make it package-private or public."),
  HIDDEN_COMPONENT(
      "cannot derive for %s: component %s has the type %s, which is private or otherwise hidden from the package of the generated classes. Make it package-private or public."),
  UNKNOWN_FIXED(
      "cannot derive for %s: fixed names %s, which is not one of its type parameters %s. Correct the name or remove it."),
  BAD_NAME(
      "cannot derive for %s: name = \"%s\" is not a Java identifier. Give a simple class name."),
  NAME_TAKEN(
      "cannot derive for %s: the name %s is already taken. Choose another prefix with @Graded(name = \"...\")."),
  MISSING_TYPE(
      "cannot derive for %s: it mentions the type %s, which was neither found nor generated. Import it, or put it on the class path."),
  WRITE_FAILED(
      "cannot derive for %s: writing a source file failed (%s). Check that the folder for generated sources is writable."),
  NO_LIBRARY(
      "Graded cannot run, because graded-annotations is not on the processor path. Put that jar there too, beside graded-processor."),
  INTERNAL(
      "cannot derive for %s: the processor failed (%s). This is a fault in Graded; please report it with this declaration."),
  PARAMETER_FIXED(
      "type parameter %2$s of %1$s is left alone, because it is %3$s. List it in fixed to silence this note."),
  NO_ELEMENT(
      "cannot derive %s for %s: it has no type parameter that can be mapped. Remove MAP from derive."),
  THROUGH_FUNCTION(
      "cannot derive %s for %s: component %s is a function (%s), and boxes cannot be taken out of a function. Remove it from derive, or list the type parameter in fixed."),
  FUNCTION_ARGUMENT(
      "cannot derive %s for %s: component %s is a function that takes an element (%s), and a mapping cannot be run backwards. Remove it from derive, or list the type parameter in fixed."),
  UNPULLABLE_ARGUMENT(
      "cannot derive %s for %s: component %s is a function whose argument holds a %s, which cannot be pulled. Remove it from derive, or list the type parameter in fixed."),
  INSIDE_BOX(
      "cannot derive %s for %s: component %s has an element inside a %s, which has a grade of its own. Take the Box out of the component, or list the type parameter in fixed."),
  SHARED_LINEAR(
      "cannot derive %s for %s: component %s is a %s, which must not be shared, and the result would share it. Make its type a type parameter, or mark the component @Borrowed."),
  SET_COLLAPSES(
      "cannot derive %s for %s: component %s holds elements in a %s, which would collapse to one unit. Use a List, or leave derive out and call shapeOf."),
  MUST_CLOSE(
      "cannot derive %s for %s: component %s is a %s, which must be closed. Set closeResources = true, or mark the component @Borrowed."),
  CANNOT_CLOSE(
      "cannot derive %s for %s: component %s is a %s, which is @Linear and has no close method. Make it AutoCloseable, or mark the component @Borrowed."),
  OUT_OF_REACH(
      "cannot derive %s for %s: component %s holds a %s inside a type that cannot be opened. Hold it in a record, List, Set, Optional or Map value, or mark the component @Borrowed."),
  BOX_OWED(
      "cannot derive %s for %s: component %s is a %s, which must be used. Give it a grade that allows no use, such as AtMostOnce, or mark the component @Borrowed.");

  private final String template;

  Problem(String template) {
    this.template = template;
  }

  /** The message, with its blanks filled in. */
  public String text(Object... arguments) {
    return String.format(Locale.ROOT, template, arguments);
  }
}

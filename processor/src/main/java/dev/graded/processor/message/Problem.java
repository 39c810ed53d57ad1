package dev.graded.processor.message;

import java.util.Locale;

/**
 * Every diagnostic of the processor. Each says what, why and the fix. Where the fix is to edit a
 * type, a second one serves those who cannot.
 */
public enum Problem {
  NOT_ALGEBRAIC(
      "cannot derive for %s: it is neither a record nor a sealed interface, so its parts are not known.",
      "Make it a record, or a sealed interface.",
      "Take it out of the Include; it can still be a component of another type."),
  INACCESSIBLE(
      "cannot derive for %s: %s is private or otherwise hidden from the package of the generated classes.",
      "Make it package-private or public.",
      "Take the type out of the Include, unless you can make that visible."),

  COMPACT_SOURCE(
      "cannot derive for %s: it is declared in a compact source file, whose classes no other file can name.",
      "Move it to a file of its own."),
  UNKNOWN_FIXED(
      "cannot derive for %s: fixed names %s, which is not one of its type parameters %s.",
      "Correct the name or remove it."),
  BAD_NAME(
      "cannot derive for %s: name = \"%s\" is not a Java identifier.", "Give a simple class name."),
  NOT_A_CONTAINER(
      "cannot derive for %s: through lists %s, which %s.",
      "Take it out of through%s, or wrap it in a class that has what it lacks."),
  NAME_TAKEN(
      "cannot derive for %s: the name %s is already taken.",
      "Choose another prefix with @Graded(name = \"...\"), or delete that file if an older Graded wrote it.",
      "Give the type an Include of its own that has with = @Graded(name = \"...\"), or delete that file if an older Graded wrote it."),
  STALE_SOURCE(
      "cannot derive for %s: the compiler was given a source of %s that was generated for an earlier version of it.",
      "Delete that file, or leave the generated sources out of the compiler's input."),
  STALE_CLASS(
      "cannot derive for %s: an outdated %s is on the class path, and this compiler will not replace it.",
      "Compile from clean, or take the old classes off the class path."),
  STALE_TWIN(
      "cannot derive for %s: the compiler has loaded an outdated %s, and would crash on the new one.",
      "Compile again, and if this message stays, delete the old class and its source from the class path and the source path."),
  MISSING_TYPE(
      "cannot derive for %s: it mentions the type %s, which was neither found nor generated.",
      "Import it, or put it on the class path.", "Put it on the class path."),
  COMPILER_HIDES(
      "cannot derive for %s: this compiler does not tell %s.",
      "Correct any other error that it reports there, or compile with javac or a later release of this compiler."),
  WRITE_FAILED(
      "cannot derive for %s: writing a source file failed (%s).",
      "Check that the folder for generated sources is writable."),
  NO_LIBRARY(
      "Graded cannot run, because graded-annotations is not on the processor path.",
      "Put that jar there too, beside graded-processor."),
  VERSIONS_DIFFER(
      "Graded cannot run, because graded-processor is %s but graded-annotations is %s.",
      "Use one version of both jars, on the class path and on the processor path."),
  INTERNAL(
      "cannot derive for %s: the processor failed (%s).",
      "This is a fault in Graded; please report it with this declaration."),
  INCLUDED_TWICE(
      "%s is included more than once in this package, so Gradle cannot compile it incrementally.",
      "Keep one Include of it."),
  PARAMETER_FIXED(
      "type parameter %2$s of %1$s is left alone, because it is %3$s.%4$s",
      "To silence this note, list it in fixed%s."),
  NOTHING_TO_DROP(
      "the drop of %s does nothing: it never calls the type's own close, and there is nothing else to dispose of.",
      "Call close, not drop."),
  LEFT_IN_BOX(
      "the drop of %s discards a box without opening it, so it does not reach the %3$s in %2$s.",
      "Take that out of its box before the drop."),

  NOT_SHOWN(
      "redacted for %s prints _ in spite of @Shown, in %s: a class there cannot be opened, and its toString could print a record in full.",
      "Hold the records in a collection, a map or an Optional, list their container in through, or remove @Shown.",
      "If that class is a container, list it in through%s."),
  NO_EFFECT("@%s has no effect here, because %s.", "Remove it, or move it to where it applies."),
  NO_ELEMENT(
      "cannot derive %s for %s: it has no type parameter that can be mapped.",
      "Remove MAP from derive."),
  HIDDEN_COMPONENT(
      "cannot derive %s for %s: component %s has the type %s, which is private or otherwise hidden from the package of the generated classes, and its box would have to name it.",
      "Make that type package-private or public.", Fix.WITHOUT),
  LINEAR_TYPE(
      "cannot derive %s for %s: %s is @Linear, and the new box could share it.", Fix.WITHOUT),
  THROUGH_FUNCTION(
      "cannot derive %s for %s: %s is a function (%s), and boxes cannot be taken out of a function.",
      Fix.FIX_IT),
  FUNCTION_ARGUMENT(
      "cannot derive %s for %s: %s is a function that takes an element (%s), and a mapping cannot be run backwards.",
      Fix.FIX_IT),
  UNPULLABLE_ARGUMENT(
      "cannot derive %s for %s: %s is a function whose argument holds a %s, which cannot be pulled.",
      Fix.FIX_IT),
  INSIDE_BOX(
      "cannot derive %s for %s: %s has an element inside a %s, which has a grade of its own.",
      "Take the Box out of the component, or list the type parameter in fixed.", Fix.FIX_IT),
  SHARED_LINEAR(
      "cannot derive %s for %s: %s is a %s, which must not be shared, and the result would share it.",
      "Make its type a type parameter, or mark the component @Borrowed.", Fix.WITHOUT),
  SET_COLLAPSES(
      "cannot derive %s for %s: %s holds elements in a %s, which would collapse to one unit.",
      "Use a List, or leave derive out and call shapeOf.", "Leave derive%s out, and call shapeOf."),
  COMPARES(
      "cannot derive %s for %s: %s holds elements in a %s, which compares them, and so cannot take others in their place.",
      "Use a container that keeps the order it is given, or list only DROP in derive.",
      "Leave derive%s out, to get drop and shapes alone."),
  MUST_CLOSE(
      "cannot derive %s for %s: %s is a %s, which must be closed.",
      "Set closeResources = true, or mark the component @Borrowed.",
      "Set closeResources = true%s."),
  CANNOT_CLOSE(
      "cannot derive %s for %s: %s is a %s, which is @Linear and has no close method.",
      "Make it AutoCloseable, or mark the component @Borrowed.", Fix.WITHOUT),
  OUT_OF_REACH(
      "cannot derive %s for %s: %s holds a %s inside a type that cannot be opened.",
      "Hold it in a record, a collection, an Optional or a Map value, or mark the component @Borrowed.",
      Fix.WITHOUT),
  BOX_OWED(
      "cannot derive %s for %s: %s is a %s, which must be used.",
      "Give it a grade that allows no use, such as AtMostOnce, or mark the component @Borrowed.",
      Fix.WITHOUT);

  /** What the reader of a message is able to change. */
  public enum Remedy {
    /** The type and its components. */
    SOURCE,
    /** The attributes of {@code @Graded}, since the cause lies in no component. */
    OPTIONS,
    /** Nothing but the {@code Include} that names the type. */
    INCLUDE
  }

  private static final class Fix {

    static final String WITHOUT = "List only the other combinators in derive%s.";
    static final String FIX_IT =
        "List the type parameter in fixed, or only the other combinators in derive%s.";
  }

  private final String template;
  private final String fix;

  /** The fix that edits no type. The blank in a fix is for where the options are. */
  private final String otherFix;

  Problem(String template, String fix) {
    this(template, fix, fix);
  }

  Problem(String template, String fix, String otherFix) {
    this.template = template;
    this.fix = fix;
    this.otherFix = otherFix;
  }

  /** The message, with its blanks filled in. */
  public String text(Object... arguments) {
    return textFor(Remedy.SOURCE, arguments);
  }

  /** The same, with a fix that is open to its reader. */
  public String textFor(Remedy remedy, Object... arguments) {
    String place = remedy == Remedy.INCLUDE ? " in the Include's with = @Graded(...)" : "";
    return String.format(Locale.ROOT, template, arguments)
        + " "
        + (remedy == Remedy.SOURCE ? fix : otherFix).replace("%s", place);
  }
}

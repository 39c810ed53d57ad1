package dev.graded.processor.message;

import java.util.Locale;

/** The messages of the usage checker. */
public enum Misuse {
  NOT_CLOSED("%s. %s"),
  LEAKS_ON_EXCEPTION("%s if %s. %s"),
  CONSTRUCTOR_LEAKS(
      "%s if %s, and then nobody gets the new object. %s in a catch block and throw again."),
  ALREADY_CLOSED("%s may already be closed here%s. %s"),
  OUTLIVES_RESOURCE(
      "%s is closed%s, but %s may still need it. Finish that work before the close, or leave the close to whoever finishes it."),
  CLOSE_STOPS_EARLY("%s does not close %s if line %s throws %s. Close it in a finally block."),
  FIELD_LEFT_OPEN(
      "on some path, %s does not close %s, which %s owns. Close it on every path, or mark the field %s if someone else does."),
  FIELD_NEVER_ENDED(
      "%s is never closed, though %s owns it. Implement AutoCloseable and close it there, or mark the field %s if someone else does."),
  USED_TOO_OFTEN("%s, but it is %s. Remove a use, or choose a grade that allows more."),
  USED_IN_A_LOOP(
      "%s, but it is %s. Leave the loop after a use, count its rounds between constants as in for (int i = 0; i < 3; i++), or let dynamic() check a box at run time."),
  USED_TOO_SELDOM("%s is %s, but it is %s. Use it or hand it on, on every path."),
  USED_AFTER_MOVE("%s may already have been handed on or closed%s. It is %s. Use it before that."),
  MOVED_AFTER_USE("%s is handed on whole after a use%s, but it is %s. Split it first."),
  ENDED_TOO_OFTEN("%s may be handed on or closed %s. That can happen only once, since it is %s."),
  BORROW_CONSUMED("%s may not be %s here, as it is %s."),
  SECRET_SHOWN(
      "%s shows the contents of %s, which is %s. Show the box itself, or a hash or masked copy that another method makes."),

  BOX_STORED(
      "%s is a box, so %s would store the text Box[...] in place of its contents. Pass what reveal gives."),
  LABELLED("%s is %s, which is labelled %s. Open it with reveal and a clearance."),
  LOW_CLEARANCE("%s is %s, and the clearance %s does not hold all of its labels."),
  MAP_SHARES(
      "%s is %s, so it may be opened more than once, but map fills it with %s, which may not be"
          + " shared. Narrow it first, as with as(Once.class)."),
  REQUIREMENT_UNMET("%s requires %s, but %s does not allow %s.%s"),
  REQUIREMENT_UNPROVED(
      "%s requires %s, but nothing says that %s allows %s. Add @Requires(\"%s\") to this method.%s"),
  REQUIREMENT_MALFORMED("cannot read this @Requires: %s. Write it like \"S + T <= R\"."),
  OVERRIDE_WEAKENS("%s does not keep the contract of %s, which it overrides: %s."),
  NOT_A_GRADE("%s is not a grade type. Use an interface with @Uses, @Labels or @Sensitivity."),
  NO_FIXED_GRADE(
      "%s cannot take Dynamic.class, as Dynamic stands for no fixed grade. Pass a Grade, such as Grade.uses(0, 3)."),
  NO_MEET("%s and %s have no number of uses in common, so they have no Meet."),
  GRADE_MALFORMED("%s has an impossible grade: %s."),
  // From here on, none is a rule.
  UNKNOWN_OPTION(
      "-Xplugin:Graded takes warn, off, strict, audit, contracts=FILE, baseline=FILE, sarif=FILE and inferred=FILE, not \"%s\"."),
  CONTRACTS_UNREADABLE("cannot read the contract file \"%s\": %s."),
  CONTRACT_MALFORMED("%s: cannot read this contract: %s."),
  CONTRACT_IDLE(
      "%s: this contract covers nothing, as %s. Name the class that declares the member."),
  INFERRED_UNWRITABLE("cannot write the inferred contracts to \"%s\": %s."),
  WORD_IDLE("%s: the word %s has no effect, as %s."),
  INTERNAL_FAILURE("the Graded checker failed on %s: %s. @SuppressWarnings(\"graded\") skips it.");

  private final String format;

  Misuse(String format) {
    this.format = format;
  }

  /**
   * Whether it is about the user's code, and so is a rule. The others are about the checker and its
   * files.
   */
  public boolean isRule() {
    return compareTo(UNKNOWN_OPTION) < 0;
  }

  /** The message, with its blanks filled. */
  public String format(Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}

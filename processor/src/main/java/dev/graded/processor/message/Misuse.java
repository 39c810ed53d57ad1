package dev.graded.processor.message;

import java.util.Locale;

/** The messages of the usage checker. */
public enum Misuse {
  USED_TOO_OFTEN("%s, but %s. Remove a use, or choose a grade that allows more."),
  USED_IN_A_LOOP(
      "%s, but %s. Leave the loop after a use, count its rounds between constants as in for (int i = 0; i < 3; i++), or let dynamic() check a box at run time."),
  USED_TOO_SELDOM("%s, but on some path it is %s. Use it or hand it on, on every path."),
  USED_AFTER_MOVE("%s, but it may already have been handed on or closed%s. Use it before that."),
  MOVED_AFTER_USE("%s, but it is handed on whole after a use%s. Split it first."),
  ENDED_TOO_OFTEN("%s, but here it may be handed on or closed %s. That can happen only once."),
  BORROW_CONSUMED("%s is @Borrowed, so it may not be used up, closed or handed on here."),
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
  NO_MEET("%s and %s have no number of uses in common, so they have no Meet."),
  GRADE_MALFORMED("%s has an impossible grade: %s."),
  UNKNOWN_OPTION("-Xplugin:Graded takes warn or off, not \"%s\"."),
  INTERNAL_FAILURE("the Graded checker failed on %s: %s. @SuppressWarnings(\"graded\") skips it.");

  private final String format;

  Misuse(String format) {
    this.format = format;
  }

  /** The message, with its blanks filled. */
  public String format(Object... arguments) {
    return String.format(Locale.ROOT, format, arguments);
  }
}

package dev.graded.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The messages with which the integrations replace a framework's own, which quote the value. Of the
 * failure that they replace they tell only the kind, and it must not be kept as a cause.
 */
public final class Concealed {
  private static final String NOT_SHOWN = " The value is not shown, since it may be a secret.";

  private Concealed() {}

  /** Input that is not a value of {@code type}. */
  public static String unreadable(@Nullable String name, Object type, Throwable failure) {
    return "cannot read " + subject(name) + " as " + type + kindOf(failure);
  }

  /** Contents of {@code type} that could not be written. */
  public static String unwritable(@Nullable String name, Object type, Throwable failure) {
    return "cannot write " + subject(name) + " as " + type + kindOf(failure);
  }

  /** Contents of {@code type} on which a validator threw. */
  public static String uncheckable(Object type, Throwable failure) {
    return "cannot validate a box of " + type + kindOf(failure);
  }

  /** Input that is the placeholder. */
  public static String placeholder(@Nullable String name) {
    return "cannot read "
        + subject(name)
        + " from \""
        + Boundary.REDACTED
        + "\", which stands for contents that were left out. Write them with a clearance.";
  }

  /** Input that cannot be split into values, so that nobody knows which part is the secret. */
  public static String malformed(Throwable failure) {
    String said = String.valueOf(failure.getMessage());
    String fault =
        said.startsWith("Invalid UTF-8")
            ? "is not valid UTF-8."
            : said.startsWith("Unexpected end-of-input") ? "ends too early." : "is malformed.";
    return "the input " + fault + NOT_SHOWN;
  }

  /** Whether {@code failure} has one of these messages already. */
  public static boolean is(Throwable failure) {
    String said = String.valueOf(failure.getMessage());
    return said.contains(NOT_SHOWN) || said.contains('"' + Boundary.REDACTED + "\", which");
  }

  /** The failure, then its causes. */
  public static List<Throwable> chain(Throwable failure) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable each = failure; each != null && !chain.contains(each); each = each.getCause()) {
      chain.add(each);
    }
    return chain;
  }

  private static String subject(@Nullable String name) {
    return name == null ? "a value" : "'" + name + "'";
  }

  private static String kindOf(Throwable failure) {
    List<Throwable> chain = chain(failure);
    return " (" + chain.get(chain.size() - 1).getClass().getSimpleName() + ")." + NOT_SHOWN;
  }
}

package dev.graded.internal;

import java.io.CharConversionException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The messages with which the integrations replace a framework's own, which quote the value. Of the
 * failure that they replace they tell only the kind, and it must not be kept as a cause.
 */
public final class Concealed {
  private static final String NOT_SHOWN = " The value is not shown, since it may be a secret.";

  private static final String LEFT_OUT =
      "\", which stands for contents that were left out. Write them with a clearance.";

  /** What parsers throw, or extend, for bad syntax. By name, since each library may be absent. */
  private static final Set<String> SYNTAX_ERRORS =
      Set.of(
          "com.fasterxml.jackson.core.JsonParseException",
          "tools.jackson.core.exc.StreamReadException",
          "javax.xml.stream.XMLStreamException",
          "org.yaml.snakeyaml.error.YAMLException",
          "org.snakeyaml.engine.v2.exceptions.YamlEngineException");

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
    return "cannot read " + subject(name) + " from \"" + Boundary.REDACTED + LEFT_OUT;
  }

  /** Input that is the id of an object which comes later. */
  public static String forwardReference(@Nullable String name) {
    return "cannot read "
        + subject(name)
        + " from the id of an object that has not been read yet, since a box cannot be filled later."
        + NOT_SHOWN;
  }

  /** The parser's complaint in {@code failure} or its causes, which may quote any of the input. */
  public static Optional<Throwable> syntaxErrorIn(Throwable failure) {
    List<Throwable> chain = chain(failure);
    Throwable first = chain.get(chain.size() - 1);
    // The parsers of XML and YAML complain of a broken stream in the same way.
    return first instanceof IOException
            && !(first instanceof CharConversionException)
            && !isSyntax(first)
        ? Optional.empty()
        : chain.stream().filter(Concealed::isSyntax).findFirst();
  }

  /** Whether {@code failure} itself is of the kind that a parser throws for bad syntax. */
  public static boolean isSyntax(Throwable failure) {
    // A number that is too large is a wrong value, though some parsers count it with the syntax.
    if (String.valueOf(failure.getMessage()).startsWith("Numeric value (")) {
      return false;
    }
    for (Class<?> type = failure.getClass(); type != null; type = type.getSuperclass()) {
      if (SYNTAX_ERRORS.contains(type.getName())) {
        return true;
      }
    }
    return false;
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
    return said.contains(NOT_SHOWN) || said.contains(LEFT_OUT);
  }

  /** Whether {@code message} is one of these about reading, with nothing before or after it. */
  public static boolean isAboutReading(@Nullable String message) {
    return message != null
        && message.startsWith("cannot read ")
        && (message.endsWith(NOT_SHOWN) || message.endsWith(LEFT_OUT));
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

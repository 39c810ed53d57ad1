package dev.graded.runtime;

import java.util.HexFormat;

/** Text that is safe in a log: it stays on one line, and is cut where it grows too long. */
final class LogLine {
  private static final int MAX_LENGTH = 4096;
  private static final String CUT = "...";

  private final StringBuilder text = new StringBuilder(256);

  /** Whether something has been left out, so that there is no use in adding more. */
  boolean isFull() {
    return text.length() > MAX_LENGTH;
  }

  /** Adds text that needs no escape, such as a name from the source. */
  void addSafe(String part) {
    text.append(part);
  }

  void addSafe(char part) {
    text.append(part);
  }

  void addSafe(long part) {
    text.append(part);
  }

  /** Adds the comma that comes before an item, if there was one {@code before} it. */
  void separate(boolean before) {
    if (before) {
      text.append(',').append(' ');
    }
  }

  void add(String part) {
    int end = Math.min(part.length(), Math.max(0, MAX_LENGTH + 1 - text.length()));
    int safe = 0;
    for (int i = 0; i < end; i++) {
      char c = part.charAt(i);
      if (isControl(c)) {
        text.append(part, safe, i).append(escape(c));
        safe = i + 1;
      }
    }
    text.append(part.substring(safe, end));
  }

  private static String escape(char c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> "\\u" + HexFormat.of().toHexDigits(c);
    };
  }

  /** Also Unicode's line breaks, and the marks that make a viewer show text in another order. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  @Override
  public String toString() {
    if (!isFull()) {
      return text.toString();
    }
    int end = MAX_LENGTH - CUT.length();
    return text.substring(0, Character.isHighSurrogate(text.charAt(end - 1)) ? end - 1 : end) + CUT;
  }
}

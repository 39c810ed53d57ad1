package dev.graded.runtime;

import java.util.HexFormat;

/** Text that is safe in a log: it stays on one line, and is cut where it grows too long. */
final class LogLine {
  private static final int MAX_LENGTH = 4096;
  private static final String CUT = "...";

  private final StringBuilder text = new StringBuilder();

  /** Whether something has been left out, so that there is no use in adding more. */
  boolean isFull() {
    return text.length() > MAX_LENGTH;
  }

  void add(CharSequence part) {
    for (int i = 0; i < part.length() && !isFull(); i++) {
      char c = part.charAt(i);
      switch (c) {
        case '\n' -> text.append("\\n");
        case '\r' -> text.append("\\r");
        case '\t' -> text.append("\\t");
        default -> {
          if (isControl(c)) {
            text.append("\\u").append(HexFormat.of().toHexDigits(c));
          } else {
            text.append(c);
          }
        }
      }
    }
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

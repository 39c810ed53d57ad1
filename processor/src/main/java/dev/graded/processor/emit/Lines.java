package dev.graded.processor.emit;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The last steps from pieces of source to the text of a file. */
final class Lines {
  /** Where a long line may break. It is otherwise a space, or nothing after a bracket. */
  static final char BREAK = '~';

  private static final int WIDTH = 100;

  private Lines() {}

  /** Makes each {@link #BREAK} a space, or a new line if what follows it would not fit. */
  static String wrap(String text) {
    StringBuilder wrapped = new StringBuilder(text.length() + WIDTH);
    int done = 0;
    for (int at = text.indexOf(BREAK); at >= 0; at = text.indexOf(BREAK, done)) {
      wrapped.append(text.substring(done, at));
      done = at + 1;
      int nextBreak = text.indexOf(BREAK, done);
      int lineEnd = text.indexOf('\n', done);
      int next = (nextBreak < 0 ? lineEnd : Math.min(nextBreak, lineEnd)) - at;
      if (wrapped.length() - wrapped.lastIndexOf("\n") - 1 + next <= WIDTH) {
        wrapped.append(text.charAt(at - 1) == '(' ? "" : " ");
      } else {
        wrapped.append('\n').append(" ".repeat(indentation(text, at) + 4));
      }
    }
    return wrapped.append(text.substring(done)).toString();
  }

  private static int indentation(String text, int position) {
    int start = text.lastIndexOf('\n', position) + 1;
    int end = start;
    while (text.charAt(end) == ' ') {
      end++;
    }
    return end - start;
  }

  /** Escapes make the file mean the same in every source encoding. */
  static String ascii(String text) {
    if (text.getBytes(StandardCharsets.UTF_8).length == text.length()) {
      return text;
    }
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 128) {
        escaped.append(c);
      } else {
        escaped.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return escaped.toString();
  }
}

package dev.graded.spring;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Refuses the text that a page shows in place of contents, so that it never replaces them. A list
 * of boxes is shown as one text with commas. Spring splits that, and if an item is refused it tries
 * again with the whole text as one item. So each part between commas counts.
 */
final class StandIns {
  /** What a list or an optional prints before and after a box. */
  private static final Pattern WRAPPING = Pattern.compile("^(?:\\s|\\[|Optional\\[)*+|(?<!])]*+$");

  private StandIns() {}

  /**
   * Looks at a text, or at the texts in an array, a collection or a map.
   *
   * @throws IllegalArgumentException if one is the placeholder, or what a box of the grade prints
   */
  static void refuse(@Nullable String name, @Nullable Object value, Grade<?> grade) {
    if (value instanceof Object[] array) {
      refuse(name, Arrays.asList(array), grade);
    } else if (value instanceof Map<?, ?> map) {
      refuse(name, map.values(), grade);
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> refuse(name, item, grade));
    } else if (value instanceof CharSequence text) {
      String printed = Box.of(grade, "").toString();
      for (String part : text.toString().split(",", -1)) {
        refusePart(name, part, printed);
      }
    }
  }

  private static void refusePart(@Nullable String name, String part, String printed) {
    if (part.equals(Boundary.REDACTED)) {
      throw new IllegalArgumentException(Concealed.placeholder(name));
    }
    // A grade may print commas of its own, and then its first part gives it away.
    if (part.contains("Box[") && bare(part).equals(bare(printed.split(",", -1)[0]))) {
      throw new IllegalArgumentException(
          "cannot read "
              + (name == null ? "a value" : "'" + name + "'")
              + " from \""
              + printed
              + "\", which is how a box prints and not what it holds.");
    }
  }

  private static String bare(String text) {
    return WRAPPING.matcher(text).replaceAll("");
  }
}

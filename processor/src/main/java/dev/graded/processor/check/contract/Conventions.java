package dev.graded.processor.check.contract;

import java.util.Locale;

/** What the first word of a method's name suggests, where no contract says more. */
public final class Conventions {
  private Conventions() {}

  /** The property that a name such as {@code getStore} reads, or empty. */
  static String property(String method) {
    return startsWith(method, "get") ? method.substring(3) : "";
  }

  /** Whether the method is named as if its result stayed with its receiver. */
  public static boolean lendsResult(String method) {
    return !property(method).isEmpty();
  }

  /** Whether the method's name is that of a getter, with no property after it. */
  public static boolean getsUnnamed(String method) {
    return startsWith(method, "get") && !lendsResult(method);
  }

  /** Whether the method is named as if it only asked about its receiver. */
  public static boolean asks(String method) {
    return startsWith(method, "get", "is", "has", "to");
  }

  /** Whether the method is named as if it kept its argument. */
  public static boolean keepsArgument(String method) {
    return startsWith(method, "set", "add", "put", "register");
  }

  /** Whether the method is named as if it closed its argument. */
  public static boolean closes(String method) {
    return method.toLowerCase(Locale.ROOT).contains("close");
  }

  /** Whether a method's name is one or more whole words of a class's name. */
  public static boolean isWordOf(String method, String type) {
    String word = Character.toUpperCase(method.charAt(0)) + method.substring(1);
    int at = type.lastIndexOf(word);
    return at >= 0 && startsWith(type.substring(at), word);
  }

  private static boolean startsWith(String name, String... words) {
    for (String word : words) {
      if (name.startsWith(word)
          && (name.length() == word.length()
              || !Character.isLowerCase(name.charAt(word.length())))) {
        return true;
      }
    }
    return false;
  }
}

package dev.graded.processor.check.random;

/**
 * Code that tells the oracle what it cannot see, such as where a scope ends. It stands in comments,
 * so that it cannot sway the checker, and a program is compiled again with it to be run.
 */
final class Hidden {
  private Hidden() {}

  static String code(String code) {
    return "/*" + code + "*/";
  }

  static String revealed(String program) {
    return program.replace("/*", " ").replace("*/", " ");
  }

  static String removed(String program) {
    return program.replaceAll("/\\*.*?\\*/", "").replaceAll(" +", " ").strip();
  }

  /** Marks {@code body} as the scope of the variables, which are separated by commas. */
  static String scope(String variables, String body) {
    return onFailure(body, "t.left(x, " + variables + ");");
  }

  /** Marks {@code call} as one that takes the value, by way of a lambda. */
  static String taking(String value, String call) {
    return onFailure(call, "t.threwTaking(" + value + ");");
  }

  /** Marks {@code body} as that of a try-with-resources, after which the resource is closed. */
  static String beforeImplicitClose(String resource, String body) {
    return code("try {") + body + code("} finally { t.implicitClose(" + resource + "); }");
  }

  private static String onFailure(String body, String note) {
    return code("try {") + body + code("} catch (Throwable x) { " + note + " throw x; }");
  }
}

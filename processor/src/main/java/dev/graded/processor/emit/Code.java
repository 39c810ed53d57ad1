package dev.graded.processor.emit;

import java.util.List;

/**
 * Makes pieces of source. A piece is a string with two kinds of mark in it, which only a whole file
 * can settle: those of {@link Imports}, and {@link Lines#BREAK}. A statement ends with its line.
 */
final class Code {
  private Code() {}

  static String statement(String text) {
    return text.replace("\n", "\n    ") + ";\n";
  }

  static String returning(String value) {
    return statement("return " + value);
  }

  static String block(String head, String body) {
    return head + " {\n" + indent(body) + "}\n";
  }

  /** A block with a comment on its first line. */
  static String block(String head, String comment, String body) {
    return head + " { // " + comment + "\n" + indent(body) + "}\n";
  }

  static String when(String condition, String body) {
    return block("if (" + condition + ")", body);
  }

  /** A loop over {@code items}, each of which is called {@code variable} in {@code body}. */
  static String each(String type, String variable, String items, String body) {
    return block("for (" + type + " " + variable + " : " + items + ")", body);
  }

  /** A call of a static method. */
  static String call(Class<?> owner, String method, String arguments) {
    return Imports.name(owner) + "." + method + "(" + arguments + ")";
  }

  /** A call of a constructor: its arguments on that line if there is one, else one a line. */
  static String construct(String type, List<String> arguments) {
    return "new "
        + type
        + (arguments.size() < 2 ? "(" : "(\n")
        + String.join(",\n", arguments)
        + ")";
  }

  /** Items with commas, after which a long line may break. */
  static String list(List<String> items) {
    return String.join("," + Lines.BREAK, items);
  }

  static String generic(String type, List<String> arguments) {
    return arguments.isEmpty() ? type : type + "<" + String.join(", ", arguments) + ">";
  }

  static String generic(Class<?> type, String... arguments) {
    return generic(Imports.name(type), List.of(arguments));
  }

  /** A string literal. The text is made of names and words, so nothing needs an escape. */
  static String quoted(String text) {
    return '"' + text + '"';
  }

  static String javadoc(String text) {
    return text.indexOf('\n') < 0
        ? "/** " + text + " */\n"
        : "/**\n * " + text.replace("\n", "\n * ").replace(" * \n", " *\n") + "\n */\n";
  }

  /** The body of a class, from its members. */
  static String members(List<String> members) {
    return String.join("\n", members);
  }

  private static String indent(String lines) {
    StringBuilder indented = new StringBuilder(lines.length() + lines.length() / 8);
    for (int start = 0; start < lines.length(); ) {
      int end = lines.indexOf('\n', start) + 1;
      indented.append(end - start > 1 ? "  " : "").append(lines.substring(start, end));
      start = end;
    }
    return indented.toString();
  }
}

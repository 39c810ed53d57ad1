package dev.graded.processor.check.review;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;

/** What tells one finding from another across edits, and its text in a baseline. */
record BaselineLine(String rule, String file, String member, String variable) {
  private static final String SPACES = " \t\f\u00a0\ufeff";
  private static final String NONE = "-";
  private static final char UNDECODED = '\ufffd';

  static BaselineLine of(Remark remark, Path folder) {
    return new BaselineLine(
        remark.rule(),
        name(remark.file(), folder),
        composed(remark.member()),
        composed(remark.variable()));
  }

  static String name(Path file, Path folder) {
    return composed(FileNames.relative(folder, file));
  }

  // macOS spells accents in another way.
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /**
   * Empty for a blank line or a comment.
   *
   * @throws IllegalArgumentException with the reason, if the line is malformed
   */
  static Optional<BaselineLine> parse(String line) {
    int comment = line.indexOf('#');
    String text = comment < 0 ? line : line.substring(0, comment);
    if (text.indexOf(UNDECODED) >= 0 || text.indexOf(0) >= 0) {
      throw new IllegalArgumentException("it is not text in UTF-8, so save the file as that");
    }
    List<String> words = new ArrayList<>();
    for (var tokens = new StringTokenizer(text, SPACES); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    if (words.isEmpty()) {
      return Optional.empty();
    }
    if (words.size() != 4 || !words.get(0).matches("[A-Z][A-Z0-9_]*")) {
      throw new IllegalArgumentException(
          "expected four words: a rule in capitals, a file, a member and a variable."
              + " Write a space inside a word as %20");
    }
    return Optional.of(
        new BaselineLine(
            words.get(0),
            unescape(words.get(1).replace('\\', '/').replaceFirst("^\\./", "")),
            unescape(words.get(2)),
            unescape(words.get(3))));
  }

  String text() {
    return rule + " " + escape(file) + " " + escape(member) + " " + escape(variable);
  }

  private static String escape(String word) {
    if (word.isEmpty()) {
      return NONE;
    }
    StringBuilder escaped = new StringBuilder();
    for (int letter : word.codePoints().toArray()) {
      String plain = Character.toString(letter);
      escaped.append(
          isSpecial(letter)
              ? HexFormat.of()
                  .withPrefix("%")
                  .withUpperCase()
                  .formatHex(plain.getBytes(StandardCharsets.UTF_8))
              : plain);
    }
    return escaped.toString();
  }

  private static boolean isSpecial(int letter) {
    return "%#\\".indexOf(letter) >= 0
        || letter == UNDECODED
        || Character.isSpaceChar(letter)
        || Character.isISOControl(letter)
        || Character.getType(letter) == Character.FORMAT;
  }

  private static String unescape(String word) {
    try {
      return word.equals(NONE)
          ? ""
          : composed(URLDecoder.decode(word.replace("+", "%2B"), StandardCharsets.UTF_8));
    } catch (IllegalArgumentException malformed) {
      throw new IllegalArgumentException(
          "expected two hexadecimal digits after %. Write the sign itself as %25", malformed);
    }
  }
}

package dev.graded.integration;

import java.net.URI;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/** A Java block of the manual: paragraphs that are imports, type declarations or statements. */
record Snippet(String code) {
  static final String RUNNER = "example.Statements";

  private static final String HEADER =
      "package example; import dev.graded.*; import dev.graded.grade.*; import java.io.*;"
          + " import java.nio.file.*; import java.util.*; import java.util.function.*; ";
  private static final Pattern IMPORT = Pattern.compile("^import .*;$", Pattern.MULTILINE);
  private static final Pattern PARAGRAPH = Pattern.compile("(?<=\n\n)(?=\\S)");
  private static final Pattern DECLARATION =
      Pattern.compile("^(?:[@a-z].* )?(?:class|interface|record|enum) [A-Z]", Pattern.MULTILINE);

  /** Two files, in each of which a line keeps the number that it has in the block. */
  List<JavaFileObject> sources() {
    String header =
        HEADER
            + IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining());
    return List.of(
        source("Types", header + paragraphs(true)),
        source(
            "Statements",
            header
                + "public class Statements { public static void run() throws Exception { "
                + paragraphs(false)
                + "}}"));
  }

  /** What the comments of one kind, such as {@code // prints: 3}, say on each line. */
  SortedMap<Long, String> claims(String kind) {
    SortedMap<Long, String> claims = new TreeMap<>();
    Pattern comment = Pattern.compile("// " + kind + ": (.*)");
    long number = 0;
    for (String line : code.lines().toList()) {
      number++;
      Matcher found = comment.matcher(line);
      if (found.find()) {
        claims.put(number, found.group(1));
      }
    }
    return claims;
  }

  private String paragraphs(boolean declarations) {
    return PARAGRAPH
        .splitAsStream(IMPORT.matcher(code).replaceAll(""))
        .map(
            each ->
                DECLARATION.matcher(each.replaceAll("//.*", "")).find() == declarations
                    ? each
                    : each.replaceAll("[^\n]", ""))
        .collect(Collectors.joining());
  }

  private static JavaFileObject source(String name, String text) {
    return new SimpleJavaFileObject(
        URI.create("string:///example/" + name + ".java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }
}

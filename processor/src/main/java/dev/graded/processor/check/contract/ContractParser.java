package dev.graded.processor.check.contract;

import dev.graded.processor.check.text.SavedText;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;

/** Reads contract files, however they were saved. */
final class ContractParser {
  private static final String SPACES = " \t\f\u00a0\ufeff";
  private static final List<Word.Topic> OF_A_CLASS =
      List.of(Word.Topic.TYPE, Word.Topic.REPEATED_CLOSE);
  private static final List<Word.Topic> OF_A_METHOD =
      List.of(Word.Topic.RECEIVER, Word.Topic.RESULT);
  private static final List<Word.Topic> OF_A_PARAMETER =
      List.of(Word.Topic.ARGUMENT, Word.Topic.RUNS, Word.Topic.SECRECY, Word.Topic.STORAGE);
  private static final Map<String, Word> WORDS = new HashMap<>();

  static {
    for (Word word : Word.values()) {
      WORDS.put(word.text(), word);
    }
  }

  private ContractParser() {}

  /** The well-formed lines. Each other one goes to {@code problems}, with where it is and why. */
  static List<ContractLine> parse(String file, byte[] bytes, BiConsumer<String, String> problems) {
    List<ContractLine> lines = new ArrayList<>();
    int number = 0;
    for (String whole : SavedText.decode(bytes).lines().toList()) {
      number++;
      int comment = whole.indexOf('#');
      String text = comment < 0 ? whole : whole.substring(0, comment);
      if (!tokens(text).isEmpty()) {
        String where = file + ":" + number;
        try {
          lines.add(line(text, where));
        } catch (IllegalArgumentException malformed) {
          problems.accept(where, String.valueOf(malformed.getMessage()));
        }
      }
    }
    return lines;
  }

  /** Whether a file has no control character outside its comments, beside white space. */
  static boolean isText(byte[] bytes) {
    return SavedText.decode(bytes)
        .lines()
        .allMatch(
            line ->
                line.chars()
                    .takeWhile(letter -> letter != '#')
                    .noneMatch(letter -> letter < ' ' && SPACES.indexOf(letter) < 0));
  }

  private static ContractLine line(String text, String where) {
    int open = text.indexOf('(');
    int close = text.indexOf(')');
    if (open < 0 && close < 0) {
      List<String> all = tokens(text);
      String type = className(all.get(0));
      require(all.size() > 1, "expected a word or a method after " + type);
      return new ContractLine(
          type, "", List.of(), words(all.subList(1, all.size()), OF_A_CLASS, "a class"), where);
    }
    require(0 <= open && open < close, "expected one pair of parentheses");
    List<String> head = tokens(text.substring(0, open));
    require(head.size() == 2, "expected a class, a space and a method before the parenthesis");
    String member = head.get(1);
    String stem = member.endsWith("*") ? member.substring(0, member.length() - 1) : member;
    require(stem.isEmpty() || isIdentifier(stem), member + " is not the name of a method");
    return new ContractLine(
        head.get(0).equals(ContractLine.ANY_CLASS) ? head.get(0) : className(head.get(0)),
        member,
        parameters(text.substring(open + 1, close)),
        words(tokens(text.substring(close + 1)), OF_A_METHOD, "a method"),
        where);
  }

  private static List<ContractLine.Parameter> parameters(String text) {
    List<ContractLine.Parameter> parameters = new ArrayList<>();
    require(text.indexOf('<') < 0, "write the types of parameters with no type arguments");
    String[] entries = tokens(text).isEmpty() ? new String[0] : text.split(",", -1);
    for (int i = 0; i < entries.length; i++) {
      List<String> all = tokens(entries[i]);
      require(!all.isEmpty(), "expected a parameter between the commas");
      String type = all.remove(all.size() - 1);
      // A word that came after the first release may be the name of a class in an older file.
      require(
          !WORDS.containsKey(type)
              || WORDS.get(type) == Word.STORES
              || WORDS.get(type) == Word.OPENS,
          "expected a type, _ or .. after " + type);
      if (type.equals(ContractLine.Parameter.REST)) {
        require(i == entries.length - 1, ".. must come last");
      } else {
        String written = type;
        type = written.replace("...", "[]").replace('$', '.');
        require(isQualified(type.replace("[]", "")), written + " is not the name of a type");
      }
      parameters.add(new ContractLine.Parameter(type, words(all, OF_A_PARAMETER, "a parameter")));
    }
    return parameters;
  }

  private static Map<Word.Topic, Word> words(
      List<String> texts, List<Word.Topic> topics, String subject) {
    Map<Word.Topic, Word> words = new EnumMap<>(Word.Topic.class);
    for (String text : texts) {
      Word word = WORDS.get(text);
      int topic = word == null ? -1 : topicOf(word, topics);
      if (word == null || topic < 0) {
        throw new IllegalArgumentException(
            text + " is not a word for " + subject + ", which takes " + choices(topics));
      }
      Word earlier = words.put(topics.get(topic), word);
      if (earlier != null) {
        throw new IllegalArgumentException(text + " cannot stand with " + earlier.text());
      }
    }
    return words;
  }

  private static int topicOf(Word word, List<Word.Topic> topics) {
    for (int i = 0; i < topics.size(); i++) {
      if (word.answers(topics.get(i))) {
        return i;
      }
    }
    return -1;
  }

  private static String choices(List<Word.Topic> topics) {
    StringJoiner choices = new StringJoiner(", ");
    for (Word word : Word.values()) {
      if (topicOf(word, topics) >= 0) {
        choices.add(word.text());
      }
    }
    return choices.toString();
  }

  private static String className(String text) {
    String name = text.replace('$', '.');
    require(isQualified(name), text + " is not the name of a class");
    return name;
  }

  private static boolean isQualified(String name) {
    for (String part : name.split("\\.", -1)) {
      if (!isIdentifier(part)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isIdentifier(String name) {
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int letter = name.codePointAt(i);
      if (!Character.isJavaIdentifierPart(letter) || Character.isIdentifierIgnorable(letter)) {
        return false;
      }
    }
    return !name.isEmpty() && Character.isJavaIdentifierStart(name.codePointAt(0));
  }

  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    for (var all = new StringTokenizer(text, SPACES); all.hasMoreTokens(); ) {
      tokens.add(all.nextToken());
    }
    return tokens;
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new IllegalArgumentException(problem);
    }
  }
}

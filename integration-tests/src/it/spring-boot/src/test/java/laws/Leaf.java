package laws;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The type at the end of a field, and input for it. A secret value holds a mark that logs lack. */
enum Leaf {
  TEXT("String", "@NotBlank @Size(max = 12)"),
  NUMBER("Integer", "@Min(1000)"),
  DATE("LocalDate", "@Past"),
  COLOUR("Colour", "@NotNull"),
  FLAG("Boolean", "@AssertTrue"),
  CARD("Card", "@Valid");

  static final String MARK = "(?i)hunter2|7777777|1777-0|0[24][.]1777";

  final String type;
  final String constraints;

  Leaf(String type, String constraints) {
    this.type = type;
    this.constraints = constraints;
  }

  /** Good values, then one that breaks a constraint, then one that cannot be read. */
  List<Object> values(boolean secret, boolean inAForm) {
    String word = secret ? "hunter2" : "open";
    int number = secret ? 7777777 : 4242;
    String year = secret ? "1777" : "1999";
    return switch (this) {
      case TEXT -> List.of(word, word + " x", word.repeat(4), inAForm ? "" : Map.of("a", word));
      case NUMBER -> List.of(number, number, -number, word);
      case DATE ->
          inAForm
              ? List.of("01.02." + year, "03.04." + year, "01.02.2999", word)
              : List.of(year + "-02-01", year + "-04-03", "2999-02-01", word);
      case COLOUR -> List.of(secret ? "HUNTER2" : "open", "open", "", word + "s");
      case FLAG -> List.of(true, true, false, word);
      case CARD ->
          List.of(card(word, number), card(word, 1), card(word.repeat(4), 1), card(word, word));
    };
  }

  private static Map<String, Object> card(Object number, Object month) {
    return new TreeMap<>(Map.of("number", number, "month", month));
  }
}

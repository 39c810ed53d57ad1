package dev.graded.processor.check.random;

import dev.graded.processor.check.random.Kind.Items;
import dev.graded.processor.check.random.Kind.Part;
import dev.graded.processor.check.random.Kind.Parts;
import java.util.List;

/** The kinds of container that strict code follows. */
final class Containers {
  private static final String UNMODELLED = Hidden.code("t.unmodelled(#);");
  private static final List<String> HAND_ON = List.of("t.hand(#);");
  private static final String LOOP = "for (var $ : #) BODY";

  static final Kind ARRAY =
      new Kind(
          "Res[]",
          List.of("new Res[] {new Res(), new Res()}"),
          List.of("t.log(#.length);", UNMODELLED + "#[0].look();"),
          HAND_ON,
          new Items(Kind.RES, List.of(LOOP)));

  static final Kind POOL =
      new Kind(
          "Pool",
          List.of("new Pool(" + list(Kind.RES).maker() + ")"),
          List.of("#.all().size();"),
          HAND_ON,
          new Parts(List.of(new Part("all", list(Kind.RES))), List.of()));

  private Containers() {}

  static Kind list(Kind item) {
    return new Kind(
        "List<" + item.type() + ">",
        List.of("List.<%s>of(%s, %<s)".formatted(item.type(), item.maker())),
        List.of(
            "#.size();",
            "#.isEmpty();",
            "t.inspect(#);",
            UNMODELLED + "#.stream().count();",
            UNMODELLED + "if (!#.isEmpty()) t.peek(#.get(0));"),
        HAND_ON,
        new Items(item, List.of(LOOP, "#.forEach($ -> BODY);")));
  }

  static Kind map(Kind item) {
    return new Kind(
        "Map<Integer, " + item.type() + ">",
        List.of("Map.<Integer, %s>of(1, %s, 2, %<s)".formatted(item.type(), item.maker())),
        List.of("#.size();", "#.containsKey(1);", UNMODELLED + "#.get(1);"),
        HAND_ON,
        new Items(item, List.of("for (var $ : #.values()) BODY", "#.forEach(($k, $) -> BODY);")));
  }

  static Kind optional(Kind item) {
    return new Kind(
        "Optional<" + item.type() + ">",
        List.of(
            "t.flip() ? Optional.<%s>empty() : Optional.<%<s>of(%s)"
                .formatted(item.type(), item.maker())),
        List.of("#.isPresent();"),
        HAND_ON,
        new Items(
            item,
            List.of(
                "#.ifPresent($ -> BODY);",
                "#.map($ -> { BODY return 1; });",
                "if (#.isPresent()) { var $ = #.get(); BODY }",
                "if (!#.isEmpty()) { var $ = #.orElseThrow(); BODY }")));
  }
}

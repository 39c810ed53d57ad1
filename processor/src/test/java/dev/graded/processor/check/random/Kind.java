package dev.graded.processor.check.random;

import java.util.List;

/**
 * A tracked type, with the ways to make, look at and end a value of it. In these {@code #} is the
 * value, and a leading {@code !} says that the code declares an {@code IOException}.
 */
record Kind(
    String type, List<String> makers, List<String> looks, List<String> ends, Inside inside) {
  /** What else a program can do with the value. */
  sealed interface Inside {}

  /** Nothing: it is a box. */
  record Opaque() implements Inside {}

  /** Put it in a try-with-resources, or under the names that the aliases give. */
  record Closeable(boolean closeDeclares, List<String> aliases) implements Inside {}

  /** Call its accessors, or test for its constructors. */
  record Parts(List<Part> parts, List<Kind> constructors) implements Inside {}

  /** Visit its items: {@code $} is the item, and {@code BODY} what is done with it. */
  record Items(Kind item, List<String> visits) implements Inside {}

  record Part(String accessor, Kind kind) {}

  static final Kind RES =
      new Kind(
          "Res",
          List.of("new Res()", "t.open()", "new Res().limit()", "new Wrap(new Res())"),
          List.of(
              "#.look();",
              "!#.read();",
              "t.peek(#);",
              "#.limit();",
              "#.limit().look();",
              "new Wrap(#).look();",
              "(t.flip() ? # : t.lent()).look();",
              "t.getShared().look();",
              "t.log(\"is \" + #);",
              "t.log(#);",
              "t.scan(#);"),
          List.of(
              "#.close();",
              "#.close();",
              "#.commit();",
              "#.rollBack();",
              "t.take(#);",
              "!t.send(#);",
              "t.quietly(#);",
              "#.limit().close();",
              "new Wrap(#).close();",
              "((Source) #).close();"),
          new Closeable(false, List.of("#.limit()", "new Wrap(#)", "t.wrap(#)")));

  static final Kind PIPE =
      new Kind(
          "Pipe",
          List.of("new Pipe()", "!t.connect()"),
          List.of("!#.put();", "t.peek(#);", "t.log(#);"),
          List.of("!#.close();", "!#.close();", "t.quietly(#);", "t.take(#);"),
          new Closeable(true, List.of()));

  static final Kind STREAM =
      new Kind(
          "InputStream",
          List.of("new Feed()", "!t.download()", "new DataInputStream(new Feed())"),
          List.of("!#.read();", "t.drain(#);", "t.log(#);", "!new DataInputStream(#).read();"),
          List.of(
              "!#.close();",
              "t.quietly(#);",
              "!new BufferedInputStream(#).close();",
              "!new BufferedReader(new InputStreamReader(#)).close();"),
          new Closeable(true, List.of("new DataInputStream(#)", "!new Unzip(#)")));

  static final Kind TOKEN = box("Once", "t.token()");
  static final Kind COUPON = box("AtMostOnce", "t.coupon()");

  static final Kind DUO =
      holder(
          "Duo",
          "new Duo(new Res(), new Res())",
          List.of(new Part("left", RES), new Part("right", RES)));

  static final Kind MSG =
      family(
          "Msg",
          "Page",
          "Mail",
          "new Res(), t.token()",
          List.of(new Part("res", RES), new Part("token", TOKEN)));

  static final Kind OFFER =
      family("Offer", "Sale", "Gift", "t.coupon()", List.of(new Part("coupon", COUPON)));

  static final Kind SLOT =
      holder(
          "Slot",
          "t.flip() ? new Full(new Res()) : new Empty()",
          List.of(),
          holder("Full", "new Full(new Res())", List.of(new Part("res", RES))),
          holder("Empty", "new Empty()", List.of()));

  private static Kind box(String grade, String maker) {
    return new Kind(
        "Box<" + grade + ", Ticket>",
        List.of(maker),
        List.of("#.remaining();", "t.peek(#);", "t.log(#);"),
        List.of("#.get().use();", "#.get().use();", "#.extract().use();", "t.take(#);"),
        new Opaque());
  }

  private static Kind holder(String type, String maker, List<Part> parts, Kind... constructors) {
    return new Kind(
        type,
        List.of(maker),
        List.of("t.peek(#);", "t.log(#);"),
        List.of("t.take(#);", "t.hand(#);"),
        new Parts(parts, List.of(constructors)));
  }

  /** A sealed type of two records with the same components. */
  private static Kind family(
      String type, String first, String second, String arguments, List<Part> parts) {
    String one = "new " + first + "(" + arguments + ")";
    String other = "new " + second + "(" + arguments + ")";
    return holder(
        type,
        "t.flip() ? " + one + " : " + other,
        parts,
        holder(first, one, parts),
        holder(second, other, parts));
  }

  /** The maker that declares no exception. */
  String maker() {
    return makers.get(0);
  }
}

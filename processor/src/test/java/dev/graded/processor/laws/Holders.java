package dev.graded.processor.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A grammar of the ways in which a type can hold a resource or a box. It draws a type together with
 * the source of a value in which every place is filled, and knows whether drop can reach them all.
 */
final class Holders {
  /**
   * A type, and an expression that makes a value of it.
   *
   * @param holds whether a value has something in it that its drop answers for
   * @param blocked whether some of that cannot be dropped
   */
  record Holder(String type, String value, boolean holds, boolean blocked) {}

  /**
   * One way to hold an item. In each text {@code #} is a new name, {@code %T} the item's type and
   * {@code %V} a value of it.
   */
  private record Way(String name, Reach reach, String declaration, String type, String value) {}

  private enum Reach {
    /** Drop goes in. */
    OPEN,
    /** Drop cannot, so it must be refused if the item holds anything. */
    BLOCKED,
    /** The holder is closed, and the item is its business. */
    OWNER,
    BORROWED
  }

  private static final List<Way> WAYS =
      List.of(
          open("List", "", "List<%T>", "List.<%T>of(%V, %V)"),
          open("Optional", "", "Optional<%T>", "Optional.<%T>of(%V)"),
          open("Deque", "", "Deque<%T>", "Log.<%T, Deque<%T>>with(new ArrayDeque<>(), %V)"),
          open(
              "SortedMap",
              "",
              "SortedMap<Integer, %T>",
              "new TreeMap<>(Map.<Integer, %T>of(1, %V))"),
          open(
              "list subclass",
              "static class # extends ArrayList<%T> {}",
              "#",
              "Log.<%T, #>with(new #(), %V)"),
          open(
              "generic map subclass",
              "static class #<V, K> extends HashMap<K, V> { #(K k, V v) { super(Map.of(k, v)); } }",
              "#<%T, String>",
              "new #<%T, String>(\"\", %V)"),
          open("record", "record #(int n, %T item) {}", "#", "new #(0, %V)"),
          open(
              "generic record",
              "@Graded record #<X>(X x, Queue<String> q) {}",
              "#<%T>",
              "new #<%T>(%V, null)"),
          open(
              "bound",
              "record #<L extends List<%T>>(L all) {}",
              "#<?>",
              "new #<>(List.<%T>of(%V))"),
          family(
              "family with a class",
              Reach.OPEN,
              "record #A(%T item) implements # {} static final class #B implements # {}"),
          family(
              "family with a private record",
              Reach.OPEN,
              "record #A(%T item) implements # {} private record #B() implements # {}"),
          open(
              "graded family with a class",
              "@Graded sealed interface #<X> {} record #A<X>(X x) implements #<X> {} static final class #B<X> implements #<X> {}",
              "#<%T>",
              "new #A<%T>(%V)"),
          family(
              "constructor that is a list",
              Reach.OPEN,
              "static final class #A extends ArrayList<%T> implements # { #A(%T item) { super(List.of(item)); } }"),
          family(
              "private constructor", Reach.BLOCKED, "private record #A(%T item) implements # {}"),
          family(
              "field of a class constructor",
              Reach.BLOCKED,
              "static final class #A implements # { %T item; #A(%T item) { this.item = item; } }"),
          new Way(
              "class that cannot be opened",
              Reach.BLOCKED,
              "",
              "ThreadLocal<%T>",
              "ThreadLocal.<%T>withInitial(() -> %V)"),
          new Way("map key", Reach.BLOCKED, "", "Map<%T, String>", "Map.<%T, String>of(%V, \"\")"),
          new Way("borrowed", Reach.BORROWED, "record #(@Borrowed %T item) {}", "#", "new #(%V)"),
          new Way(
              "closeable record constructor",
              Reach.OWNER,
              "sealed interface # {} record #A(int id, %T item) implements #, Closeable { public void close() { Log.end(id); } }",
              "#",
              "new #A(Log.start(), %V)"),
          new Way(
              "closeable class constructor",
              Reach.OWNER,
              "sealed interface # {} record #B() implements # {} private static final class #A implements #, Closeable { int id = Log.start(); %T item; #A(%T item) { this.item = item; } public void close() { Log.end(id); } }",
              "#",
              "new #A(%V)"));

  /** The declarations that the types drawn so far need, as members of one class. */
  final List<String> declarations = new ArrayList<>();

  /** The ways that were drawn. */
  final List<String> drawn = new ArrayList<>();

  private final Random random;

  Holders(Random random) {
    this.random = random;
  }

  static Stream<String> ways() {
    return WAYS.stream().map(Way::name);
  }

  private static Way open(String name, String declaration, String type, String value) {
    return new Way(name, Reach.OPEN, declaration, type, value);
  }

  private static Way family(String name, Reach reach, String constructors) {
    return new Way(name, reach, "sealed interface # {} " + constructors, "#", "new #A(%V)");
  }

  Holder draw(int depth) {
    if (depth == 0) {
      return leaf();
    }
    Way way = WAYS.get(random.nextInt(WAYS.size()));
    Holder item = draw(depth - 1);
    String name = "H" + declarations.size() + "_";
    declarations.add(fill(way.declaration(), name, item.type()));
    drawn.add(way.name());
    boolean owned = way.reach() == Reach.OPEN || way.reach() == Reach.BLOCKED;
    String value =
        owned ? item.value() : "Log.<%s>notOurs(() -> %s)".formatted(item.type(), item.value());
    return new Holder(
        fill(way.type(), name, item.type()),
        fill(way.value(), name, item.type()).replace("%V", value),
        way.reach() == Reach.OWNER || (owned && item.holds()),
        owned && (item.blocked() || (way.reach() == Reach.BLOCKED && item.holds())));
  }

  private Holder leaf() {
    return switch (random.nextInt(8)) {
      case 0 -> new Holder("String", "\"text\"", false, false);
      case 1 -> new Holder("Box<Once, String>", "Box.of(Once.class, \"owed\")", true, true);
      default -> new Holder("Closeable", "Log.resource()", true, false);
    };
  }

  private static String fill(String template, String name, String type) {
    return template.replace("#", name).replace("%T", type);
  }
}

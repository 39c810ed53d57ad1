package laws;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * A field of a generated class, which can be declared with its box or without.
 *
 * @param grade null for a neighbour that never has a box
 * @param outside whether the box is around the container, and not around each item
 */
record Field(String name, Leaf leaf, Container container, String grade, boolean outside) {
  enum Container {
    NONE,
    LIST,
    OPTIONAL,
    ARRAY,
    MAP
  }

  static Field random(Random random, String name, boolean boxed, boolean inAForm) {
    // A form fills a box from one name, so there it cannot hold a record or a map.
    int fewer = boxed && inAForm ? 1 : 0;
    Leaf leaf = Leaf.values()[random.nextInt(Leaf.values().length - fewer)];
    Container container =
        random.nextBoolean()
            ? Container.NONE
            : Container.values()[random.nextInt(Container.values().length - fewer)];
    String grade = !boxed ? null : random.nextInt(3) == 0 ? "Many" : "Secret";
    // Java cannot make an array of boxes. An empty optional is no null, as an absent box is.
    boolean outside =
        container == Container.ARRAY || (container != Container.OPTIONAL && random.nextBoolean());
    return new Field(name, leaf, container, grade, outside);
  }

  boolean isSecret() {
    return "Secret".equals(grade);
  }

  boolean isSingle() {
    return container == Container.NONE && leaf != Leaf.CARD;
  }

  String annotations() {
    String format = leaf == Leaf.DATE ? " @DateTimeFormat(pattern = \"dd.MM.yyyy\")" : "";
    if (container == Container.NONE) {
      return leaf.constraints + format;
    }
    return (outside ? "@Size(min = 2)" + (leaf == Leaf.CARD ? " @Valid" : "") : "") + format;
  }

  String type(boolean boxed) {
    if (container == Container.NONE) {
      return box(leaf.type, boxed);
    }
    String item = outside ? leaf.type : leaf.constraints + " " + box(leaf.type, boxed);
    String whole =
        switch (container) {
          case LIST -> "List<" + item + ">";
          case OPTIONAL -> "Optional<" + item + ">";
          case MAP -> "Map<String, " + item + ">";
          default -> item + "[]";
        };
    return box(whole, boxed && outside);
  }

  private String box(String type, boolean boxed) {
    return boxed && grade != null ? "Box<" + grade + ", " + type + ">" : type;
  }

  /** A value as a document has it. Unless it is to be {@code valid}, it may be anything. */
  Object value(Random random, boolean valid, boolean inAForm) {
    List<Object> values = leaf.values(isSecret(), inAForm);
    Object item = values.get(random.nextInt(valid ? 2 : values.size()));
    return switch (container) {
      case NONE, OPTIONAL -> item;
      case LIST, ARRAY -> List.of(values.get(0), item);
      case MAP -> new TreeMap<>(Map.of("a", values.get(0), "b", item));
    };
  }
}

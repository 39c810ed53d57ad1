package dev.graded.jackson;

import static dev.graded.laws.Twin.format;
import static dev.graded.laws.Twin.same;

import dev.graded.laws.Twin;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;

/**
 * Draws a type for Jackson, and a value of it. In a box that is not open, each text starts with
 * {@code hunter} and each number with 7777. Elsewhere they start with {@code open} and 5555.
 */
final class RandomShapes {
  private enum Kind {
    TEXT,
    NUMBER,
    DATE,
    LIST,
    BEAN,
    OTHER
  }

  /** {@code kind} is that of the contents, if this is a box. */
  private record Drawn(Twin type, Twin value, Kind kind, boolean isBox) {}

  private record Property(String annotation, Twin type, String name, Twin value) {}

  private final Random random;
  private final List<Twin> declarations = new ArrayList<>();
  private int count = 10;

  private RandomShapes(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static String imports(String jackson) {
    return """
        import com.fasterxml.jackson.annotation.*;
        import %1$s.databind.annotation.*;
        import %1$s.databind.ser.std.ToStringSerializer;
        import %1$s.dataformat.xml.annotation.*;
        import dev.graded.Box;
        import dev.graded.grade.*;
        import java.util.*;
        import java.util.concurrent.atomic.AtomicReference;
        """
        .formatted(jackson);
  }

  /** The body of a class whose method {@code value} gives a new value at each call. */
  static Twin draw(long seed) {
    RandomShapes shapes = new RandomShapes(seed);
    Drawn root = seed % 5 == 0 ? shapes.any(3, false) : shapes.bean(3, false);
    if (root.type.plain().startsWith("AtomicReference")) {
      // With no box, XML gives a list in such a root no element of its own.
      root = shapes.bean(3, false);
    }
    return format(
        """
        %s
        @SafeVarargs static <T> T[] array(T... items) { return items; }
        static int ids;
        static %s value() { ids = 0; return %s; }""",
        Twin.join("\n", shapes.declarations), root.type, root.value);
  }

  private Drawn any(int depth, boolean secret) {
    if (random.nextInt(5) < 2) {
      String grade = pick("Secret", "Secret", "Once", "Many");
      boolean hides = secret || !grade.equals("Many");
      Drawn held = random.nextInt(8) == 0 ? any(depth - 1, hides) : bare(depth, hides);
      return new Drawn(
          new Twin("Box<%s, %s>".formatted(grade, held.type.boxed()), held.type.plain()),
          new Twin(
              "Box.<%s, %s>of(%1$s.class, %s)"
                  .formatted(grade, held.type.boxed(), held.value.boxed()),
              held.value.plain()),
          held.kind,
          true);
    }
    return bare(depth, secret);
  }

  private Drawn bare(int depth, boolean secret) {
    return switch (depth <= 0 ? 0 : random.nextInt(4)) {
      case 0 -> leaf(secret);
      case 1 -> bean(depth - 1, secret);
      default -> container(any(depth - 1, secret), secret);
    };
  }

  private Drawn leaf(boolean secret) {
    String text = '"' + text(secret) + '"';
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> leaf("Integer", (secret ? "7777" : "5555") + count++, Kind.NUMBER);
      case 3 -> leaf("Date", "new Date(0)", Kind.DATE);
      case 4 ->
          random.nextBoolean()
              ? leaf("byte[]", "new byte[] {1, 2}", Kind.OTHER)
              : leaf("Thread.State", "Thread.State.NEW", Kind.OTHER);
      default -> leaf("String", random.nextInt(8) == 0 ? "\"\"" : text, Kind.TEXT);
    };
  }

  private static Drawn leaf(String type, String value, Kind kind) {
    return new Drawn(same(type), same(value), kind, false);
  }

  private String text(boolean secret) {
    return (secret ? "hunter" : "open") + count++;
  }

  private Drawn container(Drawn item, boolean secret) {
    Twin items = format(pick("", "%s", "%s, %1$s", "%s, %1$s"), item.value);
    return switch (random.nextInt(7)) {
      case 0 -> container("Set<%1$s>", "Set.<%s>of(%s)", item, item.value, Kind.LIST);
      case 1 -> container("%s[]", "(%s[]) array(%s)", item, arrayItems(item), Kind.LIST);
      case 2, 3 ->
          container(
              "Map<String, %s>",
              "Map.<String, %s>of(\"" + text(secret) + "\", %s)", item, item.value, Kind.OTHER);
      case 4 ->
          container(
              "AtomicReference<%s>", "new AtomicReference<%s>(%s)", item, item.value, Kind.OTHER);
      default -> container("List<%s>", "Arrays.<%s>asList(%s)", item, items, Kind.LIST);
    };
  }

  private static Twin arrayItems(Drawn item) {
    return format("(%s) %s, (%1$s) %2$s", item.type, item.value);
  }

  private static Drawn container(String type, String value, Drawn item, Twin items, Kind kind) {
    return new Drawn(format(type, item.type), format(value, item.type, items), kind, false);
  }

  private Drawn bean(int depth, boolean secret) {
    String name = "Bean" + count++;
    List<Property> properties = new ArrayList<>();
    for (int i = random.nextInt(3); i < 4; i++) {
      Drawn part = any(depth, secret);
      properties.add(new Property(annotationFor(part), part.type, "p" + count++, part.value));
    }
    Twin made = format("new %s(%s)", name, each(properties, ", ", Property::value));
    Twin components = each(properties, ", ", p -> format("%s %s %s", p.annotation, p.type, p.name));
    switch (random.nextInt(9)) {
      case 0, 1 -> declare("record %s(%s) {}", name, components);
      case 2 ->
          declare("@JsonFormat(shape = JsonFormat.Shape.ARRAY) record %s(%s) {}", name, components);
      case 3 -> declareBuilt(name, properties);
      case 4 -> {
        declare(
            """
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.%s, property = "kind")
            @JsonSubTypes(@JsonSubTypes.Type(value = %s.class, name = "it"))
            interface Any%2$s {}
            record %2$s(%s) implements Any%2$s {}""",
            pick("PROPERTY", "WRAPPER_OBJECT"), name, components);
        return new Drawn(same("Any" + name), made, Kind.OTHER, false);
      }
      case 5 -> {
        declareClass(
            "@JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property ="
                + " \"id\", scope = "
                + name
                + ".class)",
            name,
            properties,
            """
            public int id;
            @JsonIdentityReference(alwaysAsId = true) public %1$s later;
            List<%1$s> before(%1$s next) { id = ++ids; next.id = ++ids; later = next; return List.of(this, next); }"""
                .formatted(name));
        return new Drawn(
            same("List<" + name + ">"), format("%s.before(%1$s)", made), Kind.LIST, false);
      }
      case 6 ->
          declareClass(
              "",
              name,
              properties,
              "@JsonAnySetter @JsonAnyGetter final Map<String, Object> rest = new TreeMap<>();");
      default -> {
        declareClass("", name, properties, "");
        return new Drawn(same(name), made, Kind.BEAN, false);
      }
    }
    return new Drawn(same(name), made, Kind.OTHER, false);
  }

  private void declareClass(String annotation, String name, List<Property> all, String members) {
    declare(
        "%s static class %s { %s %s %2$s() {} %2$s(%s) { %s } }",
        annotation,
        name,
        members,
        each(all, " ", p -> format("%s public %s %s;", p.annotation, p.type, p.name)),
        each(all, ", ", p -> format("%s %s", p.type, p.name)),
        each(all, " ", p -> format("this.%s = %1$s;", p.name)));
  }

  private void declareBuilt(String name, List<Property> all) {
    declareClass("@JsonDeserialize(builder = Make" + name + ".class)", name, all, "");
    declare(
        "static class Make%s { final %1$s made = new %1$s(); %1$s build() { return made; } %s }",
        name,
        each(
            all,
            " ",
            p ->
                format(
                    "%s public Make%s with%s(%s it) { made.%s = it; return this; }",
                    p.annotation, name, p.name.replace('p', 'P'), p.type, p.name)));
  }

  private String annotationFor(Drawn part) {
    String attribute = "@JacksonXmlProperty(isAttribute = true)";
    String own =
        switch (part.kind) {
          case TEXT -> pick(attribute, "@JacksonXmlCData");
          case NUMBER ->
              pick(
                  attribute,
                  "@JsonFormat(shape = JsonFormat.Shape.STRING)",
                  "@JsonSerialize(using = ToStringSerializer.class)");
          case DATE -> "@JsonFormat(pattern = \"yyyy\", timezone = \"UTC\")";
          case LIST ->
              pick(
                  "@JacksonXmlElementWrapper(useWrapping = false)",
                  "@JacksonXmlElementWrapper(useWrapping = false)",
                  "@JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY)");
          // The stored format keeps a box's contents in a property of their own.
          case BEAN ->
              part.isBox ? "@JsonIgnoreProperties(ignoreUnknown = true)" : "@JsonUnwrapped";
          case OTHER -> "";
        };
    // The stored format has a box even if it is empty.
    boolean mayGo = !part.type.boxed().contains("Box<");
    return pick(
        own,
        own,
        "",
        "@JsonProperty(\"named" + count + "\")",
        "@JsonInclude(JsonInclude.Include." + (mayGo ? "NON_EMPTY)" : "NON_NULL)"));
  }

  private static Twin each(List<Property> all, String separator, Function<Property, Twin> part) {
    return Twin.join(separator, all.stream().map(part).toList());
  }

  private void declare(String pattern, Object... arguments) {
    declarations.add(format(pattern, arguments));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

package dev.graded.validation;

import static dev.graded.laws.Twin.format;
import static dev.graded.laws.Twin.same;

import dev.graded.laws.Twin;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Draws a constrained type, and a value of it. In a box that is not open, each text and key starts
 * with {@code hunter} and each number with 7777.
 */
final class RandomBeans {
  static final String IMPORTS =
      """
      import dev.graded.Box;
      import dev.graded.grade.*;
      import dev.graded.validation.Own.*;
      import jakarta.validation.*;
      import jakarta.validation.constraints.*;
      import jakarta.validation.groups.*;
      import java.time.*;
      import java.util.*;
      """;

  /**
   * A type and the annotations before it. If it is boxed, {@code onBox} stay on the box, {@code
   * onContents} go on its argument, and {@code anywhere} do either.
   */
  private record Drawn(
      String onBox, String onContents, String anywhere, Twin type, Twin bare, Twin value) {}

  /** A type with its annotations, the same with none, and a value. */
  private record Use(Twin type, Twin bare, Twin value) {}

  private final Random random;
  private final List<Twin> declarations = new ArrayList<>();
  private int count = 10;

  /** Whether the last bean redefines its default group. */
  private boolean ownOrder;

  private RandomBeans(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The body of a class with the methods {@code bean}, {@code take} and {@code argument}. */
  static Twin draw(long seed) {
    RandomBeans beans = new RandomBeans(seed);
    Drawn root = beans.bean(3, false);
    boolean boxRoot = seed % 4 == 0 && !beans.ownOrder;
    Use argument = beans.use(2, false, true);
    Twin made =
        boxRoot
            ? new Twin("Box.of(Many.class, " + root.value.boxed() + ")", root.value.plain())
            : root.value;
    return format(
        """
        %s
        static Object bean() { return %s; }
        static Object argument() { return %s; }
        void take(%s it) {}""",
        Twin.join("\n", beans.declarations), made, argument.value, argument.type);
  }

  private Use use(int depth, boolean secret, boolean member) {
    String grade = random.nextBoolean() ? null : pick("Secret", "Secret", "Once", "Many");
    Drawn drawn = bare(depth, secret || (grade != null && !grade.equals("Many")), member);
    Twin plain = format("%s %s %s %s", drawn.onBox, drawn.onContents, drawn.anywhere, drawn.type);
    if (grade == null) {
      return new Use(plain, drawn.bare, drawn.value);
    }
    // 0 puts the free annotations on the box, 1 on its argument, and 2 a plain @Valid on both.
    int side = random.nextInt(drawn.anywhere.equals("@Valid") ? 3 : 2);
    String boxed =
        "%s %s Box<%s, %s %s %s>"
            .formatted(
                drawn.onBox,
                side == 1 ? "" : drawn.anywhere,
                grade,
                drawn.onContents,
                side == 0 ? "" : drawn.anywhere,
                drawn.type.boxed());
    return new Use(
        new Twin(boxed, plain.plain()),
        new Twin("Box<%s, %s>".formatted(grade, drawn.bare.boxed()), drawn.bare.plain()),
        new Twin(
            "Box.<%s, %s>of(%1$s.class, %s)"
                .formatted(grade, drawn.bare.boxed(), drawn.value.boxed()),
            drawn.value.plain()));
  }

  private Drawn bare(int depth, boolean secret, boolean member) {
    return switch (depth <= 0 ? 0 : random.nextInt(5)) {
      case 0 -> leaf(secret);
      case 1, 2 -> bean(depth - 1, secret);
      default ->
          member && random.nextInt(3) == 0
              ? validAsAWhole(depth - 1, secret)
              : container(use(depth - 1, secret, false), secret, "");
    };
  }

  private Drawn leaf(boolean secret) {
    String own = pick("", "", "@Allowed(" + groups() + ")");
    return switch (random.nextInt(6)) {
      case 0 ->
          leaf(
              "",
              own,
              pick("@Max(value = 9, ", "@Negative(", "@Min(value = 9, ") + groups() + ")",
              "Integer",
              (secret ? "7777" : "5555") + count++);
      // The caller's clock is in 2100, and its tolerance is ten years.
      case 1 ->
          leaf(
              "",
              own,
              pick("@Future(", "@Past(") + groups() + ")",
              "LocalDate",
              "LocalDate.of(" + pick("1990", "2080", "2095") + ", 1, 1)");
      case 2 ->
          leaf(
              pick("@NotBlank(", "@NotNull(", "@NotEmpty(") + groups() + ")",
              "",
              "",
              "String",
              pick("null", "\"\"", text(secret)));
      case 3 -> leaf("", "", "@Valid", "Mapped", "new Mapped(" + text(secret) + ")");
      default ->
          leaf(
              "",
              own,
              pick(
                      "@Size(max = 3, ",
                      "@Size(min = 3, ",
                      "@Email(",
                      "@Pattern(regexp = \"\\\\d{2}\\\\\\\\$\", ")
                  + groups()
                  + ")",
              "String",
              text(secret));
    };
  }

  private static Drawn leaf(
      String onBox, String onContents, String anywhere, String type, String value) {
    return new Drawn(onBox, onContents, anywhere, same(type), same(type), same(value));
  }

  private String text(boolean secret) {
    return '"' + (secret ? "hunter" : "open") + count++ + '"';
  }

  private String groups() {
    return "groups = {"
        + pick(
            "", "", "", "First.class", "Signup.class", "Admin.class", "Default.class, Signup.class")
        + "}";
  }

  private Drawn container(Use item, boolean secret, String valid) {
    String size = valid.isEmpty() ? pick("", "@Size(min = 2, " + groups() + ")") : valid;
    return switch (random.nextInt(7)) {
      case 0 -> container(size, "Set<%s>", "Collections.<%s>singleton(%s)", item);
      case 1 -> container(valid, "Optional<%s>", "Optional.<%s>ofNullable(%s)", item);
      case 2 -> container(valid, "Slot<%s>", "new Slot<%s>(%s)", item);
      case 3, 4 ->
          container(
              size,
              "Map<String, %s>",
              "Collections.<String, %s>singletonMap(" + text(secret) + ", %s)",
              item);
      default -> container(size, "List<%s>", "Arrays.<%s>asList(%s, %2$s)", item);
    };
  }

  private static Drawn container(String marks, String type, String value, Use item) {
    return new Drawn(
        "",
        "",
        marks,
        format(type, item.type),
        format(type, item.bare),
        format(value, item.bare, item.value));
  }

  /** The older style: {@code @Valid} on a container, and nothing on its items. */
  private Drawn validAsAWhole(int depth, boolean secret) {
    boolean boxed = random.nextBoolean();
    Drawn bean = bean(depth, secret || boxed);
    Twin type =
        boxed ? new Twin("Box<Secret, " + bean.bare.boxed() + ">", bean.bare.plain()) : bean.bare;
    Twin value =
        boxed
            ? new Twin("Box.of(Secret.class, " + bean.value.boxed() + ")", bean.value.plain())
            : bean.value;
    if (random.nextInt(4) == 0) {
      Twin array = same("Object[]");
      return new Drawn("@Valid", "", "", array, array, format("new Object[] {%s, %1$s}", value));
    }
    return container(new Use(type, type, value), secret, "@Valid");
  }

  private Drawn bean(int depth, boolean secret) {
    String name = "Bean" + count++;
    List<Twin> components = new ArrayList<>();
    List<Twin> values = new ArrayList<>();
    for (int i = random.nextInt(2); i < 3; i++) {
      Use part = use(depth, secret, true);
      components.add(format("%s p%s", part.type, count++));
      values.add(part.value);
    }
    String marks =
        pick(
            "",
            "",
            "@Allowed(" + groups() + ")",
            "@GroupSequence({First.class, " + name + ".class})");
    // A constraint that an interface declares is in that interface's group.
    String named = pick("", "", "implements Named");
    declarations.add(
        format("%s record %s(%s) %s {}", marks, name, Twin.join(", ", components), named));
    // With no box, Hibernate Validator cascades from a class with its own sequence by the wrong
    // group, if another sequence starts at that class.
    ownOrder = marks.startsWith("@GroupSequence");
    String converted = "@Valid @ConvertGroup(from = Default.class, to = %s.class)";
    return new Drawn(
        "",
        "",
        pick(
            "@Valid",
            "@Valid",
            "@Valid",
            converted.formatted(ownOrder ? "Admin" : pick("Admin", "InTurn")),
            ""),
        same(name),
        same(name),
        format("new %s(%s)", name, Twin.join(", ", values)));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}

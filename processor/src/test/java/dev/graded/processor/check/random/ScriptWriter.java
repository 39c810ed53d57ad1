package dev.graded.processor.check.random;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Writes the body of a random method over boxes, on one line. */
final class ScriptWriter {
  static final String GRADES =
      "@Uses(max = 2) interface UpToTwo {} @Uses(max = 4) interface UpToFour {} @Uses(min = 1, max = 3) interface OneToThree {}";
  private static final List<String> NAMES =
      List.of(
          "Once",
          "Twice",
          "AtMostOnce",
          "AtLeastOnce",
          "UpToTwo",
          "UpToFour",
          "UpToFour",
          "OneToThree");

  /** What may be written at a point: the boxes in scope, and the jumps that have a target. */
  private record Context(List<String> boxes, List<String> jumps, boolean inLambda) {
    Context withJumps(String... more) {
      return new Context(boxes, Stream.concat(jumps.stream(), Stream.of(more)).toList(), inLambda);
    }
  }

  private final Random random;
  private final String reassignedGrade;
  private int names;

  ScriptWriter(Random random) {
    this.random = random;
    this.reassignedGrade = any(NAMES);
  }

  String body() {
    boolean reassigned = random.nextInt(3) == 0;
    Context context =
        new Context(List.of(reassigned ? "v" : "a"), List.of("return;", "throw t.oops();"), false);
    return "var %s = t.box(%s.class); %s"
        .formatted(context.boxes.get(0), reassignedGrade, block(context, 3));
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String block(Context context, int depth) {
    StringBuilder code = new StringBuilder("{ ");
    for (int i = random.nextInt(3) == 0 ? 2 : 1; i > 0; i--) {
      code.append(
          depth == 0 || random.nextInt(4) == 0 ? simple(context) : compound(context, depth));
      code.append(' ');
    }
    return code.append('}').toString();
  }

  private String simple(Context context) {
    if (context.boxes.isEmpty()) {
      return "t.risk();";
    }
    String box = any(context.boxes);
    String action =
        switch (random.nextInt(16)) {
          case 0 -> "#.extract().use();";
          case 1 -> "{ var p% = #.copy(); p%.first().use(); p%.second().use(); }";
          case 2 -> "#.discard();";
          case 3, 4 -> "t.take(#);";
          case 5 -> box.equals("v") ? "v = t.box(" + reassignedGrade + ".class);" : "#.grade();";
          case 6 -> box.equals("v") ? "v = v.map(m% -> m%);" : "t.flip();";
          case 7, 8, 9 -> "t.risk();";
          case 10 -> context.inLambda ? "t.risk();" : "t.io();";
          default -> "#.get().use();";
        };
    return action.replace("#", box).replace("%", "" + names++);
  }

  private String condition(Context context) {
    return context.boxes.isEmpty() || random.nextInt(6) > 0
        ? "t.flip()"
        : any(List.of(
                "t.flip() && #", "# && t.flip()", "!(t.flip() || #)", "(t.flip() ? # : false)"))
            .replace("#", any(context.boxes) + ".get().use()");
  }

  private String compound(Context context, int depth) {
    Supplier<String> inner = () -> block(context, depth - 1);
    String name = "n" + names++;
    Supplier<String> round =
        () ->
            block(
                context.withJumps(
                    "break;", "continue;", "break " + name + ";", "continue " + name + ";"),
                depth - 1);
    return switch (random.nextInt(15)) {
      case 0 -> "if (" + condition(context) + ") " + inner.get();
      case 1, 2 -> "if (" + condition(context) + ") " + inner.get() + " else " + inner.get();
      case 3, 4 -> "if (t.flip()) { " + inner.get() + any(context.jumps) + " }";
      case 5 -> name + ": while (t.flip() && " + condition(context) + ") " + round.get();
      case 6 -> name + ": do " + round.get() + " while (t.flip());";
      case 7 -> "#: for (int # = 0; # < 2; #++) ".replace("#", name) + round.get();
      // A jump out of the finally block would swallow a refusal, so that is noted first.
      case 8, 9 ->
          "try %s catch (GradeException %s) { throw t.refused(%s); } finally %s"
              .formatted(inner.get(), name, name, inner.get());
      case 10 -> "try " + inner.get() + " catch (Trial.Oops " + name + ") " + inner.get();
      case 11 ->
          "try { %s t.io(); } catch (IOException %s) %s".formatted(inner.get(), name, inner.get());
      case 12 ->
          "switch (t.pick()) { case 0: %s %s %s %s }"
              .formatted(
                  inner.get(),
                  any(List.of("break;", "")),
                  any(List.of("case 1:", "default:")),
                  block(context.withJumps("break;"), depth - 1));
      case 13 -> lambda(context, depth);
      default -> local(context, depth, name);
    };
  }

  private String lambda(Context context, int depth) {
    Context inside =
        new Context(
            context.boxes.stream().filter(box -> !box.equals("v")).toList(),
            List.of("return;", "throw t.oops();"),
            true);
    return "t.%s(() -> %s);"
        .formatted(any(List.of("once", "maybe", "twice", "often")), block(inside, depth - 1));
  }

  private String local(Context context, int depth, String name) {
    String value =
        context.boxes.isEmpty() || random.nextBoolean()
            ? "t.box(" + any(NAMES) + ".class)"
            : any(context.boxes);
    Context inside =
        new Context(
            Stream.concat(context.boxes.stream(), Stream.of(name, name)).toList(),
            context.jumps,
            context.inLambda);
    return "{ var %s = %s; t.local(%s); %s }"
        .formatted(name, value, name, block(inside, depth - 1));
  }
}

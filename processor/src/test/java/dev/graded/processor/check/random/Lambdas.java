package dev.graded.processor.check.random;

import java.util.function.Supplier;

/** Writes the lambdas and method references that capture a value. */
final class Lambdas {
  private static final String[] ONCE = {
    "t.once(() -> { BODY });", "t.direct().execute(() -> { BODY });"
  };
  private static final String[] PERHAPS = {
    "t.text().map(NAME -> { BODY return NAME; });",
    "t.text().orElseGet(() -> { BODY return \"\"; });"
  };
  private static final String OFTEN = "t.often(() -> { BODY });";

  private final ResourceWriter writer;

  Lambdas(ResourceWriter writer) {
    this.writer = writer;
  }

  String looking(Value value, Site site) {
    Dice dice = writer.dice;
    String call = dice.any(dice.any(ONCE), dice.any(PERHAPS), OFTEN);
    return passed(call, value, () -> writer.look(value, site.lambda()));
  }

  String spending(Value value, Site site) {
    Dice dice = writer.dice;
    if (dice.oneIn(2)) {
      return dice.oneIn(3) ? storedToSpend(value, site) : storedToLook(value, site);
    }
    String right = dice.any(value.kind().equals(Kind.COUPON) ? PERHAPS : ONCE);
    String call = dice.unlessSlip(right, dice.any(PERHAPS), OFTEN);
    return writer.moved(value, passed(call, value, () -> writer.spend(value, site.lambda())), site);
  }

  private String passed(String call, Value value, Supplier<String> body) {
    return writer.markedIfEnding(
        () -> call.replace("NAME", writer.dice.name()).replace("BODY", body.get()),
        code -> Hidden.taking(value.text(), code));
  }

  private String storedToLook(Value value, Site site) {
    Dice dice = writer.dice;
    String task = dice.name();
    String function =
        value.kind().equals(Kind.RES) && dice.oneIn(2)
            ? value.in("#::look")
            : "() -> { " + writer.glance(value, site.lambda()) + " }";
    String store =
        dice.any(
            "Runnable # = F;",
            "Runnable #; if (t.flip()) # = F; else # = () -> {};",
            "Runnable # = () -> {}; if (t.flip()) # = F;",
            "Runnable # = t.flip() ? F : () -> {};",
            "Runnable #x = F; Runnable # = #x;");
    String run = task + ".run();";
    String spent = writer.spend(value, site);
    return "{ %s %s }"
        .formatted(
            store.replace("#", task).replace("F", function),
            dice.slip() || dice.oneIn(8) ? spent + " " + run : run + " " + spent);
  }

  private String storedToSpend(Value value, Site site) {
    Dice dice = writer.dice;
    String task = dice.name();
    String run = Hidden.taking(value.text(), task + ".run();");
    String between =
        dice.slip() ? writer.end(value, site) : writer.interruption(writer.owing(site));
    return "{ @Linear Runnable %s = () -> { %s }; %s }"
        .formatted(
            task,
            writer.end(value, site.lambda()),
            Hidden.scope(value.text(), between + " " + dice.unlessSlip(run, "", run + run)));
  }
}

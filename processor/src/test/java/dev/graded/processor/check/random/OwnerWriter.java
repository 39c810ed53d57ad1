package dev.graded.processor.check.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/** Writes a strict class that owns fields, and the hidden code that takes one through its life. */
final class OwnerWriter {
  private static final Site ANYWHERE = new Site(true, false, false, 0);
  private static final Site QUIET = ANYWHERE.lambda();

  /**
   * The rules count a field within one method, which may take it to be open. So the life stops once
   * a field is left ended. An end that throws need not have ended every field.
   */
  private static final String LIFE =
      "public static void m%1$d(Library t) throws IOException { var c = new C%1$d(t%2$s);"
          + " for (int i = 0; i < 2 && !t.anyEnded(c.all()) && t.flip(); i++)"
          + " try { c.step(); } catch (IOException | Oops e) {}"
          + " if (t.anyEnded(c.all())) t.unowed(c.all());"
          + " else try { %3$s } catch (Exception e) { t.unowed(c.all()); throw e; } }";

  private enum Origin {
    INITIALISER,
    PARAMETER,
    CONSTRUCTOR
  }

  private final Dice dice;
  private final ResourceWriter writer;
  private final List<Value> owned = new ArrayList<>();
  private final StringBuilder members = new StringBuilder();
  private final StringBuilder parameters = new StringBuilder();
  private final StringBuilder arguments = new StringBuilder();
  private final StringBuilder given = new StringBuilder();
  private final StringBuilder made = new StringBuilder();
  private Value borrowed;

  /** The rules object to a class with no close only if it ends the field nowhere else either. */
  private final boolean neverEnds;

  OwnerWriter(Dice dice) {
    this.dice = dice;
    this.writer = new StrictWriter(dice);
    this.neverEnds = dice.oneIn(3) && dice.slip();
  }

  String program(int number) {
    // A field that is made in the constructor comes last, since all before it are open by then.
    addField("f", anyOrigin());
    if (dice.oneIn(2)) {
      addField("g", made.isEmpty() ? anyOrigin() : Origin.CONSTRUCTOR);
    }
    if (dice.oneIn(4)) {
      addBorrowedField();
    }
    String check = dice.oneIn(2) ? guarded(dice.any("t.io();", "t.risk(); t.io();")) : "";
    members.append(
        "C%d(Library t%s) throws IOException { this.t = t; %s } "
            .formatted(number, parameters, Hidden.scope("all()", given + " " + made + check)));
    String step = step();
    members.append("void step() throws IOException { " + step + " } ");
    String ends = neverEnds ? "" : addEnds();
    String all = owned.stream().map(Value::text).collect(joining(", "));
    return Hidden.code(LIFE.formatted(number, arguments, ends))
        + "@Strict static class C%d %s{ private final Library t; %s%s }"
            .formatted(
                number,
                neverEnds ? "" : "implements AutoCloseable ",
                members,
                Hidden.code("Object[] all() { return new Object[] {" + all + "}; }"));
  }

  private Origin anyOrigin() {
    return dice.any(List.of(Origin.values()));
  }

  private void addField(String name, Origin origin) {
    Kind kind = dice.any(List.of(Kind.RES, Kind.RES, Kind.PIPE, Kind.STREAM));
    members.append(dice.oneIn(4) ? "@Linear " : "").append("private " + kind.type() + " " + name);
    members.append(origin == Origin.INITIALISER ? " = " + kind.maker() + "; " : "; ");
    if (origin == Origin.PARAMETER) {
      parameters.append(", @Linear " + kind.type() + " " + name);
      arguments.append(", " + kind.maker());
      given.append("this.# = #; ".replace("#", name));
    } else if (origin == Origin.CONSTRUCTOR) {
      String maker = writer.choose(kind.makers(), ANYWHERE);
      String assign = name + " = " + maker + "; ";
      made.append(kind.makers().contains("!" + maker) ? guarded(assign) : assign);
      made.append(dice.oneIn(2) ? dice.unlessSlip("", name + " = " + kind.maker() + "; ") : "");
    }
    // In the constructor the bare name would be the parameter.
    owned.add(
        new Value(
            origin == Origin.PARAMETER || dice.oneIn(2) ? "this." + name : name, kind, false));
  }

  private void addBorrowedField() {
    borrowed = new Value("shared", Kind.RES, false);
    members.append("@Borrowed private Res shared; ");
    parameters.append(", @Borrowed Res shared");
    arguments.append(", t.lent()");
    given.append("this.shared = shared; ");
  }

  /** Code of the constructor that may throw, with the clean-up of the fields so far. */
  private String guarded(String code) {
    if (owned.isEmpty() || neverEnds || dice.slip()) {
      return code;
    }
    String cleanUp =
        owned.stream()
            .map(field -> dice.unlessSlip(field.in("t.quietly(#);"), ""))
            .collect(joining(" "));
    return "try { %s } catch (IOException e) { %s throw e; } ".formatted(code, cleanUp);
  }

  private String step() {
    Value field = dice.any(owned);
    String assign = field + " = " + writer.choose(field.kind().makers(), ANYWHERE) + ";";
    return switch (neverEnds ? 0 : dice.roll(6)) {
      case 0 -> writer.glance(borrowed == null ? field : borrowed, ANYWHERE);
      case 1 ->
          writer.bind(
              field.kind(), field.text(), old -> assign + " " + perhaps(writer.end(old, ANYWHERE)));
      case 2 ->
          writer.bind(
              field.kind(),
              field.kind().maker(),
              next ->
                  perhaps(writer.end(field, dice.slip() ? ANYWHERE : QUIET))
                      + next.in(" " + field + " = #;"));
      default ->
          perhaps(release(field))
              + dice.unlessSlip(" ", " " + writer.glance(field, ANYWHERE) + " ")
              + assign;
    };
  }

  /** Adds close and perhaps another end, and gives the code that calls one of them. */
  private String addEnds() {
    members.append(ending("@Override public void close()"));
    if (!dice.oneIn(3)) {
      return "c.close();";
    }
    members.append(ending("@Consumes void abort()"));
    return "if (t.flip()) c.close(); else c.abort();";
  }

  private String ending(String signature) {
    StringBuilder body = new StringBuilder();
    for (Value field : owned) {
      String end = release(field);
      body.append(dice.slip() ? end + " " + writer.end(field, ANYWHERE) : perhaps(end)).append(' ');
    }
    if (borrowed != null && dice.slip()) {
      body.append(writer.end(borrowed, ANYWHERE));
    }
    return signature + " throws IOException { " + body + "} ";
  }

  /** Ends the field, directly or through a new helper. */
  private String release(Value field) {
    String end = writer.end(field, ANYWHERE);
    if (dice.oneIn(2)) {
      return end;
    }
    String helper = "release" + dice.name() + "()";
    members.append("private void " + helper + " throws IOException { " + perhaps(end) + " } ");
    return helper + ";";
  }

  private String perhaps(String statement) {
    return dice.unlessSlip(statement, "", "if (t.flip()) { " + statement + " }");
  }
}

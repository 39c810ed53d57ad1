package dev.graded.processor.check.random;

import dev.graded.processor.check.random.Kind.Closeable;
import dev.graded.processor.check.random.Kind.Parts;

/** Writes the ways in which careful people end a value, each with the slips that it invites. */
final class Idioms {
  private final ResourceWriter writer;

  Idioms(ResourceWriter writer) {
    this.writer = writer;
  }

  private Dice dice() {
    return writer.dice;
  }

  /** Ends a value of any kind, whichever way the code goes. */
  String onEveryPath(Value value, Site site) {
    return switch (dice().roll(6)) {
      case 0 ->
          "try { %s } finally { %s }".formatted(writer.look(value, site), writer.end(value, site));
      case 1 -> successFlag(value, site);
      case 2 -> doneFlag(value, site);
      case 3 -> earlyExit(value, site);
      default -> endedAgainOnFailure(value, site);
    };
  }

  private String successFlag(Value value, Site site) {
    String flag = dice().name();
    String set = flag + " = true;";
    String work = writer.look(value, site);
    String end = writer.end(value, site);
    String success =
        value.kind().equals(Kind.RES) && site.mayReturn() && dice().oneIn(2)
            ? value
                .in("if (t.flip()) { %s /*t.returned(#);*/ return #; }")
                .formatted(dice().unlessSlip(set, ""))
            : dice().unlessSlip(dice().any(end + " " + set, set + " " + end), end, set);
    return "{ boolean %s = false; try { %s %s } finally { if (%s%s) { %s } } }"
        .formatted(flag, work, success, dice().unlessSlip("!", ""), flag, writer.end(value, site));
  }

  private String doneFlag(Value value, Site site) {
    String flag = dice().name();
    return "{ boolean # = false; %s { %s # = true; } %s if (%s#) { %s } }"
        .formatted(
            dice()
                .unlessSlip(
                    dice().any("if (t.flip())", "while (!# && t.flip())"), "while (t.flip())"),
            writer.spend(value, site),
            dice().unlessSlip("", "if (t.flip()) # = !#;", "# |= t.flip();", "# = t.flip();"),
            dice().unlessSlip("!", ""),
            writer.spend(value, site))
        .replace("#", flag);
  }

  private String earlyExit(Value value, Site site) {
    String label = dice().name();
    String jump = site.mayReturn() && dice().oneIn(2) ? "return null;" : "break " + label + ";";
    return "%s: { %s (t.flip()) { %s %s } %s }"
        .formatted(
            label,
            dice().any("if", "while"),
            writer.spend(value, site),
            dice().unlessSlip(jump, ""),
            writer.spend(value, site));
  }

  /** A failed commit and then a rollBack, and its like. */
  private String endedAgainOnFailure(Value value, Site site) {
    String failure = dice().name();
    Site tried = site.owing(true);
    boolean rethrows = !site.inLambda() && site.mayThrow() && dice().oneIn(2);
    return "try { %s %s %s %s } catch (%s %s) { %s %s }"
        .formatted(
            writer.look(value, tried),
            site.inLambda() ? "t.risk();" : "t.io();",
            value.kind().equals(Kind.RES) && dice().oneIn(2)
                ? writer.ending(value.in("#.commit();"))
                : writer.end(value, tried),
            dice().unlessSlip("", "t.risk();"),
            site.inLambda() ? "Oops" : dice().unlessSlip("IOException | Oops", "Oops"),
            failure,
            writer.spend(value, site),
            rethrows ? "/*t.thrown(#);*/ throw #;".replace("#", failure) : "");
  }

  /** Ends a value in a way that only a resource allows, if it is one. */
  String ofResources(Value value, Site site) {
    if (canTry(value.kind(), site) && (!value.kind().equals(Kind.RES) || dice().oneIn(3))) {
      return tryWithResources(value.kind(), value.text(), site);
    }
    if (!value.kind().equals(Kind.RES)) {
      return onEveryPath(value, site);
    }
    return switch (dice().roll(7)) {
      case 5 ->
          site.mayReturn() && !site.inLambda() && dice().oneIn(2)
              ? overruledReturn(value)
              : overruledYield(value, site);
      case 6 -> reassignedByALaterOperand(value, site);
      case 0 -> writer.ending(value.in("/*t.stored(#);*/ t.kept = #; ")) + writer.look(value, site);
      case 1 ->
          writer.ending(
              value.in(
                  dice()
                      .unlessSlip(
                          "t.relay(t.lent(), #);",
                          "t.relay(#.limit(), #);",
                          "t.relay(t.flip() ? # : t.lent(), #);")));
      case 2 -> eitherOfTwo(value, site);
      default ->
          "if (t.flip()) { %s } if (%s%s.isClosed()) { %s }"
              .formatted(
                  writer.spend(value, writer.owing(site)),
                  dice().unlessSlip("!", "", "t.flip() || !", "t.flip() && !"),
                  value,
                  writer.spend(value, site));
    };
  }

  /** A finally block may jump away from a return, and the value is then still to be ended. */
  private String overruledReturn(Value value) {
    String label = dice().name();
    String close = dice().unlessSlip(writer.ending(value.in("#.close();")), "");
    String jump = dice().any("return null;", "break " + label + ";");
    return writer
        .ending(
            value.in(
                "%s: { if (t.flip()) try { /*t.returned(#);*/ return #; } finally { if (t.flip()) { /*t.returned(null);*/ %s %s } } #.close(); }"))
        .formatted(label, close, jump);
  }

  private String overruledYield(Value value, Site site) {
    String other =
        "%s yield new Res();"
            .formatted(dice().unlessSlip(writer.ending(value.in("#.close();")), ""));
    return writer.bind(
        Kind.RES,
        value
            .in(
                "switch (0) { default -> { try { yield (Res) #; } finally { if (t.flip()) { %s } } } }")
            .formatted(other),
        result -> writer.end(result, site));
  }

  /** The first argument is what the variable had before the second one assigned it. */
  private String reassignedByALaterOperand(Value value, Site site) {
    Value local = new Value(dice().name(), Kind.RES, false);
    return writer.declare(
        "Res",
        local,
        value.text(),
        unused ->
            writer.ending(
                    local.in(
                        dice()
                            .any(
                                "t.relay(#, # = new Res());",
                                "t.relay(#.limit(), # = new Res());")))
                + " "
                + writer.end(dice().slip() ? local : value, site));
  }

  private String eitherOfTwo(Value first, Site site) {
    return writer.bind(
        Kind.RES,
        "new Res()",
        second ->
            writer.bind(
                Kind.RES,
                "t.flip() ? " + first + " : " + second,
                either ->
                    String.join(
                        " ",
                        writer.look(either, writer.owing(site)),
                        writer.end(dice().slip() ? either : first, writer.owing(site)),
                        dice().unlessSlip("", either.in("#.look();")),
                        writer.end(second, site))));
  }

  boolean canTry(Kind kind, Site site) {
    return kind.inside() instanceof Closeable closeable
        && !(closeable.closeDeclares() && site.inLambda());
  }

  String tryWithResources(Kind kind, String initialiser, Site site) {
    Value inner = new Value(dice().name(), kind, true);
    String header = kind.type() + " " + inner + " = " + initialiser;
    // Two names that are no wrapper and its argument would close the one resource twice.
    var wrappers =
        ((Closeable) kind.inside())
            .aliases().stream().filter(alias -> !alias.startsWith("#") || dice().slip()).toList();
    String wrapper = dice().oneIn(3) ? writer.choose(wrappers, site) : null;
    Value outer = wrapper == null ? inner : new Value(dice().name(), kind, true);
    String body = writer.look(outer, site.deeper());
    if (kind.equals(Kind.RES) && dice().oneIn(2)) {
      body += outer.in(dice().any(" #.commit();", " if (t.flip()) #.rollBack();"));
    }
    if (dice().slip()) {
      body += " " + writer.end(dice().oneIn(2) ? inner : outer, site);
    }
    body = Hidden.beforeImplicitClose(inner.text(), body);
    if (wrapper != null) {
      header += "; " + kind.type() + " " + outer + " = " + inner.in(wrapper);
      body = Hidden.beforeImplicitClose(outer.text(), body);
    }
    return writer.ending("try (" + header + ") { " + body + " }");
  }

  String nullUntilMade(Kind kind, String maker, Site site) {
    return writer.declare(
        kind.type(),
        new Value(dice().name(), kind, false),
        "null",
        local ->
            local
                .in("try { %s # = %s; %s } finally { if (# != null%s) { %s } }")
                .formatted(
                    writer.interruption(site),
                    maker,
                    writer.look(local, site.deeper()),
                    dice().unlessSlip("", " && t.flip()"),
                    writer.end(local, site)));
  }

  String reassigned(Value value, Site site) {
    return writer.declare(
        value.kind().type(),
        new Value(dice().name(), value.kind(), false),
        value.text(),
        local ->
            "%s (t.flip()) { %s } %s"
                .formatted(
                    dice().any("if", "while"), renew(local, site), writer.spend(local, site)));
  }

  private String renew(Value local, Site site) {
    String assign = local + " = " + local.kind().maker() + ";";
    if (local.kind().equals(Kind.RES) && dice().oneIn(3)) {
      return local.in(dice().any("# = #.limit();", "# = new Wrap(#);"));
    }
    Site owing = writer.owing(site);
    if (local.kind().inside() instanceof Parts parts && !parts.constructors().isEmpty()) {
      Value bound = new Value(dice().name(), parts.constructors().get(0), true);
      String round = "{ " + assign + " " + writer.spend(bound, owing) + " }";
      return "if (%s instanceof %s %s) { %s }"
          .formatted(
              local,
              bound.kind().type(),
              bound,
              Hidden.scope(bound.text(), dice().unlessSlip("", "while (t.flip()) ") + round));
    }
    return dice().oneIn(2)
        ? writer.spend(local, site) + " " + dice().unlessSlip(assign, "", assign + " " + assign)
        : writer.bind(local.kind(), local.text(), old -> assign + " " + writer.spend(old, owing));
  }
}

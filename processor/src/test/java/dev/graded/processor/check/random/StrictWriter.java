package dev.graded.processor.check.random;

import dev.graded.processor.check.random.Kind.Items;
import java.util.List;
import java.util.function.Supplier;

/** Writes a strict method, which has containers and unmarked resources too. */
final class StrictWriter extends ResourceWriter {
  private static final List<Kind> ITEMS =
      List.of(Kind.RES, Kind.RES, Kind.RES, Kind.TOKEN, Kind.PIPE);

  StrictWriter(Dice dice) {
    super(dice);
  }

  @Override
  boolean isStrict() {
    return true;
  }

  @Override
  Kind anyKind() {
    return switch (dice.roll(14)) {
      case 0, 1 -> Kind.PIPE;
      case 2, 3, 4 -> Kind.STREAM;
      case 5 -> Containers.list(dice.any(ITEMS));
      case 6 -> Containers.map(dice.any(ITEMS));
      case 7 -> Containers.optional(dice.any(ITEMS));
      case 8 -> dice.any(List.of(Containers.ARRAY, Containers.POOL));
      default -> super.anyKind();
    };
  }

  @Override
  boolean isOwedUnmarked(Kind kind) {
    return !kind.equals(Kind.STREAM) && !(kind.inside() instanceof Items);
  }

  @Override
  String look(Value value, Site site) {
    return visits(value) ? inside(value, site.deeper(), false) : super.look(value, site);
  }

  @Override
  String spend(Value value, Site site) {
    if (site.depth() > 0 && ITEMS.contains(value.kind()) && dice.oneIn(6)) {
      return collected(value, site.deeper());
    }
    return visits(value) ? inside(value, site.deeper(), true) : super.spend(value, site);
  }

  private boolean visits(Value value) {
    return value.kind().inside() instanceof Items && dice.oneIn(2);
  }

  @Override
  String inside(Value value, Site site, boolean spending) {
    if (!(value.kind().inside() instanceof Items items)) {
      return super.inside(value, site, spending);
    }
    String visit = dice.any(items.visits());
    if (items.item().equals(Kind.RES) && visit.contains("($ -> BODY)") && dice.oneIn(2)) {
      String reference =
          value.in(visit.replace("$ -> BODY", spending ? "Res::close" : "Res::look"));
      return moved(value, spending ? ending(reference) : reference, site);
    }
    Value item = new Value(dice.name(), items.item(), true);
    boolean lambda = visit.contains("->");
    // While one item is spent, those after it are still owed.
    Site within = lambda ? site.lambda() : spending ? owing(site) : site;
    Supplier<String> body =
        () ->
            (spending ? spend(item, within) : look(item, within))
                + (visit.startsWith("for") ? dice.unlessSlip("", " if (t.flip()) break;") : "");
    String code =
        markedIfEnding(
            () ->
                value.in(visit).replace("$", item.text()).replace("BODY", "{ " + body.get() + " }"),
            all -> lambda ? Hidden.taking(value.text(), all) : Hidden.scope(value.text(), all));
    return moved(value, code, site);
  }

  /** Puts the value into a new container, which is then spent in its place. */
  private String collected(Value value, Site site) {
    Kind item = value.kind();
    if (dice.oneIn(3)) {
      Kind optional = Containers.optional(item);
      String maker = "Optional.<" + item.type() + ">of(" + value + ")";
      return moved(value, ending(bind(optional, maker, all -> lookThenSpend(all, site))), site);
    }
    boolean list = !dice.oneIn(3);
    Value all = new Value(dice.name(), list ? Containers.list(item) : Containers.map(item), true);
    String add = all + (list ? ".add(#);" : ".put(t.key(), #);");
    String more = add.replace("#", item.maker());
    String scope =
        String.join(
            " ",
            ending(value.in(dice.unlessSlip(add, add + " " + add))),
            dice.any("", "while (t.flip()) " + more),
            list && dice.oneIn(3) ? copied(all, site) : lookThenSpend(all, site),
            dice.unlessSlip("", more));
    String empty = list ? "new ArrayList<>()" : "new LinkedHashMap<>()";
    return moved(value, declare(all.kind().type(), all, empty, unused -> scope), site);
  }

  /** Spends the items of a list through another, into which they were moved in bulk. */
  private String copied(Value all, Site site) {
    Value copy = new Value(dice.name(), all.kind(), true);
    return declare(
        all.kind().type(),
        copy,
        "new ArrayList<>()",
        unused ->
            copy
                + ".addAll("
                + all
                + "); "
                + inside(copy, site, true)
                + (dice.oneIn(4) ? " " + inside(all, site, true) : ""));
  }
}

package dev.graded.processor.check.random;

import dev.graded.processor.check.random.Kind.Closeable;
import dev.graded.processor.check.random.Kind.Parts;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Writes a method over resources, boxes and their holders, on one line. Slips apart, {@link #look}
 * leaves a value as it was and {@link #spend} ends it once, and each is written in terms of both.
 */
class ResourceWriter {
  private static final List<Kind> KINDS =
      List.of(
          Kind.RES,
          Kind.RES,
          Kind.RES,
          Kind.RES,
          Kind.RES,
          Kind.TOKEN,
          Kind.COUPON,
          Kind.DUO,
          Kind.MSG,
          Kind.OFFER,
          Kind.SLOT);

  final Dice dice;
  private final Idioms idioms = new Idioms(this);
  private final Lambdas lambdas = new Lambdas(this);
  private int endings;

  ResourceWriter(Dice dice) {
    this.dice = dice;
  }

  String program(int number) {
    Site site = new Site(true, true, false, dice.any(List.of(1, 1, 2, 2, 3)));
    Value given = new Value("a", anyKind(), true);
    String declared = given.kind().type() + " a";
    String made = given.kind().maker();
    if (dice.oneIn(2)) {
      return method(number, "", "", life(site));
    }
    if (dice.oneIn(4)) {
      return method(
          number, ", @Borrowed " + declared, ", t.borrowed(" + made + ")", look(given, site));
    }
    String body = Hidden.scope("a", lookThenSpend(given, site));
    if (isOwedUnmarked(given.kind())) {
      return method(number, ", " + declared, ", " + made, body);
    }
    return dice.oneIn(2)
        ? method(number, ", @Linear " + declared, ", " + made, body)
        : method(number, ", " + declared, ", t.unowed(" + made + ")", body);
  }

  /** The method, and the hidden caller that ends its result. */
  private String method(int number, String parameter, String argument, String body) {
    return Hidden.code(
            "public static void m%d(Library t) throws IOException { t.hand(f%<d(t%s)); }"
                .formatted(number, argument))
        + "%s static Res f%d(Library t%s) throws IOException { %s return null; }"
            .formatted(isStrict() ? "@Strict" : "", number, parameter, body);
  }

  boolean isStrict() {
    return false;
  }

  Kind anyKind() {
    return dice.any(KINDS);
  }

  /** Whether a parameter of this kind is owed with no annotation. */
  boolean isOwedUnmarked(Kind kind) {
    return true;
  }

  /** The site within the scope of a value that is yet to be ended. */
  final Site owing(Site site) {
    return site.owing(!isStrict());
  }

  /** Declares a new value, and does with it all that is owed. */
  private String life(Site site) {
    Kind kind = anyKind();
    String maker = choose(kind.makers(), site);
    return switch (dice.roll(10)) {
      case 0 -> bind(Kind.RES, dice.any("t.lent()", "t.getShared()"), lent -> look(lent, site));
      case 1 -> idioms.nullUntilMade(kind, maker, site);
      case 2, 3 ->
          idioms.canTry(kind, site)
              ? idioms.tryWithResources(kind, maker, site)
              : bind(kind, maker, made -> spend(made, site));
      default -> bind(kind, maker, made -> lookThenSpend(made, site));
    };
  }

  final String lookThenSpend(Value value, Site site) {
    return (dice.oneIn(2) ? look(value, owing(site).deeper()) + " " : "") + spend(value, site);
  }

  /** Declares a local, and writes its scope. */
  final String bind(Kind kind, String initialiser, Function<Value, String> scope) {
    // With var, a wrapper would get a type of its own, which some patterns do not fit.
    boolean exact = !(kind.inside() instanceof Closeable) || !initialiser.contains("new ");
    Value local = new Value(dice.name(), kind, true);
    return declare(exact && dice.oneIn(2) ? "var" : kind.type(), local, initialiser, scope);
  }

  final String declare(
      String type, Value local, String initialiser, Function<Value, String> scope) {
    return "{ %s %s = %s; %s }"
        .formatted(type, local, initialiser, Hidden.scope(local.text(), scope.apply(local)));
  }

  /** One of the templates that suit the site, or null if none does. */
  final String choose(List<String> templates, Site site) {
    boolean mayDeclare = !site.inLambda() && (site.mayThrow() || dice.slip());
    List<String> fit = templates.stream().filter(t -> mayDeclare || !t.startsWith("!")).toList();
    return fit.isEmpty() ? null : dice.any(fit).replaceFirst("^!", "");
  }

  /** One statement that looks at the value. */
  final String glance(Value value, Site site) {
    return value.in(choose(value.kind().looks(), site));
  }

  /** One statement that ends the value. */
  final String end(Value value, Site site) {
    return ending(value.in(choose(value.kind().ends(), site)));
  }

  final String ending(String statement) {
    endings++;
    return statement;
  }

  /** Writes code, and marks it only if something is ended in it, whether or not by a slip. */
  final String markedIfEnding(Supplier<String> code, Function<String, String> mark) {
    int before = endings;
    String written = code.get();
    return endings > before ? mark.apply(written) : written;
  }

  String look(Value value, Site site) {
    if (dice.oneIn(2) && dice.slip()) {
      return end(value, site);
    }
    if (site.depth() <= 0) {
      return dice.oneIn(4) ? interruption(site) : glance(value, site);
    }
    Site inner = site.deeper();
    return switch (dice.roll(9)) {
      case 0 -> dice.any("if", "while") + " (t.flip()) { " + look(value, inner) + " }";
      case 1 -> look(value, inner) + " " + look(value, inner);
      case 2 ->
          value.kind().inside() instanceof Closeable
              ? bind(value.kind(), anotherName(value, site), name -> look(name, inner))
              : inside(value, inner, false);
      case 3 -> value.fixed() ? lambdas.looking(value, inner) : look(value, inner);
      case 4 -> site.inLambda() ? look(value, inner) : life(inner) + " " + look(value, inner);
      case 5 ->
          "try { %s t.risk(); } catch (Oops %s) { %s }"
              .formatted(look(value, inner), dice.name(), look(value, inner));
      default -> inside(value, inner, false);
    };
  }

  String spend(Value value, Site site) {
    if (dice.slip()) {
      return switch (dice.roll(5)) {
        case 0 -> glance(value, site);
        case 1 -> dice.any("if", "while") + " (t.flip()) { " + spend(value, site) + " }";
        case 2 -> spend(value, site) + " " + look(value, site.deeper());
        case 3 -> spend(value, site.deeper()) + " " + spend(value, site);
        default ->
            "try { t.risk(); %s } catch (Oops %s) {}".formatted(spend(value, site), dice.name());
      };
    }
    boolean hasParts = value.kind().inside() instanceof Parts;
    if (site.depth() <= 0) {
      return hasParts && site.depth() > -2 && !dice.oneIn(3)
          ? inside(value, site.deeper(), true)
          : end(value, site);
    }
    Site inner = site.deeper();
    return switch (dice.roll(hasParts ? 16 : 12)) {
      case 0 ->
          "if (t.flip()) { %s } else { %s }".formatted(spend(value, inner), spend(value, inner));
      case 1 ->
          bind(value.kind(), anotherName(value, site), name -> underEither(value, name, inner));
      case 2 -> intoHolder(value, inner);
      case 3, 4 -> value.fixed() ? lambdas.spending(value, inner) : spend(value, inner);
      case 5 -> idioms.reassigned(value, inner);
      case 6, 7, 8 -> idioms.onEveryPath(value, inner);
      case 9, 10 -> idioms.ofResources(value, inner);
      default -> inside(value, inner, true);
    };
  }

  /** Something that may cut the method short. */
  final String interruption(Site site) {
    return choose(
        site.inLambda() || !(site.mayReturn() || dice.slip())
            ? List.of("t.risk();", "!t.io();", "!if (t.flip()) throw t.refusal();")
            : List.of("if (t.flip()) return null;", "!t.io();"),
        site);
  }

  private String anotherName(Value value, Site site) {
    String alias =
        value.kind().inside() instanceof Closeable closeable && dice.oneIn(2)
            ? choose(closeable.aliases(), site)
            : null;
    return value.in(
        alias != null
            ? alias
            : dice.any("#", "#", value.cast(value.kind()).text(), "t.flip() ? # : #"));
  }

  private String underEither(Value first, Value second, Site site) {
    boolean resource = first.kind().inside() instanceof Closeable;
    Supplier<Value> either = () -> resource && dice.oneIn(2) ? first : second;
    String code = look(either.get(), owing(site)) + " " + spend(either.get(), site);
    return dice.slip() ? code + " " + look(dice.any(List.of(first, second)), site) : code;
  }

  String intoHolder(Value value, Site site) {
    Kind from = value.kind();
    Kind to;
    if (from.equals(Kind.RES)) {
      to = dice.any(List.of(Kind.DUO, Kind.MSG, Kind.SLOT));
    } else if (from.equals(Kind.TOKEN)) {
      to = Kind.MSG;
    } else if (from.equals(Kind.COUPON)) {
      to = Kind.OFFER;
    } else {
      return inside(value, site, true);
    }
    String maker = to.maker().replace(from.maker(), "#");
    if (to.equals(Kind.DUO)) {
      maker = dice.unlessSlip("new Duo(#, new Res())", maker);
    } else if (to.equals(Kind.SLOT)) {
      maker = dice.unlessSlip("(Slot) new Full(#)", maker);
    }
    return moved(
        value, ending(bind(to, value.in(maker), holder -> lookThenSpend(holder, site))), site);
  }

  /** Gives code that has moved the value, after which a slip turns to its old name. */
  final String moved(Value value, String code, Site site) {
    return dice.slip() ? code + " " + look(value, site) : code;
  }

  /** Looks at or spends a value by way of its parts or subtypes, if it has any. */
  String inside(Value value, Site site, boolean spending) {
    Function<Value, String> treat = each -> spending ? spend(each, site) : look(each, site);
    if (value.kind().equals(Kind.RES)) {
      Value safe = new Value(dice.name(), Kind.RES, true);
      String then =
          dice.oneIn(2)
              ? safe.in("#.look(); ") + treat.apply(value)
              : treat.apply(safe.cast(Kind.RES));
      return "if (%s instanceof SafeRes %s) { %s } else { %s }"
          .formatted(value, safe, Hidden.scope(safe.text(), then), treat.apply(value));
    }
    if (!(value.kind().inside() instanceof Parts parts)) {
      return treat.apply(value);
    }
    if (!parts.constructors().isEmpty() && (parts.parts().isEmpty() || dice.oneIn(2))) {
      return byConstructor(value, parts.constructors(), treat);
    }
    StringBuilder code = new StringBuilder();
    for (int left = parts.parts().size() - 1; left >= 0; left--) {
      Value part = value.part(parts.parts().get(left));
      code.append(spending && left > 0 ? spend(part, owing(site)) : treat.apply(part)).append(' ');
    }
    return code.toString();
  }

  private String byConstructor(Value value, List<Kind> both, Function<Value, String> treat) {
    int index = dice.roll(2);
    Kind first = both.get(index);
    Kind second = both.get(1 - index);
    Function<Kind, String> pattern =
        kind -> {
          Value bound = new Value(dice.name(), kind, true);
          return "if (%s instanceof %s %s) { %s }"
              .formatted(value, kind.type(), bound, Hidden.scope(bound.text(), treat.apply(bound)));
        };
    String otherwise = dice.unlessSlip(" else ", " ");
    return switch (dice.roll(4)) {
      case 0 -> pattern.apply(first) + otherwise + pattern.apply(second);
      case 1 -> pattern.apply(first) + otherwise + "{ " + treat.apply(value) + " }";
      case 2 ->
          "if (%s instanceof %s) { %s } else { %s }"
              .formatted(
                  value,
                  first.type(),
                  treat.apply(value.cast(first)),
                  treat.apply(value.cast(second)));
      default ->
          "if (%s instanceof Urgent) { %s }%s{ %s }"
              .formatted(value, treat.apply(value), otherwise, treat.apply(value));
    };
  }
}

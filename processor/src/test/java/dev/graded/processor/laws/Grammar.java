package dev.graded.processor.laws;

import dev.graded.Box;
import dev.graded.Pair;
import dev.graded.Unit;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Many;
import dev.graded.processor.laws.Family.Case;
import dev.graded.processor.laws.Family.Component;
import dev.graded.processor.laws.Family.Head;
import dev.graded.processor.laws.Family.Placement;
import dev.graded.processor.laws.Family.Role;
import dev.graded.processor.laws.Family.Style;
import dev.graded.processor.laws.Type.Container;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one package of families that mention each other. */
final class Grammar {
  /** Some forms rule a combinator out for all that reach them, so a package has only some. */
  private enum Feature {
    SUMS(0.85),
    RECURSION(0.85),
    CONSTANTS(0.85),
    CONTAINERS(0.85),
    LISTED(0.6),
    FIXED(0.4),
    SETS(0.4),
    FUNCTIONS(0.25),
    BOXES(0.15),
    RESOURCES(0.15);

    private final double chance;

    Feature(double chance) {
      this.chance = chance;
    }
  }

  private static final List<String> FAMILIES =
      words("Tree Object List Function Override Box Shape Unit Grade String größe $ T$1 lower");
  private static final List<String> CASES =
      words(
          "Node Leaf Form Layout Pair Optional Map Derived SuppressWarnings Integer été C$ value");
  private static final List<String> PARAMETERS =
      words("A B C R S T X Shaped Dropper R_ Ä Box Iterative Requires TreePush");
  private static final List<String> COMPONENTS =
      words(
          "value parts java dev it$ box grade depth result spine failure item pulling function1 naïve record Unit Box ElementLists lowerPush");
  private static final List<Class<?>> CONSTANTS =
      List.of(String.class, String.class, Thread.State.class, int[].class, Object.class);
  private static final Type TEXT = new Type.Constant(String.class);

  private final Random random;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<Head> heads = new ArrayList<>();

  private Grammar(Random random) {
    this.random = random;
    if (chance(0.9)) {
      Stream.of(Feature.values()).filter(each -> chance(each.chance)).forEach(features::add);
    }
  }

  /** Draws {@code count} families that get every combinator, and others that they mention. */
  static List<Family> draw(Random random, String packageName, int count) {
    Grammar grammar = new Grammar(random);
    List<String> names = grammar.some(FAMILIES, count + 1);
    if (grammar.chance(0.4)) {
      grammar.addHead(
          packageName,
          names.get(count),
          grammar.chance(0.7) ? Placement.UNANNOTATED : Placement.DROP_ONLY);
    }
    for (String name : names.subList(0, count)) {
      grammar.addHead(
          packageName,
          name,
          grammar.chance(0.6) ? Placement.TOP_LEVEL : grammar.any(Placement.DERIVED));
    }
    List<Family> families = new ArrayList<>();
    for (Head head : List.copyOf(grammar.heads)) {
      Family family = grammar.family(head);
      families.add(family);
      families.addAll(family.members());
      family.members().forEach(member -> grammar.heads.add(member.head()));
    }
    return families;
  }

  private void addHead(String packageName, String name, Placement placement) {
    List<Role> roles =
        Stream.generate(
                () ->
                    has(Feature.FIXED) && chance(0.4) ? any(List.of(Role.values())) : Role.ELEMENT)
            .map(role -> role == Role.LISTED && !placement.isAnnotated() ? Role.OPAQUE : role)
            .limit(any(List.of(0, 1, 1, 1, 2, 2, 3, 4)))
            .toList();
    heads.add(new Head(packageName, name, placement, roles));
  }

  private Family family(Head head) {
    boolean indexed = head.roles().contains(Role.INDEX);
    boolean sealed = indexed || chance(has(Feature.SUMS) ? 0.7 : 0.2);
    List<Case> cases = new ArrayList<>();
    int count = (sealed && has(Feature.SUMS) ? 1 + random.nextInt(4) : 1) + (indexed ? 1 : 0);
    for (String name : sealed ? some(CASES, count) : List.of(head.name())) {
      Style style =
          !sealed || cases.isEmpty()
              ? (sealed && chance(0.5) ? Style.SWAPPED : Style.PLAIN)
              : indexed && cases.size() == 1 ? Style.INDEXED : style(head);
      List<String> groups =
          sealed && chance(0.3) ? some(words("Group Kind"), 1 + random.nextInt(2)) : List.of();
      cases.add(
          new Case(
              name,
              style,
              groups,
              some(PARAMETERS, head.roles().size()),
              components(head, style, cases.isEmpty())));
    }
    boolean closes =
        head.placement() == Placement.DROP_ONLY || (head.placement().isAnnotated() && chance(0.8));
    return new Family(head, sealed, closes, has(Feature.LISTED), cases);
  }

  /** A family with a class is opened by others only if it is annotated. */
  private Style style(Head head) {
    Style style = any(List.of(Style.values()));
    return style == Style.CLASS && !head.placement().isAnnotated() ? Style.PLAIN : style;
  }

  private List<Component> components(Head head, Style style, boolean first) {
    if (style == Style.ENUM || style == Style.SINGLETON || style == Style.CLASS) {
      return List.of();
    }
    Scope scope = new Scope(head, style);
    List<Type> types = new ArrayList<>();
    for (int count = random.nextInt(5); count > 0; count--) {
      types.add(
          has(Feature.CONSTANTS) && chance(0.08)
              ? new Type.Constant(any(List.of(int.class, double.class, boolean.class)))
              : scope.type(random.nextInt(4)));
    }
    if (chance(0.15)) {
      types.add(scope.itself());
    }
    if (first) {
      head.positionsOf(Role.OPAQUE).forEach(position -> types.add(opaque(position)));
    }
    List<String> names = some(COMPONENTS, types.size());
    return IntStream.range(0, types.size())
        .mapToObj(
            i -> new Component(names.get(i), types.get(i), has(Feature.RESOURCES) && chance(0.2)))
        .toList();
  }

  private Type opaque(int position) {
    Term map = new Term.Items(Container.VALUES, Map.class, List.of(new Term.Atom("value")));
    return any(
        List.of(
            new Type.Opaque("java.lang.Class<#>", position, new Term.Atom(String.class)),
            new Type.Opaque("#[]", position, new Term.Atom(new String[0])),
            new Type.Opaque("java.util.Map<#, java.lang.String>", position, map)));
  }

  /** Draws the types that one constructor can write. */
  private final class Scope {
    private final List<Type> parameters = new ArrayList<>();
    private final List<Type> fixed = new ArrayList<>(List.of(TEXT));
    private final List<Head> visible;

    private final Head self;

    Scope(Head head, Style style) {
      self = head;
      visible = has(Feature.RECURSION) ? heads : heads.subList(0, heads.indexOf(head));
      for (int i = 0; i < head.roles().size(); i++) {
        Role role = head.roles().get(i);
        if (role != Role.INDEX || style != Style.INDEXED) {
          parameters.add(new Type.Parameter(i));
          if (role != Role.ELEMENT) {
            fixed.add(new Type.Parameter(i));
          }
        }
      }
    }

    Type type(int fuel) {
      if (fuel == 0) {
        return leaf();
      }
      return switch (random.nextInt(12)) {
        case 0 -> itself();
        case 1, 2, 3 -> visible.isEmpty() ? leaf() : mention(any(visible), fuel - 1);
        case 4, 5, 6 -> has(Feature.CONTAINERS) ? container(fuel - 1) : leaf();
        case 7 -> new Type.Library(Pair.class, List.of(argument(fuel - 1), argument(fuel - 1)));
        case 8, 9 -> has(Feature.FUNCTIONS) ? function(fuel - 1) : type(fuel);
        case 10 -> has(Feature.BOXES) ? box(fuel - 1) : type(fuel);
        default -> has(Feature.LISTED) ? container(fuel - 1) : leaf();
      };
    }

    /** Regular recursion, as in a list or a tree: common in programs, but rare by chance. */
    Type itself() {
      return has(Feature.RECURSION) && parameters.size() == self.roles().size()
          ? new Type.Mention(self.qualifiedName(), parameters)
          : leaf();
    }

    private Type leaf() {
      if (has(Feature.RESOURCES) && chance(0.2)) {
        return new Type.Constant(Closeable.class);
      }
      if (!parameters.isEmpty() && chance(0.75)) {
        return any(parameters);
      }
      return new Type.Constant(has(Feature.CONSTANTS) && chance(0.9) ? any(CONSTANTS) : Unit.class);
    }

    private Type argument(int fuel) {
      return chance(0.15) ? new Type.Wildcard("extends", type(fuel)) : type(fuel);
    }

    /** An element passed to a fixed parameter would be fixed too, so none is. */
    private Type mention(Head head, int fuel) {
      return new Type.Mention(
          head.qualifiedName(),
          head.roles().stream()
              .map(
                  role ->
                      switch (role) {
                        case ELEMENT -> argument(chance(0.6) ? 0 : fuel);
                        case BOUNDED -> TEXT;
                        default -> any(fixed);
                      })
              .toList());
    }

    private Type container(int fuel) {
      Container container = any(List.of(Container.values()));
      if ((container == Container.SET && !has(Feature.SETS))
          || (Container.LISTED.contains(container) && !has(Feature.LISTED))) {
        return container(fuel);
      }
      Type item = container == Container.ARRAY ? type(fuel) : argument(fuel);
      boolean wouldFix = container == Container.ARRAY && item instanceof Type.Parameter;
      return new Type.Items(container, wouldFix ? new Type.Items(Container.LIST, item) : item);
    }

    private Type function(int fuel) {
      int arity = random.nextInt(3);
      List<Type> parts = new ArrayList<>();
      for (int i = 0; i < arity; i++) {
        Type parameter = chance(0.4) ? TEXT : type(fuel);
        parts.add(chance(0.2) ? new Type.Wildcard("super", parameter) : parameter);
      }
      parts.add(argument(fuel));
      return new Type.Library(
          List.of(Supplier.class, Function.class, BiFunction.class).get(arity), parts);
    }

    private Type box(int fuel) {
      Type grade = new Type.Constant(chance(0.5) ? Many.class : AtMostOnce.class);
      return new Type.Library(Box.class, List.of(grade, chance(0.5) ? TEXT : type(fuel)));
    }
  }

  private boolean has(Feature feature) {
    return features.contains(feature);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private List<String> some(List<String> names, int count) {
    List<String> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, random);
    return shuffled.subList(0, count);
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}

package dev.graded.processor.laws;

import dev.graded.processor.laws.Family.Case;
import dev.graded.processor.laws.Family.Placement;
import dev.graded.processor.laws.Family.Role;
import dev.graded.processor.laws.Family.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a family as a Java source file. */
record FamilySource(Family family, Random random) {
  /** The last word of a name, or the brackets of an array. */
  private static final Pattern ANNOTATABLE =
      Pattern.compile("(?<![\\p{L}\\d$_])(?!extends|super)[\\p{L}$][\\p{L}\\d$_]*+(?!\\.)|\\[]");

  private static final List<String> PARAMETERS = List.of("A", "R", "X", "S");

  /** The source of each top-level class, by its name. */
  static Map<String, String> of(List<Family> families) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (Family family : families) {
      Family.Head head = family.head();
      if (head.placement() != Placement.MEMBER) {
        sources.put(
            head.packageName() + "." + head.topLevelName(),
            new FamilySource(family, new Random(head.qualifiedName().hashCode())).text());
      }
    }
    return sources;
  }

  private String text() {
    Family.Head head = family.head();
    String declaration =
        annotation() + " public " + (family.sealed() ? sealed() : record(family.cases().get(0)));
    return "package "
        + head.packageName()
        + ";\n"
        + switch (head.placement()) {
          case NESTED -> "public class %s {\n%s}\n".formatted(head.topLevelName(), declaration);
          case INCLUDED ->
              "%s%s class Including%s {}\n".formatted(declaration, include(family), head.name());
          default -> declaration;
        };
  }

  /**
   * The annotation that derives for {@code family} from outside, with the attributes that it needs.
   */
  static String include(Family family) {
    return "@dev.graded.Graded.Include(value = %s.class%s)"
        .formatted(
            family.head().qualifiedName(),
            family.head().placement().isAnnotated()
                ? ""
                : ", with = @dev.graded.Graded(" + through(family) + ")");
  }

  private static String through(Family family) {
    return Type.Container.LISTED.stream()
        .filter(each -> family.through())
        .map(each -> each.type.getName() + ".class")
        .collect(Collectors.joining(", ", "through = {", "}"));
  }

  private String annotation() {
    Family.Head head = family.head();
    if (!head.placement().isAnnotated()) {
      return "";
    }
    List<String> names = family.sealed() ? PARAMETERS : family.cases().get(0).parameters();
    return "@dev.graded.Graded(name = \"%s\", closeResources = %s, fixed = {%s}, %s%s)\n"
        .formatted(
            head.placement() == Placement.RENAMED ? head.prefix() : "",
            family.closeResources(),
            head.positionsOf(Role.LISTED).stream()
                .map(position -> '"' + names.get(position) + '"')
                .collect(Collectors.joining(", ")),
            through(family),
            head.placement() == Placement.DROP_ONLY ? ", derive = dev.graded.Combinator.DROP" : "");
  }

  private String sealed() {
    String declared = Type.angled(declared(PARAMETERS, Style.PLAIN));
    StringBuilder body = new StringBuilder();
    family.cases().stream()
        .flatMap(each -> each.groups().stream())
        .distinct()
        .forEach(
            group ->
                body.append(
                    "  sealed interface %s%s extends %s%s {}\n"
                        .formatted(
                            group,
                            declared,
                            family.head().qualifiedName(),
                            arguments(PARAMETERS, Style.PLAIN))));
    for (Case each : family.cases()) {
      body.append("  ").append(constructor(each));
    }
    return "sealed interface %s%s {\n%s}\n".formatted(family.head().name(), declared, body);
  }

  private String constructor(Case each) {
    return switch (each.style()) {
      case ENUM -> "enum %s%s { FIRST, SECOND {} }\n".formatted(each.name(), supertypes(each));
      case CLASS ->
          "final class %s%s%s { java.lang.String note; }\n"
              .formatted(
                  each.name(),
                  Type.angled(declared(each.parameters(), each.style())),
                  supertypes(each));
      default -> record(each);
    };
  }

  private String record(Case each) {
    String components =
        each.components().stream()
            .map(
                component ->
                    (component.borrowed() ? "@dev.graded.Borrowed " : "")
                        + marked(component.type().written(each.parameters()))
                        + " "
                        + component.name())
            .collect(Collectors.joining(", "))
            .replaceFirst("String\\[] (\\S+)$", "String... $1");
    // A component may be called "dev", which would obscure the package in an expression.
    return "record %s%s(%s)%s { public %1$s { new %s(); } }\n"
        .formatted(
            each.name(),
            Type.angled(declared(each.parameters(), each.style())),
            components,
            supertypes(each),
            Tripwire.class.getName());
  }

  /** Puts a type annotation on some of the types in {@code text}. */
  private String marked(String text) {
    return ANNOTATABLE
        .matcher(text)
        .replaceAll(place -> random.nextInt(5) == 0 ? "@" + Marker.class.getName() + " $0" : "$0");
  }

  private String supertypes(Case each) {
    if (!family.sealed()) {
      return "";
    }
    List<String> names =
        each.groups().isEmpty() ? List.of(family.head().qualifiedName()) : each.groups();
    return names.stream()
        .map(name -> name + arguments(each.parameters(), each.style()))
        // ECJ rejects a family that is inherited twice, with and without an annotation.
        .map(parent -> names.size() > 1 ? parent : marked(parent))
        .collect(Collectors.joining(", ", " implements ", ""));
  }

  private List<String> declared(List<String> names, Style style) {
    List<String> declared = new ArrayList<>();
    List<Role> roles = family.head().roles();
    for (int i = 0; i < roles.size(); i++) {
      if (instance(roles.get(i), style).isEmpty()) {
        declared.add(
            marked(
                names.get(i)
                    + (roles.get(i) == Role.BOUNDED ? " extends java.lang.CharSequence" : "")));
      }
    }
    if (style == Style.SWAPPED) {
      Collections.reverse(declared);
    } else if (style == Style.EXTRA) {
      declared.add(0, "Extra");
    }
    return declared;
  }

  private String arguments(List<String> names, Style style) {
    List<Role> roles = family.head().roles();
    return Type.angled(
        IntStream.range(0, roles.size())
            .mapToObj(i -> instance(roles.get(i), style).orElse(names.get(i)))
            .toList());
  }

  /** The class that a constructor puts in place of a type parameter, if it does not pass it on. */
  private static Optional<String> instance(Role role, Style style) {
    if (style == Style.SINGLETON || style == Style.ENUM) {
      return Optional.of(role == Role.ELEMENT ? "java.lang.Object" : "java.lang.String");
    }
    return style == Style.INDEXED && role == Role.INDEX
        ? Optional.of("java.lang.String")
        : Optional.empty();
  }
}

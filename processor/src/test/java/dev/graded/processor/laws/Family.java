package dev.graded.processor.laws;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random declaration: a lone record, or a sealed interface and its constructors.
 *
 * @param through whether it lists the further containers
 */
record Family(
    Head head, boolean sealed, boolean closeResources, boolean through, List<Case> cases) {
  /** Whether a type parameter is an element, or else why it is fixed. */
  enum Role {
    ELEMENT,
    LISTED,
    BOUNDED,
    INDEX,
    OPAQUE
  }

  enum Placement {
    TOP_LEVEL,
    NESTED,
    RENAMED,
    INCLUDED,
    /** Only mentioned by others, which get no generated code of its own to call. */
    UNANNOTATED,
    /** The same, but for drop. */
    DROP_ONLY,
    /** A constructor of another family, mentioned as a type. It has no source of its own. */
    MEMBER;

    static final List<Placement> DERIVED = List.of(TOP_LEVEL, NESTED, RENAMED, INCLUDED);

    boolean isAnnotated() {
      return this != INCLUDED && this != UNANNOTATED;
    }
  }

  /** How a constructor is declared. */
  enum Style {
    PLAIN,
    /** Declares its type parameters in reverse. */
    SWAPPED,
    /** Declares one type parameter more than its family has. */
    EXTRA,
    /** Instantiates the indices of its family. */
    INDEXED,
    /** Has no component and implements the family at {@code Object}. */
    SINGLETON,
    ENUM,
    /** An ordinary class, with a field that mentions no type parameter. */
    CLASS
  }

  /** What other families need to know to mention this one. */
  record Head(String packageName, String name, Placement placement, List<Role> roles) {
    String topLevelName() {
      return placement == Placement.NESTED ? "Around" + name : name;
    }

    String qualifiedName() {
      return packageName + "." + path();
    }

    private String path() {
      return topLevelName() + (placement == Placement.NESTED ? "." + name : "");
    }

    String binaryName() {
      return packageName + "." + path().replace('.', '$');
    }

    /** What the names of the generated classes start with. */
    String prefix() {
      return switch (placement) {
        case NESTED -> topLevelName() + "_" + name;
        case RENAMED -> "Renamed" + name;
        default -> name;
      };
    }

    List<Integer> positionsOf(Role role) {
      return IntStream.range(0, roles.size()).filter(i -> roles.get(i) == role).boxed().toList();
    }
  }

  /** A constructor, which belongs to the family directly or through nested sealed interfaces. */
  record Case(
      String name,
      Style style,
      List<String> groups,
      List<String> parameters,
      List<Component> components) {}

  record Component(String name, Type type, boolean borrowed) {}

  /** The constructors whose type parameters are just the family's, each as a lone record. */
  List<Family> members() {
    return cases.stream()
        .filter(each -> sealed && each.style() == Style.PLAIN && elements() == head.roles().size())
        .map(
            each ->
                new Family(
                    new Head(
                        head.packageName(),
                        head.path() + "." + each.name(),
                        Placement.MEMBER,
                        head.roles()),
                    false,
                    closeResources,
                    through,
                    List.of(each)))
        .toList();
  }

  int elements() {
    return head.positionsOf(Role.ELEMENT).size();
  }

  String binaryName(Case constructor) {
    return head.binaryName() + (sealed ? "$" + constructor.name() : "");
  }

  Stream<Type> componentTypes() {
    return cases.stream().flatMap(each -> each.components().stream()).map(Component::type);
  }
}

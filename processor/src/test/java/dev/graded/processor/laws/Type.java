package dev.graded.processor.laws;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The type of a component. Every name is written in full, since the user's names hide ours. */
sealed interface Type {
  enum Container {
    LIST(List.class),
    SET(Set.class),
    COLLECTION(Collection.class),
    OPTIONAL(Optional.class),
    VALUES(Map.class),
    ARRAY(Object[].class),
    ARRAY_LIST(ArrayList.class),
    DEQUE(Deque.class),
    SORTED_MAP(SortedMap.class),
    IMMUTABLE_LIST(ImmutableList.class),
    IMMUTABLE_MAP(ImmutableMap.class),
    VAVR_LIST(io.vavr.collection.List.class),
    VAVR_OPTION(io.vavr.control.Option.class),
    PAGE(Page.class);

    /** Those that {@code through} must list. */
    static final Set<Container> LISTED =
        Collections.unmodifiableSet(EnumSet.range(ARRAY_LIST, PAGE));

    final Class<?> type;

    Container(Class<?> type) {
      this.type = type;
    }

    boolean isMap() {
      return Map.class.isAssignableFrom(type);
    }

    boolean takesNull() {
      return this != OPTIONAL && this != IMMUTABLE_LIST && this != IMMUTABLE_MAP;
    }

    String around(String item) {
      return this == ARRAY
          ? item + "[]"
          : type.getName() + (isMap() ? "<java.lang.String, " : "<") + item + ">";
    }
  }

  /** The source text, given the names of the type parameters in scope. */
  String written(List<String> parameters);

  default List<Type> parts() {
    return List.of();
  }

  /** This type and all that are written inside it. */
  default Stream<Type> all() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Type::all));
  }

  record Parameter(int position) implements Type {
    @Override
    public String written(List<String> parameters) {
      return parameters.get(position);
    }
  }

  /** A type that is not looked into. */
  record Constant(Class<?> type) implements Type {
    @Override
    public String written(List<String> parameters) {
      return type.getCanonicalName();
    }
  }

  /** A use of a type parameter that makes it fixed. */
  record Opaque(String template, int position, Term sample) implements Type {
    @Override
    public String written(List<String> parameters) {
      return template.replace("#", parameters.get(position));
    }
  }

  record Wildcard(String keyword, Type bound) implements Type {
    @Override
    public String written(List<String> parameters) {
      return "? " + keyword + " " + bound.written(parameters);
    }

    @Override
    public List<Type> parts() {
      return List.of(bound);
    }
  }

  record Items(Container container, Type item) implements Type {
    @Override
    public String written(List<String> parameters) {
      return container.around(item.written(parameters));
    }

    @Override
    public List<Type> parts() {
      return List.of(item);
    }
  }

  /** A {@code Pair}, a {@code Box} or a functional interface, whose last part is its result. */
  record Library(Class<?> type, List<Type> parts) implements Type {
    @Override
    public String written(List<String> parameters) {
      return applied(type.getName(), parts, parameters);
    }

    boolean isFunction() {
      return type.isAnnotationPresent(FunctionalInterface.class);
    }
  }

  /** A use of a family of the same package. */
  record Mention(String family, List<Type> parts) implements Type {
    @Override
    public String written(List<String> parameters) {
      return applied(family, parts, parameters);
    }
  }

  static String applied(String name, List<Type> arguments, List<String> parameters) {
    return name + angled(arguments.stream().map(each -> each.written(parameters)).toList());
  }

  static String angled(List<String> arguments) {
    return arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">";
  }
}

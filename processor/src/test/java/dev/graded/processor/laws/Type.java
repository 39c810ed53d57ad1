package dev.graded.processor.laws;

import java.util.List;
import java.util.stream.Stream;

/** The type of a component. Every name is written in full, since the user's names hide ours. */
sealed interface Type {
  enum Container {
    LIST("java.util.List<%s>"),
    SET("java.util.Set<%s>"),
    COLLECTION("java.util.Collection<%s>"),
    OPTIONAL("java.util.Optional<%s>"),
    VALUES("java.util.Map<java.lang.String, %s>"),
    ARRAY("%s[]");

    private final String template;

    Container(String template) {
      this.template = template;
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
      return container.template.replace("%s", item.written(parameters));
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

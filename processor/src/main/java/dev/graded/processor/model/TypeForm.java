package dev.graded.processor.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The structure of a component's type. Sums and products are in {@link Declaration}. */
public sealed interface TypeForm {
  /** The forms directly inside this one. */
  default List<TypeForm> parts() {
    return List.of();
  }

  /** Adds to {@code found} the position of each type parameter that this form mentions. */
  default Set<Integer> parameters(Set<Integer> found) {
    if (this instanceof Parameter parameter) {
      found.add(parameter.position());
    }
    parts().forEach(part -> part.parameters(found));
    return found;
  }

  /** Adds to {@code found} the name of each declaration that this form mentions. */
  default Set<String> mentions(Set<String> found) {
    if (this instanceof Mention mention) {
      found.add(mention.declaration());
    }
    parts().forEach(part -> part.mentions(found));
    return found;
  }

  /** A type with one value. */
  record Unit() implements TypeForm {}

  /** A type that cannot be opened, and the forms out of reach inside it. */
  record Constant(List<TypeForm> parts, boolean holdsParts) implements TypeForm {
    /** One with nothing inside. */
    public static final TypeForm PLAIN = new Constant(List.of(), false);
  }

  /**
   * A constant to every combinator but drop, which goes on with {@code inside}: a subtype of a
   * collection, a family that cannot be rebuilt, or a variable with a bound.
   *
   * @param parts its type arguments, and those of its direct subtypes or components that are
   *     resources
   * @param listable the name of its class, if {@code through} could list that
   */
  record Unopened(List<TypeForm> parts, TypeForm inside, Optional<String> listable)
      implements TypeForm {
    /** One that is no such container. */
    public Unopened(List<TypeForm> parts, TypeForm inside) {
      this(parts, inside, Optional.empty());
    }
  }

  /** An enum that {@code redacted} prints wherever it is. */
  record Shown() implements TypeForm {}

  /**
   * A grade that never runs out, as long as none of its {@code parts} does: the type parameters
   * that it is a meet with.
   */
  record Reusable(List<TypeForm> parts) implements TypeForm {}

  /**
   * Something to be used once.
   *
   * @param data whether it is a record or a sealed interface
   * @param failures the checked exceptions of closing it
   */
  record Resource(
      String name, boolean closeable, boolean data, List<Failure> failures, List<TypeForm> parts)
      implements TypeForm {}

  /** A checked exception, and its superclasses. */
  record Failure(JavaType type, List<JavaType> supertypes) {}

  /** A type parameter of the enclosing declaration. */
  record Parameter(int position) implements TypeForm {}

  /**
   * A container.
   *
   * @param key a {@link Constant} with what else it holds, of which a map's keys come first; or a
   *     {@link Unit}
   * @param listing there for the kind {@code LISTED}
   */
  record Container(
      Kind kind, TypeForm item, TypeForm key, JavaType erasure, Optional<Listing> listing)
      implements TypeForm {
    /** One of the kinds that need no listing. */
    public Container(Kind kind, TypeForm item, TypeForm key, JavaType erasure) {
      this(kind, item, key, erasure, Optional.empty());
    }

    /** The form of its keys, if it is a map. */
    public Optional<TypeForm> keys() {
      return isMap() ? key.parts().stream().findFirst() : Optional.empty();
    }

    public boolean isMap() {
      return kind == Kind.VALUES || (listing.isPresent() && listing.get().map());
    }

    public enum Kind {
      LIST,
      SET,
      COLLECTION,
      VALUES,
      OPTIONAL,
      ARRAY,
      LISTED
    }

    @Override
    public List<TypeForm> parts() {
      return List.of(item, key);
    }
  }

  /**
   * A box: {@code bounded} if it may be used up, {@code owed} if it must be used. It is not bounded
   * after all where the arguments for its declaration make its {@code grade} reusable.
   */
  record Boxed(String name, boolean bounded, boolean owed, TypeForm grade, TypeForm contents)
      implements TypeForm {
    @Override
    public List<TypeForm> parts() {
      return List.of(grade, contents);
    }
  }

  /** A use of a declaration, by its name in the subject, which is how recursion is tied. */
  record Mention(String declaration, List<TypeForm> parts) implements TypeForm {}
}

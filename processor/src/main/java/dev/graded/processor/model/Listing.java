package dev.graded.processor.model;

import java.util.Optional;

/**
 * A container class that {@code through} lists, and how one with other items is made.
 *
 * @param map whether its items are the values of a map
 * @param distinct whether it is a set
 * @param method the name of the factory, if that is the {@code way}
 * @param takes the class of what the factory or the constructor takes
 */
public record Listing(
    JavaType.Named type,
    boolean map,
    boolean distinct,
    Way way,
    String method,
    Optional<JavaType.Named> takes) {
  /** How a container is rebuilt. */
  public enum Way {
    OWN_MAP,
    FACTORY,
    CONSTRUCTOR,
    /** It is an interface of the JDK, for which the runtime has a class. */
    USUAL,
    /** It compares its items, so it cannot hold boxes or units. */
    NONE
  }
}

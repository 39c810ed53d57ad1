package dev.graded;

/**
 * The operations that {@link Graded} derives.
 *
 * <p>Each visits left to right and keeps iteration order. A null structure stays null, and a null
 * element is boxed like any other. A dropper, or a function given to {@code map}, may change the
 * container that its element came from: the operation goes on with the items that it found there.
 * An {@link IllegalArgumentException}, which leaves every box whole, refuses a value that contains
 * itself, a map that would lose an entry, and a set that push or pull would fill with equal items,
 * as a wrapped {@code IdentityHashMap} may.
 *
 * <p>All but drop rebuild the value:
 *
 * <ul>
 *   <li>A record's constructor runs again, on boxes, units or mapped elements. If it checks or
 *       copies its elements it must accept these, and a null from pull or {@code map}. An {@code
 *       Optional} that would hold null becomes empty.
 *   <li>A container need not be mutable afterwards. A listed one that hashes its items has an order
 *       of its own.
 *   <li>A {@code SortedMap} keeps its comparator. One behind a wrapper, or that of a set of
 *       elements, is lost: the order stays, but look-ups go by {@code equals}.
 *   <li>A function has its interface's default methods, not those that the original overrode.
 *   <li>A part that occurs twice is visited, and copied, once for each path to it.
 *   <li>Very deep items of a set can overflow the stack, since a record's {@code equals} and {@code
 *       hashCode} recurse. They are called by {@code map}, by a listed container that hashes, and
 *       by push and pull on a set that is not a {@code HashSet} or from {@code Set.of}.
 * </ul>
 */
public enum Combinator {
  /**
   * Turns a box of a structure into a structure of boxes.
   *
   * <p>Of a single record it gives away only whether the record, or a record inside it, is null. It
   * goes through a function by pulling its argument, and one call of the pushed function moves the
   * function's whole grade.
   *
   * <p>A type with no element becomes its twin. The twin of an enum constructor is a record that
   * holds the constant unboxed, and that of a class holds it in one box, called {@code value}. A
   * twin keeps type-use annotations without attributes, such as {@code @Nullable}, but no
   * declaration annotation. Its name gets a trailing underscore if it would hide a package, or a
   * class of the default package, that the generated code needs. It names a public member type of a
   * hidden class through a public subclass in the same package, if there is one.
   */
  PUSH,
  /**
   * Turns a structure of boxes into a box of a structure.
   *
   * <p>If a box came from {@link Box#disject(Class, Class)}, the value is built again for each use,
   * with new inner boxes.
   */
  PULL,
  /**
   * Disposes of a value and of all that it holds.
   *
   * <p>It declares only the checked exceptions that a dropper or a {@code close} can throw. It
   * rebuilds nothing, so it goes further than the other operations:
   *
   * <ul>
   *   <li>through the items or values of any subtype of {@code Collection} or {@code Map};
   *   <li>into any sealed family, where it enters the records that it can name and closes a
   *       constructor that is closeable, after that constructor's elements have gone to their
   *       droppers;
   *   <li>by the bound of a type variable, such as {@code L extends List<Channel>}.
   * </ul>
   *
   * <p>A function, or an ordinary class that is no constructor, is a leaf. A box whose grade is not
   * known at compile time is checked at run time: if it is still owed a use, the drop is refused
   * before anything is dropped. On a type with no resource and no box, drop acts as it goes, so if
   * an accessor throws, the elements before it may have been dropped.
   */
  DROP,
  /**
   * Gives the outline of a value without its data.
   *
   * <p>A primitive array, an enum component, a box and a function are each one leaf. {@code
   * shapeOf} and {@code redacted} can always be derived. Where {@code copyShape} cannot, listing
   * this constant is an error, so leave {@link Graded#derive} out.
   */
  COPY_SHAPE,
  /**
   * Applies a function to every element.
   *
   * <p>Boxes around elements are moved first, all or none, so the function never sees the contents
   * of a spent box. If it throws, the boxes that it has seen stay moved, and the others are whole
   * again. After {@code disject}, each use still gives a new inner box.
   */
  MAP
}

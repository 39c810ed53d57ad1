package dev.graded.processor.check.contract;

import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the audit has read of the whole compilation. A {@code direct} call runs no override. */
public interface Inferences {
  /** As {@link Summaries#of}, for what all the methods agree on that the call may run. */
  @Nullable Summary ofCall(ExecutableElement method, boolean direct, int argument);

  @Nullable Secrecy secrecy(ExecutableElement method, boolean direct);

  /**
   * What closing an object does.
   *
   * @param fields those whose values it ends. A superclass that is not being compiled stands for
   *     what that holds.
   * @param beyond what else it changes
   * @param filledLater whether a method, and no constructor, may open what it ends
   * @param delegates the methods that are all that it calls
   * @param completer the method that does all that it does beside ending those fields
   * @param optional whether it goes by a final flag, which may say that they are someone else's
   */
  record Release(
      Set<Element> fields,
      Reach beyond,
      boolean filledLater,
      Set<Element> delegates,
      @Nullable Element completer,
      boolean optional) {
    public static final Release NOTHING = unread(Set.of(), Reach.NOWHERE);

    /** For a close whose code is not known. */
    public static Release unread(Set<Element> fields, Reach beyond) {
      return new Release(fields, beyond, false, Set.of(), null, false);
    }

    public boolean more() {
      return beyond != Reach.NOWHERE;
    }
  }

  /** How far the effects of a method go. */
  enum Reach {
    NOWHERE,
    /** To other objects of the program, such as a pool or a count. */
    MEMORY,
    /** To a function that it was given, which may do anything. */
    CALLBACK,
    /** To a file, a connection, or a library that may have one. */
    OUTSIDE
  }

  /** For a class that is being compiled. */
  Release release(TypeElement type);

  /** Whether any code could end what an object of the class has in the field. */
  boolean canReach(TypeElement type, Element field);

  /**
   * Whether the method throws an unchecked exception, or runs code that may; null if it cannot be
   * read.
   */
  @Nullable Boolean mayThrow(ExecutableElement method, boolean direct);

  /** Whether it is worth asking what the method acquires or releases for its caller. */
  boolean mayLock(ExecutableElement method);

  /** Whether it is worth asking which secrets it gives. */
  boolean mayReveal(ExecutableElement method);

  /** Whether the source of the class has a {@code toString}. */
  boolean printsItself(TypeElement type);
}

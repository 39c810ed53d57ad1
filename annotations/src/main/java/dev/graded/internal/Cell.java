package dev.graded.internal;

import static java.util.Objects.requireNonNull;

import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.Pair;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import jakarta.validation.Valid;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Box}. */
public final class Cell<R, A extends @Nullable Object> implements Box<R, A> {
  private static final Grade<Dynamic> NOTHING = Grade.uses(0, 0);
  private static final Grade<Once> ONCE = Grade.of(Once.class);
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(Cell.class, "state", Object.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private final Grade<R> grade;

  /** Transient, so that a serialiser that reads fields by reflection does not write it. */
  private final transient @Nullable Object contents;

  /** The grade that remains, an {@link End} or a {@link Claim}. Volatile through {@link #STATE}. */
  @SuppressWarnings({"UnusedVariable", "FieldCanBeLocal"})
  private Object state;

  /** A box with the whole of {@code grade} left. */
  public Cell(Grade<R> grade, @Nullable Object contents) {
    this(grade, grade, contents);
  }

  private Cell(Grade<R> grade, Grade<?> remaining, @Nullable Object contents) {
    this.state = remaining;
    this.grade = grade;
    this.contents = contents;
    // The state is not final, so a thread that gets this box by a race might else read it as null.
    VarHandle.storeStoreFence();
  }

  /** A box that gives each use what {@code copy} makes for it. */
  public static <R, A extends @Nullable Object> Cell<R, A> renewing(
      Grade<R> grade, Supplier<A> copy) {
    return new Cell<>(grade, new Fresh.Pulled(copy));
  }

  /** The cell behind {@code box}, which {@code operation} refuses if it is null. */
  public static <R, A extends @Nullable Object> Cell<R, A> of(
      @Nullable Box<R, A> box, String operation) {
    if (box == null) {
      throw new GradeException("cannot " + operation + ": found null in place of a box");
    }
    return (Cell<R, A>) box;
  }

  /** Gives a grade the phantom type that the caller's signature promises. */
  @SuppressWarnings("unchecked") // The type argument of a Grade is a phantom.
  public static <S> Grade<S> retype(Grade<?> grade) {
    return (Grade<S>) grade;
  }

  /** The contents, at no cost. The caller accounts for the use. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Made from an A, or a Fresh where A is a Box.
  public A peek() {
    return (A) Fresh.open(contents);
  }

  /** Whether {@code seen}, which {@link #peek} gave, was made for that one look. */
  @SuppressWarnings("ReferenceEquality") // What was made anew is another object.
  public boolean renews(@Nullable Object seen) {
    return seen != contents;
  }

  /**
   * The box at {@code left} that takes the place of this one, whose inner box was mapped to {@code
   * inner}. If each use of this box has an inner box of its own, so has each use of that one.
   */
  public Cell<?, ?> around(Grade<?> left, Cell<?, ?> inner) {
    return new Cell<>(
        left,
        contents instanceof Fresh.Inner ? new Fresh.Inner(inner.grade, inner.contents) : inner);
  }

  /**
   * What the successor of this box holds, once a function has turned {@code seen} into {@code
   * result}. An inner box that comes back untouched is again made anew for each use.
   */
  @SuppressWarnings("ReferenceEquality") // Only that very box is known to be this one's to renew.
  public @Nullable Object contentsAfter(@Nullable Object seen, @Nullable Object result) {
    return result == seen
            && contents instanceof Fresh.Inner inner
            && seen instanceof Cell<?, ?> box
            && box.state() == inner.grade()
            && box.tryMove(inner.grade())
        ? contents
        : result;
  }

  @Override
  public A get() {
    return isOnce(state()) && replace(ONCE, End.SPENT) ? peek() : use("get", Grade.unrestricted());
  }

  @Override
  public A reveal(Grade<?> clearance) {
    return use("reveal", requireNonNull(clearance, "clearance"));
  }

  @Override
  public boolean matches(@Nullable A candidate) {
    return Guess.isRight(use("match", Grade.of(Secret.class)), candidate);
  }

  @Override
  public A extract() {
    if (!isOnce(state()) || !replace(ONCE, End.MOVED)) {
      move("extract", left -> Allowance.of(left).exactlyOne, () -> "exactly one use and no label");
      payMinimum();
    }
    return peek();
  }

  @Override
  public Pair<A, A> copy() {
    move("copy", left -> left.allowsUses(2), () -> "exactly two uses and no label");
    payMinimum();
    payMinimum();
    return new Pair<>(peek(), peek());
  }

  @Override
  public void discard() {
    // Zero uses is what remains of a spent box, and that is all that discarding asks for.
    if (!release() && settled() != End.SPENT) {
      throw refusal("discard", "it was moved");
    }
  }

  /** Refuses if the box is still owed a use. */
  public void checkRelease() {
    if (!remaining().allowsUses(0)) {
      throw refusal("discard", "it must still be used");
    }
  }

  /** Discards the box unless it has ended already, and says whether it did. */
  public boolean release() {
    while (settled() instanceof Grade<?> left) {
      checkRelease();
      if (tryMove(left)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public <B extends @Nullable Object> Box<R, B> map(Function<? super A, ? extends B> function) {
    requireNonNull(function, "function");
    Grade<?> left = moveAll("map");
    A seen = peek();
    return new Cell<>(grade, left, contentsAfter(seen, function.apply(seen)));
  }

  @Override
  public <S> Box<S, A> as(Grade<S> target) {
    moveFor("change the grade of", requireNonNull(target, "grade"));
    return new Cell<>(target, contents);
  }

  @Override
  public Box<Dynamic, A> dynamic() {
    return new Cell<>(Cell.<Dynamic>retype(grade), moveAll("move"), contents);
  }

  @Override
  public <S, T> Pair<Box<S, A>, Box<T, A>> split(Grade<S> first, Grade<T> second) {
    moveFor("split", first.plus(second));
    return new Pair<>(new Cell<>(first, contents), new Cell<>(second, contents));
  }

  @Override
  public <S, T> Box<S, Box<T, A>> disject(Grade<S> outer, Grade<T> inner) {
    moveFor("disject", outer.times(inner));
    return new Cell<>(outer, new Fresh.Inner(inner, contents));
  }

  @Override
  public Grade<R> grade() {
    return grade;
  }

  @Override
  public Grade<Dynamic> remaining() {
    return settled() instanceof Grade<?> left ? retype(left) : NOTHING;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell<?, ?> that && Objects.equals(peek(), that.peek());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(peek());
  }

  @Override
  public String toString() {
    return "Box[" + grade + "]";
  }

  /** What remains; {@code operation} is refused if the box has ended. */
  public Grade<?> available(String operation) {
    Object now = settled();
    if (now instanceof Grade<?> left) {
      return left;
    }
    throw refusal(operation, now == End.SPENT ? "it is used up" : "it was moved");
  }

  /** Moves the box if {@code left} is still what remains. */
  public boolean tryMove(Grade<?> left) {
    return left.isReusable() || swap(left, End.MOVED);
  }

  /** Takes back the move of a box whose contents nobody has seen since. */
  public void restore(Grade<?> left) {
    if (!left.isReusable()) {
      set(left);
    }
  }

  /** A refusal that names the operation, the grade and what remains. */
  public GradeException refusal(String operation, String reason) {
    return new GradeException(
        "cannot "
            + operation
            + " a box of grade "
            + grade
            + " with "
            + remaining()
            + " remaining: "
            + reason);
  }

  @SuppressWarnings("UnusedMethod") // Jakarta Validation calls it.
  private Iterable<@Valid Object> getEntrance() {
    return new Entrance<>(this);
  }

  Object state() {
    return STATE.getVolatile(this);
  }

  boolean replace(Object expected, Object next) {
    return STATE.compareAndSet(this, expected, next);
  }

  void set(Object next) {
    STATE.setVolatile(this, next);
  }

  /** Changes the state if {@code left} is still what remains, even under a claim. */
  @SuppressWarnings("ReferenceEquality") // A box changes its state by identity.
  private boolean swap(Grade<?> left, Object next) {
    return replace(left, next)
        || (state() instanceof Claim claim
            && claim.left() == left
            && claim.outcome().giveUp(this, claim, next));
  }

  @SuppressWarnings("ReferenceEquality") // Only a short cut: an equal grade goes the long way.
  private static boolean isOnce(Object state) {
    return state == ONCE;
  }

  private Object settled() {
    return Claim.settle(state());
  }

  private A use(String operation, Grade<?> clearance) {
    while (true) {
      Grade<?> left = available(operation);
      Allowance allowance = Allowance.of(left);
      if (!allowance.isClearedBy(clearance)) {
        throw refusal(operation, "it takes reveal with a clearance for " + allowance.labels);
      }
      Object next = allowance.afterUse();
      if (next == null) {
        throw refusal(operation, "it has no use to give");
      }
      if (advance(left, next)) {
        return peek();
      }
    }
  }

  /** Counts a use that came with a move, in a box that outlives its moves. */
  private void payMinimum() {
    while (settled() instanceof Grade<?> left) {
      Object next = Allowance.of(left).afterUse();
      if (next == null || !left.isReusable() || advance(left, next)) {
        return;
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // A grade that a use does not change is its own successor.
  private boolean advance(Grade<?> left, Object next) {
    return next == left || swap(left, next);
  }

  private Grade<?> moveAll(String operation) {
    return move(operation, left -> true, String::new);
  }

  private void moveFor(String operation, Grade<?> use) {
    move(operation, left -> left.allows(use), use::toString);
  }

  private Grade<?> move(String operation, Predicate<Grade<?>> allowed, Supplier<String> need) {
    while (true) {
      Grade<?> left = available(operation);
      if (!allowed.test(left)) {
        throw refusal(operation, "that takes a grade which allows " + need.get());
      }
      if (tryMove(left)) {
        return left;
      }
    }
  }
}

package dev.graded.processor.check.contract;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.proof.Assumptions;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One call, as far as its terms depend on it.
 *
 * @param caller the innermost class around the call
 * @param direct whether it runs the very method, and no override
 * @param onSelf whether it calls an instance method or another constructor on {@code this}
 * @param anonymous whether it makes an instance of an anonymous class
 * @param receiverType the caller's own type if nothing stands before the dot
 * @param receiver null, like an argument, if it names no value that is followed
 */
public record Question(
    Contract contract,
    boolean strict,
    Assumptions assumed,
    Element caller,
    Summaries code,
    boolean direct,
    boolean onSelf,
    boolean anonymous,
    TypeMirror receiverType,
    TypeMirror result,
    @Nullable Given receiver,
    List<? extends @Nullable Given> arguments) {

  /** A receiver or an argument. */
  public interface Given {
    TypeMirror type();

    /** What its type or annotation allows; null if it may only name values of other types. */
    @Nullable Budget budget();

    /** Whether no variable of the source holds it. */
    boolean isUnnamed();

    /** Whether it may name any value that is followed, whatever its type. */
    boolean namesAValue();

    /** Whether a {@code new} in the calling method has made it. */
    boolean constructed();

    /** Whether it was made for this call alone. */
    boolean isMadeForIt();

    default boolean is(Budget.Kind kind) {
      Budget budget = budget();
      return budget != null && budget.kind() == kind;
    }

    default boolean is(Budget.Trait trait) {
      Budget budget = budget();
      return budget != null && budget.is(trait);
    }
  }
}

package dev.graded.processor.check.solve;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Site;
import org.jspecify.annotations.Nullable;

/** Something that goes wrong on some path. */
public sealed interface Finding {
  /** The value that it is about. */
  Part part();

  /** The variable in whose care the value was, if any. */
  @Nullable Variable owner();

  /**
   * A step that the value does not allow.
   *
   * @param runs how often the step happens
   * @param before what had happened to the value until then
   */
  record Misused(
      Kind kind, Part part, @Nullable Variable owner, Step.Use step, Usage runs, Tally before)
      implements Finding {
    /** The most uses that the value may have had after the step. */
    public long total() {
      return Tally.add(before.max(), Usage.SEMIRING.times(runs, step.cost()).max());
    }
  }

  /** Why a step is not allowed. */
  enum Kind {
    USED_AFTER_END,
    /** A view or a task still needs what has been closed. */
    OUTLIVED,
    BORROW_USED_UP,
    USED_TOO_OFTEN,
    ENDED_TOO_OFTEN,
    MOVED_AFTER_USE,
    SECRET_SHOWN
  }

  /**
   * A value that is lost while it owes uses.
   *
   * @param at the assignment or the last use; null where a scope ends
   * @param uses how many it got, at the least
   * @param opened whether a call is known to have opened it
   * @param elsewhere what becomes of it on other paths
   * @param lookedAt a step that was only guessed to look at it, and so may have taken it
   * @param wayOut the exception or jump by which its scope was left, where the body marks those
   */
  record Leaked(
      Loss loss,
      Part part,
      @Nullable Variable owner,
      @Nullable Site at,
      long uses,
      boolean opened,
      Destiny elsewhere,
      Step.@Nullable Use lookedAt,
      Step.@Nullable Use last,
      Step.@Nullable Exit wayOut)
      implements Finding {}

  /** What the code means to do with a value. Of several, the last one here counts. */
  enum Destiny {
    NONE,
    ENDED,
    HANDED_ON,
    RETURNED
  }

  /** How a value is lost. */
  enum Loss {
    GIVEN_UP,
    OVERWRITTEN,
    SCOPE_ENDS,
    EXCEPTION
  }
}

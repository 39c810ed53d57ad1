package dev.graded.processor.check.contract;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** What one call does with its receiver and its arguments, and what it gives. */
public record Terms(Handover receiver, List<Handover> arguments, Result result) {
  /**
   * What happens to one value that a call is given.
   *
   * @param always whether the call returns or throws
   * @param link how the result stands for the value, if it does
   * @param loose see {@link Step.Source#loose}
   * @param fields the fields of the receiver that stand for it afterwards
   * @param advice how to say that the method does something else
   */
  public record Handover(
      List<Act> always,
      List<Act> onReturn,
      List<Act> onThrow,
      @Nullable Link link,
      boolean loose,
      Map<Element, Link> fields,
      @Nullable Advice advice) {
    static final Handover NONE = doing();

    static Handover doing(Act... always) {
      return new Handover(List.of(always), List.of(), List.of(), null, false, Map.of(), null);
    }

    /** Whether the call is a way to close the value. */
    public boolean releases() {
      return always.stream().anyMatch(Act::releases) || onReturn.stream().anyMatch(Act::releases);
    }

    Handover onReturn(Act... acts) {
      return new Handover(always, List.of(acts), onThrow, link, loose, fields, advice);
    }

    Handover onThrow(Act... acts) {
      return new Handover(always, onReturn, List.of(acts), link, loose, fields, advice);
    }

    Handover heldIn(Map<Element, Link> holders) {
      return new Handover(always, onReturn, onThrow, link, loose, holders, advice);
    }

    Handover linked(Link by, boolean loosely) {
      return new Handover(always, onReturn, onThrow, by, loosely, fields, advice);
    }

    Handover advising(@Nullable Advice how) {
      return new Handover(always, onReturn, onThrow, link, loose, fields, how);
    }
  }

  /** What a call gives. */
  public sealed interface Result {}

  /** The argument at an index. */
  public record Argument(int index) implements Result {}

  /** The call only reads a field or component of its receiver. */
  public record Getter(Element field) implements Result {}

  /** A result that needs no more words. */
  public enum Plain implements Result {
    RECEIVER,
    /** The one item of the receiver. */
    ITEM,
    /** A value that needs no closing, or no real one, so that nothing can go wrong with it. */
    FREE,
    LENT
  }

  /**
   * A value of its own, which also stands for the operands that are linked to it.
   *
   * @param budget null if its type is not tracked
   * @param ofItems whether it is a new holder that owes only if its items did
   * @param advice how to say that the caller does not own it
   */
  public record Made(
      @Nullable Budget budget, Ownership ownership, boolean ofItems, @Nullable Advice advice)
      implements Result {
    static final Made UNTRACKED = new Made(null, Ownership.SHARED);

    Made(@Nullable Budget budget, Ownership ownership) {
      this(budget, ownership, false, null);
    }
  }
}

package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;

/**
 * Something that happens to a place and its parts.
 *
 * @param cost the uses of one occurrence
 * @param runs how often it occurs, by the lambdas around it and what it is handed to
 * @param cause why it does not occur exactly once, in words; empty if it does
 */
record Event(Kind kind, Place place, Usage cost, Usage runs, String cause, Tree at) {
  enum Kind {
    /** The place gets a new value. */
    ASSIGN,
    /** The place is null, or belongs to another constructor. */
    ABSENT,
    /** A free look at the place and its parts. */
    BORROW,
    /** A free look at a plain component, whatever became of the others. */
    PEEK,
    USE,
    /** The last uses of a box. */
    FINISH,
    MOVE
  }

  Usage total() {
    return Usage.SEMIRING.times(runs, cost);
  }

  boolean spends() {
    return kind == Kind.USE || kind == Kind.FINISH || kind == Kind.MOVE;
  }

  boolean isFree() {
    return kind == Kind.BORROW || kind == Kind.PEEK;
  }

  /** The slot after the last one that the event touches. */
  int slotsEnd() {
    return kind == Kind.PEEK ? place.slot + 1 : place.slotsEnd;
  }
}

package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import dev.graded.grade.Usage;

/**
 * Something that happens to a place and its parts.
 *
 * @param times how often: what the mention costs, times how often the lambdas around it run
 */
record Event(Kind kind, Place place, Usage times, Tree at) {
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
}

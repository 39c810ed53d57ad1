package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the observations of a body are about.
 *
 * @param positions for each variable in which an argument is made, its position
 * @param counter the one that counts the runs of the function that is probed
 * @param returnsAField whether a return statement names a field, of whichever object, even in an
 *     inner class
 */
public record Watched(
    Map<Variable, Integer> positions, @Nullable Variable counter, boolean returnsAField) {
  /** The position of the receiver. */
  public static final int RECEIVER = -1;

  /** Whether what becomes of the argument at a position is observed. */
  public boolean follows(int position) {
    return positions.entrySet().stream()
        .anyMatch(each -> each.getValue() == position && !each.getKey().equals(counter));
  }
}

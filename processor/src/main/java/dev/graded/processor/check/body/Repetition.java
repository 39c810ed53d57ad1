package dev.graded.processor.check.body;

import dev.graded.grade.Usage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How often a step happens each time that control reaches it.
 *
 * @param functions how often each method and lambda around it runs, outermost first
 * @param times how often whoever gets the value repeats the step
 * @param why the reason for {@code times}, in words
 * @param advice how to say how often the innermost of those runs that does not run once
 */
public record Repetition(List<Usage> functions, Usage times, String why, @Nullable Advice advice) {
  /** How often the step happens to one value that was made in {@code origin}. */
  public Usage runs(Variable origin) {
    Usage runs = times;
    for (int i = origin.functions(); i < functions.size(); i++) {
      runs = Usage.SEMIRING.times(runs, functions.get(i));
    }
    return runs;
  }

  /** Whether a lambda or inner class is why that is not exactly once. */
  public boolean isDeferred(Variable origin) {
    for (int i = origin.functions(); i < functions.size(); i++) {
      if (functions.get(i).min() != 1 || functions.get(i).max() != 1) {
        return true;
      }
    }
    return false;
  }
}

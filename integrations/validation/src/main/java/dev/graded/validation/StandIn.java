package dev.graded.validation;

import dev.graded.Box;
import jakarta.validation.Valid;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bean that the caller's validator gets in place of the contents, so the invalid value of their
 * violations. It is not told the group. But its constraint is checked only in the default group,
 * and its field is iterated over in each.
 */
@ValidContents
final class StandIn {
  final Box<?, ?> box;

  @SuppressWarnings({"UnusedVariable", "UnnecessaryLambda"}) // The validator reads it.
  private final Iterable<@Valid @ConvertGroup(from = Default.class, to = Trial.InTurn.class) Trial>
      trials = this::enterGroup;

  private int otherGroups;
  private @Nullable Trial trial;

  StandIn(Box<?, ?> box) {
    this.box = box;
  }

  void giveTo(ValueReceiver receiver) {
    try {
      receiver.value(null, this);
      if (otherGroups > 0) {
        throw new Refusal("a box is validated in a group other than Default.");
      }
      if (trial != null && trial.hasFailed()) {
        throw new Refusal("a box breaks a rule that only your validator knows, as from a mapping.");
      }
    } finally {
      trial = null;
    }
  }

  /** Notes the verdict of the default group. A pass has yet to be confirmed. */
  void judged(boolean valid) {
    otherGroups--;
    trial = valid ? new Trial(box) : null;
  }

  private Iterator<Trial> enterGroup() {
    otherGroups++;
    return Stream.ofNullable(trial).iterator();
  }

  @Override
  public String toString() {
    return box.toString();
  }
}

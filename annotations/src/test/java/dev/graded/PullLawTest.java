package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.runtime.Pulling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Pulls that are under way at once, a step at a time, beside a model: a pull is refused only if it
 * met a box twice or one was used since, and nothing but its success changes a box.
 */
class PullLawTest {
  private static final int BOXES = 8;

  /** One pull, and how many uses each box had when it was taken. */
  private static final class Open {
    final Pulling pulling = new Pulling();
    final Map<Integer, Integer> seen = new HashMap<>();
  }

  private final List<Box<Dynamic, Integer>> boxes = new ArrayList<>();
  private final int[] left = new int[BOXES];
  private final Set<String> endings = new HashSet<>();

  @Test
  void aPullFailsOnlyForABoxThatWasRepeatedOrReallyUsed() {
    for (int seed = 0; seed < 3_000 * Seeded.SCALE; seed++) {
      Random random = new Random(seed);
      boxes.clear();
      for (int i = 0; i < BOXES; i++) {
        left[i] = 1 + random.nextInt(3);
        boxes.add(Box.of(Grade.uses(0, left[i]), i));
      }
      Open[] pulls = {new Open(), new Open(), new Open()};
      for (int step = 0; step < 30; step++) {
        int pull = random.nextInt(pulls.length);
        if (!step(pulls[pull], random)) {
          pulls[pull] = new Open();
        }
        for (int i = 0; i < BOXES; i++) {
          assertWithMessage("seed %s, step %s, box %s", seed, step, i)
              .that(boxes.get(i).remaining())
              .isEqualTo(Grade.uses(0, left[i]));
        }
      }
    }
    assertThat(endings).containsExactly("moved", "repeated", "used");
  }

  /** Says whether the pull is still under way. */
  private boolean step(Open pull, Random random) {
    int box = random.nextInt(BOXES);
    int choice = random.nextInt(12);
    if (choice == 0) {
      // As when a constructor throws.
      return false;
    }
    if (choice < 3) {
      finish(pull);
      return false;
    }
    if (left[box] == 0) {
      assertThrows(GradeException.class, boxes.get(box)::get);
      return true;
    }
    if (choice == 3) {
      assertThat(boxes.get(box).get()).isEqualTo(box);
      left[box]--;
      return true;
    }
    if (pull.seen.putIfAbsent(box, left[box]) != null) {
      repeat(pull, boxes.get(box));
      return false;
    }
    assertThat(pull.pulling.take(boxes.get(box))).isEqualTo(box);
    return true;
  }

  /** A pull that has lost a box already may go on until it tries to finish. */
  private void repeat(Open pull, Box<Dynamic, Integer> box) {
    if (lostOne(pull)) {
      assertThrows(GradeException.class, () -> pull.pulling.finish(pull.pulling.take(box)));
    } else {
      assertThat(assertThrows(GradeException.class, () -> pull.pulling.take(box)))
          .hasMessageThat()
          .contains("occurs twice");
      endings.add("repeated");
    }
  }

  private void finish(Open pull) {
    if (lostOne(pull)) {
      assertThat(assertThrows(GradeException.class, () -> pull.pulling.finish(0)))
          .hasMessageThat()
          .doesNotContain("occurs twice");
      endings.add("used");
    } else {
      pull.pulling.finish(0);
      pull.seen.keySet().forEach(box -> left[box] = 0);
      endings.add("moved");
    }
  }

  private boolean lostOne(Open pull) {
    return pull.seen.entrySet().stream().anyMatch(it -> left[it.getKey()] != it.getValue());
  }
}

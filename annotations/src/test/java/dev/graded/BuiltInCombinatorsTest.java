package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.grade.Twice;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuiltInCombinatorsTest {
  @Test
  void pullUndoesPush() {
    List<String> list = Arrays.asList("b", null, "a");
    assertThat(Pull.list(Push.list(Box.of(Once.class, list))).get()).isEqualTo(list);
    assertThat(Pull.set(Push.set(Box.of(Once.class, new LinkedHashSet<>(list)))).get())
        .containsExactlyElementsIn(list)
        .inOrder();
    assertThat(Pull.optional(Push.optional(Box.of(Once.class, Optional.of(1)))).get()).hasValue(1);
    assertThat(Pull.values(Push.values(Box.of(Once.class, Map.of("k", 1)))).get())
        .containsExactly("k", 1);
    assertThat(Pull.pair(Push.pair(Box.of(Secret.class, new Pair<>(1, 2)))).grade())
        .isEqualTo(Grade.of(Secret.class));
  }

  @Test
  void aContainerCannotBePushedUnderALabel() {
    assertThrows(GradeException.class, () -> Push.list(Box.of(Secret.class, List.of(1))));
  }

  @Test
  void aRefusedPullLeavesEveryBoxWhole() {
    var once = Box.of(Once.class, 1);
    assertThat(assertThrows(GradeException.class, () -> Pull.list(List.of(once, once))))
        .hasMessageThat()
        .contains("twice");
    assertThat(assertThrows(GradeException.class, () -> Pull.list(Arrays.asList(once, null))))
        .hasMessageThat()
        .contains("null");
    assertThat(
            assertThrows(
                GradeException.class,
                () -> Pull.pairMeet(new Pair<>(once, Box.of(Twice.class, 2)))))
        .hasMessageThat()
        .contains("no meet");
    assertThat(once.extract()).isEqualTo(1);
  }

  @Test
  void oneCallSpendsAPushedFunction() {
    Function<String, Integer> length = String::length;
    Function<Box<Once, String>, Box<Once, Integer>> pushed =
        Push.function(Box.of(Once.class, length));
    assertThat(pushed.apply(Box.of(Once.class, "ab")).get()).isEqualTo(2);
    var second = Box.of(Once.class, "c");
    assertThrows(GradeException.class, () -> pushed.apply(second));
    assertThat(second.get()).isEqualTo("c");
  }

  @Test
  void dropGoesOnAfterAFailure() {
    IOException first =
        assertThrows(
            IOException.class,
            () ->
                Drop.list(
                    List.of("a", "b"),
                    item -> {
                      throw new IOException(item);
                    }));
    assertThat(first.getMessage() + first.getSuppressed()[0].getMessage()).isEqualTo("ab");
  }

  @Test
  void shapesKeepTheSize() {
    assertThat(CopyShape.list(List.of(1, 2)).shape()).containsExactly(Unit.UNIT, Unit.UNIT);
    assertThat(CopyShape.set(Set.of(1, 2)).shape().toString()).isEqualTo("[_, _]");
  }

  @Test
  void shapesAreEqualWhateverTheirDataWas() {
    Shape two = CopyShape.set(Set.of(1, 2)).shape();
    Shape other = CopyShape.set(Set.of("a", "b")).shape();
    Shape one = CopyShape.set(Set.of(1)).shape();
    assertThat(two).isEqualTo(other);
    assertThat(two).isNotEqualTo(one);
    assertThat(two.hashCode()).isEqualTo(other.hashCode());
    assertThat(two.hashCode()).isNotEqualTo(one.hashCode());
    assertThat(List.of(two.size(), two.depth(), two.children().size())).isEqualTo(List.of(2, 1, 2));
  }

  @Test
  void aSortedMapKeepsItsComparator() {
    Map<String, Integer> sorted = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    sorted.put("key", 1);
    assertThat(Pull.values(Push.values(Box.of(Once.class, sorted))).get().get("KEY")).isEqualTo(1);
  }

  @Test
  void aRefusedPullOfManyGradesGivesEachBoxItsOwnBack() {
    List<Box<Dynamic, Integer>> boxes = new ArrayList<>();
    for (int max = 1; max <= 40; max++) {
      boxes.add(Box.of(Grade.uses(0, max), max));
    }
    boxes.add(boxes.get(7));
    assertThrows(GradeException.class, () -> Pull.list(boxes));
    assertThat(boxes.stream().map(Box::remaining).toList())
        .isEqualTo(boxes.stream().map(Box::grade).toList());
    assertThat(Pull.list(boxes.subList(1, 40)).remaining()).isEqualTo(Grade.uses(0, 2));
  }

  @Test
  void aBoxThatIsUsedDuringAPullRefusesItAndKeepsTheRest() {
    List<Box<Twice, Integer>> boxes =
        IntStream.range(0, 20_000).mapToObj(i -> Box.of(Twice.class, i)).toList();
    List<Box<Twice, Integer>> meddling =
        new AbstractList<>() {
          @Override
          public Box<Twice, Integer> get(int index) {
            if (index == size() - 1) {
              boxes.get(1).get();
            }
            return boxes.get(index);
          }

          @Override
          public int size() {
            return boxes.size();
          }
        };
    assertThat(assertThrows(GradeException.class, () -> Pull.list(meddling)))
        .hasMessageThat()
        .contains("used while the pull was under way");
    assertThat(boxes.get(0).remaining()).isEqualTo(Grade.of(Twice.class));
    assertThat(boxes.get(1).extract()).isEqualTo(1);
  }

  @Test
  void aNullBoxOfAFunctionIsRefused() {
    assertThrows(GradeException.class, () -> Push.function(null));
  }
}

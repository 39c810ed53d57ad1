package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.AtLeastOnce;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Twice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The built-in combinators neither lose a use nor make one up. */
@SuppressWarnings("IdentityHashMapUsage") // The tests hide one behind the Map interface.
class KeptBudgetTest {
  private static Box<Twice, Box<Once, String>> disjected(String text) {
    return Box.of(Twice.class, text).disject(Twice.class, Once.class);
  }

  private static <T> void givesAWholeBoxTwice(
      Box<Twice, T> outer, Function<T, Box<Once, String>> find) {
    for (int use = 0; use < 2; use++) {
      Box<Once, String> inner = find.apply(outer.get());
      assertThat(inner.get()).isEqualTo("a");
      assertThrows(GradeException.class, inner::get);
    }
    assertThrows(GradeException.class, outer::get);
  }

  @Test
  void eachUseOfAPullOfDisjectedBoxesHasInnerBoxesOfItsOwn() {
    givesAWholeBoxTwice(Pull.pair(new Pair<>(disjected("b"), disjected("a"))), Pair::second);
    givesAWholeBoxTwice(Pull.list(List.of(disjected("a"))), list -> list.get(0));
    givesAWholeBoxTwice(Pull.set(Set.of(disjected("a"))), set -> set.iterator().next());
    givesAWholeBoxTwice(Pull.optional(Optional.of(disjected("a"))), Optional::orElseThrow);
    givesAWholeBoxTwice(Pull.values(Map.of(1, disjected("a"))), map -> map.get(1));
    givesAWholeBoxTwice(
        Pull.list(List.of(Pull.list(List.of(disjected("a"))))), lists -> lists.get(0).get(0));
  }

  @Test
  void anInnerBoxThatWasSharedStaysShared() {
    Box<Twice, Box<Once, String>> shared = Box.of(Twice.class, Box.of(Once.class, "s"));
    var both = Pull.pair(new Pair<>(disjected("a"), shared));
    assertThat(both.get().second().get()).isEqualTo("s");
    assertThrows(GradeException.class, both.get().second()::get);
  }

  @Test
  void changingTheListAfterItsPullChangesNoUseOfTheResult() {
    List<Box<Twice, Box<Once, String>>> boxes = new ArrayList<>(List.of(disjected("a")));
    var pulled = Pull.list(boxes);
    boxes.set(0, disjected("never pulled"));
    givesAWholeBoxTwice(pulled, list -> list.get(0));
  }

  @Test
  void mapKeepsInnerBoxesFreshOnlyIfItsFunctionLeftTheBoxAlone() {
    givesAWholeBoxTwice(disjected("a").map(inner -> inner), inner -> inner);
    var used =
        disjected("a")
            .map(
                inner -> {
                  inner.get();
                  return inner;
                });
    assertThrows(GradeException.class, used.get()::get);
  }

  @Test
  void aUseOfAnyKindPaysOffTheMinimum() {
    List<Function<Box<AtLeastOnce, String>, ?>> uses =
        List.of(Box::get, Box::extract, Box::copy, box -> box.reveal(Many.class));
    for (var use : uses) {
      Box<AtLeastOnce, String> box = Box.of(AtLeastOnce.class, "x");
      assertThrows(GradeException.class, box::discard);
      assertThat(use.apply(box)).isNotNull();
      box.discard();
      assertThat(box.get()).isEqualTo("x");
    }
  }

  @Test
  void aMapThatWouldLoseAnEntryIsRefusedWithEveryBoxWhole() {
    Map<List<String>, Box<Once, Integer>> byIdentity = new IdentityHashMap<>();
    byIdentity.put(new ArrayList<>(), Box.of(Once.class, 1));
    byIdentity.put(new ArrayList<>(), Box.of(Once.class, 2));
    var wrapped = Collections.unmodifiableMap(byIdentity);
    var whole = Box.of(Once.class, wrapped);
    assertThrows(IllegalArgumentException.class, () -> Pull.values(wrapped));
    assertThrows(IllegalArgumentException.class, () -> Push.values(whole));
    assertThat(whole.get()).hasSize(2);
    assertThat(Pull.values(byIdentity).get().values()).containsExactly(1, 2);
  }

  @Test
  void aSetThatWouldHoldEqualItemsIsRefusedWithEveryBoxWhole() {
    Set<Box<Once, String>> boxes = Collections.newSetFromMap(new IdentityHashMap<>());
    boxes.addAll(List.of(Box.of(Once.class, "x"), Box.of(Once.class, "x")));
    assertThrows(IllegalArgumentException.class, () -> Pull.set(boxes));
    assertThat(boxes.stream().map(Box::get).toList()).containsExactly("x", "x");
  }
}

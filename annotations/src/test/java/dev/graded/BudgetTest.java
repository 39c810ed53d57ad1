package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Grade;
import dev.graded.grade.Labels;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Public;
import dev.graded.grade.Secret;
import dev.graded.grade.Twice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BudgetTest {
  @Labels("pii")
  interface Personal {}

  private static String refusal(Executable action) {
    return assertThrows(GradeException.class, action).getMessage();
  }

  @Test
  void aRefusalNamesTheOperationTheGradeAndWhatRemainsButNotTheContents() {
    var box = Box.of(Grade.uses(3, 3), "hidden");
    box.get();
    assertThat(refusal(box::extract))
        .startsWith("cannot extract a box of grade 3 with 2 remaining");
    assertThat(refusal(box::discard) + box).doesNotContain("hidden");
    assertThat(box.copy()).isEqualTo(new Pair<>("hidden", "hidden"));
    assertThat(refusal(box::get)).contains("moved");
  }

  @Test
  void aMoveHandsOnWhatRemains() {
    var box = Box.of(Twice.class, "ab");
    box.get();
    var length = box.map(String::length).dynamic();
    refusal(box::get);
    assertThat(length.get()).isEqualTo(2);
    assertThat(refusal(length::get)).contains("used up");
  }

  @Test
  void aBoxStaysMovedWhenItsFunctionThrows() {
    var box = Box.of(Once.class, "x");
    assertThrows(NumberFormatException.class, () -> box.map(Integer::parseInt));
    refusal(box::get);
  }

  @Test
  void labelsTakeAClearanceAndOnlyRise() {
    var box = Box.of(Personal.class, "name");
    refusal(box::get);
    refusal(() -> box.as(Public.class));
    var secret = box.as(Secret.class);
    refusal(() -> secret.reveal(Personal.class));
    assertThat(secret.reveal(Secret.class) + box.reveal(Personal.class)).isEqualTo("namename");
  }

  @Test
  void splitAddsAndDisjectMultiplies() {
    var box = Box.of(Grade.uses(5, 5), "x");
    refusal(() -> box.split(Twice.class, Twice.class));
    var nested =
        box.split(Grade.uses(1, 1), Grade.uses(4, 4))
            .second()
            .disject(Twice.class, Twice.class)
            .copy();
    assertThat(nested.first().copy()).isEqualTo(nested.second().copy());
    refusal(nested.first()::get);
  }

  @Test
  void equalityCostsNoUseAndContentsMayBeNull() {
    var box = Box.of(Once.class, null);
    assertThat(box).isEqualTo(Box.of(Many.class, null));
    assertThat(box).isNotEqualTo(Box.of(Once.class, "x"));
    assertThat(box.get()).isNull();
  }

  @Test
  void aBoxHashesAsItsContentsAndPrintsOnlyItsGrade() {
    var box = Box.of(Twice.class, "hidden");
    assertThat(box.hashCode()).isEqualTo("hidden".hashCode());
    assertThat(box.toString()).isEqualTo("Box[2]");
  }

  @Test
  void aRefusalSaysWhatTheOperationTakes() {
    var box = Box.of(Grade.uses(3, 3), "x");
    assertThat(refusal(box::extract)).endsWith("exactly one use and no label");
    assertThat(refusal(box::copy)).endsWith("exactly two uses and no label");
    assertThat(refusal(() -> box.split(Twice.class, Twice.class))).endsWith("allows 4");
  }

  @Test
  void onceGivesOneUseWhicheverWayItIsTaken() {
    var got = Box.of(Once.class, "x").as(Once.class);
    var extracted = Box.of(Once.class, "y");
    assertThat(got.get() + extracted.extract()).isEqualTo("xy");
    assertThat(refusal(got::extract)).endsWith("used up");
    assertThat(refusal(extracted::get)).endsWith("moved");
  }

  @Test
  void aLargeBudgetIsCountedExactlyByEachBoxThatSharesItsGrade() {
    Grade<?> grade = Grade.uses(0, 200);
    for (int boxes = 0; boxes < 2; boxes++) {
      Box<?, String> box = Box.of(grade, "x");
      for (int left = 200; left > 0; left--) {
        assertThat(box.remaining()).isEqualTo(Grade.uses(0, left));
        box.get();
      }
      assertThrows(GradeException.class, box::get);
    }
  }
}

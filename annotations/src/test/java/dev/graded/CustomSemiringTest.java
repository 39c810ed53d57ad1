package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Public;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CustomSemiringTest {
  private static final Grade<Dynamic> LINEAR = Grade.of(Bang.SEMIRING, Bang.ONE);
  private static final Grade<Dynamic> OF_COURSE = Grade.of(Bang.SEMIRING, Bang.OMEGA);
  private static final Grade<Dynamic> INTERNAL = Grade.of(Level.SEMIRING, Level.INTERNAL);
  private static final Grade<Dynamic> CLASSIFIED = Grade.of(Level.SEMIRING, Level.CLASSIFIED);

  @Test
  void aUsersSemiringIsEnforcedAsABudget() {
    Box<Dynamic, String> box = Box.of(LINEAR, "x");
    assertThrows(GradeException.class, box::discard);
    assertThrows(GradeException.class, box::copy);
    assertThat(box.get()).isEqualTo("x");
    assertThrows(GradeException.class, box::get);
  }

  @Test
  void ofCourseAllowsContractionWeakeningAndDereliction() {
    Box<Dynamic, String> box = Box.of(OF_COURSE, "x");
    box.discard();
    assertThat(box.split(OF_COURSE, OF_COURSE).second().as(LINEAR).extract()).isEqualTo("x");
  }

  @Test
  void ofCourseIsPulledOutOfAProductButNotPushedIntoOne() {
    for (Grade<Dynamic> grade : List.of(LINEAR, OF_COURSE)) {
      Box<Dynamic, Pair<Integer, Integer>> pair =
          Pull.pair(new Pair<>(Box.of(grade, 1), Box.of(grade, 2)));
      GradeException refusal = assertThrows(GradeException.class, () -> Push.pair(pair));
      assertThat(refusal).hasMessageThat().contains("products");
      assertThat(pair.remaining()).isEqualTo(grade);
    }
  }

  @Test
  void aListIsAProductButAnOptionalIsNot() {
    assertThrows(GradeException.class, () -> Push.list(Box.of(OF_COURSE, List.of(1, 2))));
    assertThat(Push.optional(Box.of(OF_COURSE, Optional.of(1))).orElseThrow().get()).isEqualTo(1);
  }

  @Test
  void aSecurityLevelOnlyRises() {
    Box<Dynamic, String> box = Box.of(INTERNAL, "x");
    assertThrows(GradeException.class, box::get);
    assertThrows(GradeException.class, () -> box.as(Public.class));
    assertThrows(GradeException.class, () -> box.as(CLASSIFIED).as(INTERNAL));
    assertThat(Pull.pair(new Pair<>(box, Box.of(CLASSIFIED, "y"))).grade()).isEqualTo(CLASSIFIED);
  }

  @Test
  void aSecurityLevelGoesIntoAPairButHidesTheSizeOfAList() {
    assertThat(Push.pair(Box.of(INTERNAL, new Pair<>(1, 2))).second().grade()).isEqualTo(INTERNAL);
    assertThrows(GradeException.class, () -> Push.list(Box.of(INTERNAL, List.of(1))));
  }
}

package dev.graded.sample.classics;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Pair;
import org.junit.jupiter.api.Test;

class ClassicsTest {
  @Test
  void theFirstProjectionKeepsTheCities() {
    assertThat(Classics.cities())
        .isEqualTo(new Chain.Link<>("Oslo", new Chain.Link<>("Lima", new Chain.End<>())));
  }

  @Test
  void gradesThatMeetAtTwoAllowACopy() {
    assertThat(Classics.copies())
        .isEqualTo(new Pair<>(new Pair<>("Oslo", 47), new Pair<>("Oslo", 47)));
  }
}

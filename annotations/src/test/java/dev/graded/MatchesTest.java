package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Labels;
import dev.graded.grade.Never;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.grade.Uses;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchesTest {
  @Uses(max = 2)
  @Labels("pin")
  interface TwoGuesses {}

  private static boolean matches(Object secret, Object guess) {
    return Box.of(Secret.class, secret).matches(guess);
  }

  @Test
  void eachGuessSpendsAUseAndNeedsNoClearance() {
    var pin = Box.of(TwoGuesses.class, "1234");
    assertThat(pin.matches("0000")).isFalse();
    assertThrows(GradeException.class, pin::get);
    assertThat(pin.matches("1234")).isTrue();
    assertThat(assertThrows(GradeException.class, () -> pin.matches("1234")).getMessage())
        .isEqualTo("cannot match a box of grade 0..2 {pin} with 0 remaining: it is used up");
  }

  @Test
  void aBoxWithNoUseToGiveRefusesAGuess() {
    assertThrows(GradeException.class, () -> Box.of(Never.class, "a").matches("a"));
    var moved = Box.of(Once.class, "a");
    moved.extract();
    assertThrows(GradeException.class, () -> moved.matches("a"));
  }

  @ParameterizedTest
  @CsvSource({
    "abc, abc, true",
    "'', '', true",
    "abc, xbc, false",
    "abc, abx, false",
    "abc, ab, false",
    "abc, abcabc, false",
    "abc, '', false",
    "'', a, false"
  })
  void textAndArraysAreComparedByContents(String secret, String guess, boolean right) {
    assertThat(matches(secret, CharBuffer.wrap(guess))).isEqualTo(right);
    assertThat(matches(secret.toCharArray(), guess.toCharArray())).isEqualTo(right);
    assertThat(matches(secret.getBytes(UTF_8), guess.getBytes(UTF_8))).isEqualTo(right);
  }

  @Test
  void anythingElseIsComparedByEquals() {
    assertThat(matches(List.of(1), new ArrayList<>(List.of(1)))).isTrue();
    assertThat(matches(1, 1L)).isFalse();
    assertThat(matches(null, null)).isTrue();
    assertThat(matches("key", null)).isFalse();
    assertThat(matches(null, "key")).isFalse();
  }

  @Test
  void aGuessIsReadToItsEndThoughItsFirstCharacterIsWrong() {
    List<Integer> read = new ArrayList<>();
    CharSequence guess =
        new CharSequence() {
          @Override
          public int length() {
            return 4;
          }

          @Override
          public char charAt(int index) {
            read.add(index);
            return 'x';
          }

          @Override
          public CharSequence subSequence(int start, int end) {
            return "x".repeat(end - start);
          }

          @Override
          public String toString() {
            return "xxxx";
          }
        };
    assertThat(matches("ab", guess)).isFalse();
    assertThat(read).containsExactly(0, 1, 2, 3);
  }

  @Test
  void noFieldThatAReflectiveSerialiserWritesHoldsTheContents() throws IllegalAccessException {
    var box = Box.of(Secret.class, "key");
    for (Field field : box.getClass().getDeclaredFields()) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        field.setAccessible(true);
        assertThat(field.get(box)).isNotEqualTo("key");
      }
    }
  }
}

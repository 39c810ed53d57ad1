package dev.graded.internal;

import java.nio.CharBuffer;
import java.security.MessageDigest;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares a guess with a secret, without telling by its speed how much of the guess was right. */
final class Guess {
  private Guess() {}

  static boolean isRight(@Nullable Object secret, @Nullable Object guess) {
    if (secret instanceof CharSequence text && guess instanceof CharSequence guessed) {
      return sameText(text, guessed);
    }
    if (secret instanceof char[] chars && guess instanceof char[] guessed) {
      return sameText(CharBuffer.wrap(chars), CharBuffer.wrap(guessed));
    }
    if (secret instanceof byte[] bytes && guess instanceof byte[] guessed) {
      // Its time goes by the length of the first argument, which the guesser knows already.
      return MessageDigest.isEqual(guessed, bytes);
    }
    return Objects.equals(secret, guess);
  }

  /** Reads the whole guess, whatever the length of the secret and wherever they differ. */
  private static boolean sameText(CharSequence secret, CharSequence guess) {
    int length = secret.length();
    int difference = length ^ guess.length();
    for (int i = 0; length > 0 && i < guess.length(); i++) {
      difference |= secret.charAt(i % length) ^ guess.charAt(i);
    }
    return difference == 0;
  }
}

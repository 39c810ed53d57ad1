package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Site;
import dev.graded.processor.message.Misuse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One diagnostic, and where it points.
 *
 * @param variable what the source calls the value that it is about, or empty
 * @param guessed whether it rests on a guess at who owns that value
 * @param wayOut the exception or jump by which the value is lost
 */
public record Message(
    Site at,
    Misuse misuse,
    List<Object> arguments,
    String variable,
    boolean guessed,
    @Nullable Site wayOut) {
  Message(Site at, Misuse misuse, Object... arguments) {
    this(at, misuse, List.of(arguments), "", false, null);
  }

  Message about(String name, boolean byGuess, @Nullable Site exit) {
    return new Message(at, misuse, arguments, name, byGuess, exit);
  }
}

package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.message.Misuse;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One diagnostic, and where it points.
 *
 * @param hints how to say that the checker has assumed something wrong, each on a line of its own
 * @param variable what the source calls the value that it is about, or empty
 * @param guessed whether it rests on a guess about code that the checker has not read
 * @param wayOut the exception or jump by which the value is lost
 */
public record Message(
    Site at,
    Misuse misuse,
    List<Object> arguments,
    List<String> hints,
    String variable,
    boolean guessed,
    @Nullable Site wayOut) {
  public Message(Site at, Misuse misuse, Object... arguments) {
    this(at, misuse, List.of(arguments), List.of(), "", false, null);
  }

  public Message about(String name, @Nullable Site exit) {
    return new Message(at, misuse, arguments, hints, name, guessed, exit);
  }

  Message with(@Nullable Advice advice) {
    if (advice == null) {
      return this;
    }
    List<String> more =
        Stream.concat(hints.stream(), Stream.of(advice.text()))
            .filter(hint -> !hint.isEmpty())
            .toList();
    return new Message(
        at, misuse, arguments, more, variable, guessed || advice.correctsAGuess(), wayOut);
  }

  public String text() {
    StringBuilder text = new StringBuilder(misuse.format(arguments.toArray()));
    hints.forEach(hint -> text.append('\n').append(hint));
    return text.toString();
  }
}

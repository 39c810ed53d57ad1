package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Site;
import dev.graded.processor.message.Misuse;
import java.util.List;

/** One diagnostic, and where it points. */
public record Message(Site at, Misuse misuse, List<Object> arguments) {
  Message(Site at, Misuse misuse, Object... arguments) {
    this(at, misuse, List.of(arguments));
  }
}

package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import java.util.stream.Stream;

/** Why a type cannot be modelled. */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;
  private final String[] details;

  Unreadable(Problem problem, String... details) {
    super(problem.name(), null, false, false);
    this.problem = problem;
    this.details = details;
  }

  /** Whether a later round may bring the type that is missing. */
  public boolean canWait() {
    return problem == Problem.MISSING_TYPE;
  }

  /** The message for the type called {@code subject}. */
  public String text(String subject, Problem.Remedy remedy) {
    return problem.textFor(remedy, Stream.concat(Stream.of(subject), Stream.of(details)).toArray());
  }
}

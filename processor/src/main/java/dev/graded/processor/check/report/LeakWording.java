package dev.graded.processor.check.report;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.message.Misuse;
import org.jspecify.annotations.Nullable;

/** The message about a value that is lost while it is owed. */
record LeakWording(Finding.Leaked leak, String title) {
  Message message() {
    Variable owner = Wording.ownerOf(leak);
    Variable.Declaration origin = leak.part().origin().declaration();
    boolean inField = owner.kind() == Variable.Kind.FIELD;
    Site at = leak.at() != null ? leak.at() : (inField ? origin : owner.declaration()).site();
    Step.Exit exit = leak.wayOut();
    Message message;
    if (leak.loss() == Finding.Loss.EXCEPTION) {
      String way =
          exit == null
              ? "an exception is thrown"
              : "line " + exit.at().line() + " throws " + exit.exception();
      message =
          inField
              ? new Message(at, Misuse.CONSTRUCTOR_LEAKS, subject("not"), way, capital(end()))
              : new Message(
                  at, Misuse.LEAKS_ON_EXCEPTION, subject("not"), way + reason(), onException());
    } else if (budget().isPlain()
        || (budget().is(Budget.Trait.CLOSEABLE) && !budget().countsMoves())) {
      String wrong =
          leak.loss() == Finding.Loss.SCOPE_ENDS && !isOnSomePath()
              ? subject("never")
              : subject("not") + (when().isEmpty() ? " on every path" : when());
      message = new Message(at, Misuse.NOT_CLOSED, wrong + unsure() + reason(), onEveryPath());

    } else {
      String found =
          leak.uses() > 0
              ? "used only " + Budget.times(leak.uses())
              : budget().kind() == Budget.Kind.RESOURCE
                  ? "neither ended nor handed on"
                  : "never used";
      message =
          new Message(
              at,
              Misuse.USED_TOO_SELDOM,
              (when().isEmpty() && isOnSomePath() ? "on some path, " : "") + title,
              found + when() + unsure(),
              Wording.rule(budget()));
    }
    return advised(message).about(owner.name(), exit == null ? null : exit.at());
  }

  private Budget budget() {
    return leak.part().budget();
  }

  /** What is not done, as in "in is not closed". */
  private String subject(String not) {
    if (budget().kind() == Budget.Kind.HOLDER) {
      return "what " + title + " holds is " + not + " closed";
    }
    return title
        + " is "
        + not
        + " "
        + (budget().ender().equals("close") ? "closed" : budget().isPlain() ? "released" : "ended");
  }

  /** What to do, as in "close it". */
  private String end() {
    if (budget().kind() == Budget.Kind.HOLDER) {
      return "close what it holds";
    }
    String ender = budget().ender();
    return ender.equals("close")
        ? "close it"
        : !ender.isEmpty() ? "call " + ender : budget().isPlain() ? "release it" : "end it";
  }

  private String reason() {
    return budget().isPlain() ? "" : ", but it is " + budget().what();
  }

  private String when() {
    Step.Exit exit = leak.wayOut();
    return switch (leak.loss()) {
      case GIVEN_UP -> " when it is given up here";
      case OVERWRITTEN -> " before it is overwritten";
      default -> exit == null ? "" : " when line " + exit.at().line() + " leaves its scope";
    };
  }

  private boolean isOnSomePath() {
    return leak.elsewhere() != Finding.Destiny.NONE;
  }

  /** The step that would pay, if it were sure to happen. */
  private Step.@Nullable Use doubtful() {
    Step.Use last = leak.last();
    return last != null && last.repetition().runs(leak.part().origin()).min() == 0 ? last : null;
  }

  private String unsure() {
    Step.Use last = doubtful();
    return last == null
        ? ""
        : " (line "
            + last.at().line()
            + " may not "
            + (budget().isPlain() ? "close" : "use")
            + " it"
            + Wording.cause(last, leak.part())
            + ")";
  }

  private boolean fitsATry() {
    return budget().is(Budget.Trait.CLOSEABLE)
        && leak.part().path().isEmpty()
        && Wording.ownerOf(leak).kind() != Variable.Kind.FIELD;
  }

  private String onException() {
    return switch (leak.elsewhere()) {
      case RETURNED -> "It is returned, so " + end() + " in a catch block and throw again.";
      case HANDED_ON -> "It is passed on later, so " + end() + " in a catch block and throw again.";
      default ->
          fitsATry()
              ? "Declare it in a try-with-resources."
              : capital(end()) + " in a finally block.";
    };
  }

  private String onEveryPath() {
    if (leak.loss() == Finding.Loss.OVERWRITTEN) {
      return capital(end()) + " first.";
    }
    return switch (leak.elsewhere()) {
      case RETURNED -> capital(end()) + " on each path that does not return it.";
      case HANDED_ON -> capital(end()) + " on each path that does not pass it on.";
      default ->
          fitsATry()
              ? "Declare it in a try-with-resources."
              : capital(end()) + " on every path, as in a finally block.";
    };
  }

  /** Code that ends the value on some path agrees that it must, so no guess is in doubt there. */
  private Message advised(Message message) {
    Step.Use last = doubtful();
    if (last != null
        && leak.loss() != Finding.Loss.EXCEPTION
        && Wording.isDeferred(last, leak.part())) {
      return message.with(last.repetition().advice());
    }
    boolean untouched = leak.elsewhere() == Finding.Destiny.NONE;
    Step.Use lookedAt = leak.lookedAt();
    return message
        .with(untouched && lookedAt != null ? lookedAt.advice() : null)
        .with(
            untouched || (budget().isPlain() && leak.elsewhere() != Finding.Destiny.ENDED)
                ? leak.part().origin().declaration().advice()
                : null);
  }

  private static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}

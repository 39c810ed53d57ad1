package dev.graded.processor.check.report;

import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Site;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Tally;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Puts the findings about one body into words, at most one for each variable. */
public final class Wording {
  private static final String RUNS =
      " If the function does not run that often, say so with @Uses or @Linear on the parameter or variable that takes it, or in a contract.";

  private final Titles titles;
  private final boolean strict;

  private Wording(Body body, boolean strict) {
    this.titles = new Titles(body);
    this.strict = strict;
  }

  /** In {@code strict} code, the message of a leak also names the way out. */
  public static List<Message> of(Body body, List<Finding> findings, boolean strict) {
    if (findings.isEmpty()) {
      return List.of();
    }
    Wording wording = new Wording(body, strict);
    List<Message> messages = new ArrayList<>();
    Set<List<Object>> faulty = new HashSet<>();
    for (Finding finding : findings) {
      Variable.Declaration origin = finding.part().origin().declaration();
      Variable.Declaration owner = ownerOf(finding).declaration();
      if (finding instanceof Finding.Misused shown && shown.kind() == Finding.Kind.SECRET_SHOWN) {
        messages.add(secret(shown).about(origin.name(), false, null));
      } else if (!origin.silent()
          && !owner.silent()
          && !faulty.contains(key(origin))
          && faulty.add(key(owner))) {
        faulty.add(key(origin));
        Message message =
            finding instanceof Finding.Misused misused
                ? wording.misuse(misused)
                : wording.leak((Finding.Leaked) finding);
        Step.Exit exit = finding instanceof Finding.Leaked leak ? leak.wayOut() : null;
        messages.add(
            message.about(owner.name(), !origin.mend().isEmpty(), exit == null ? null : exit.at()));
      }
    }
    return messages;
  }

  // A finally block or a counted loop is lowered several times, so its variables have copies.
  private static List<Object> key(Variable.Declaration variable) {
    return List.of(variable.site(), variable.name());
  }

  private static Variable ownerOf(Finding finding) {
    return Objects.requireNonNullElse(finding.owner(), finding.part().origin());
  }

  private static Message secret(Finding.Misused shown) {
    Part secret = shown.part();
    return new Message(
        shown.step().at(),
        Misuse.SECRET_SHOWN,
        secret.origin().name(),
        secret.budget().what(),
        shown.step().by());
  }

  private String subject(Finding finding) {
    Budget budget = finding.part().budget();
    return titles.of(finding.part(), finding.owner())
        + " is "
        + budget.what()
        + ", so it "
        + budget.limit();
  }

  private Message misuse(Finding.Misused finding) {
    Site at = finding.step().at();
    return switch (finding.kind()) {
      case USED_AFTER_END ->
          new Message(
              at, Misuse.USED_AFTER_MOVE, subject(finding), earlier(finding), taker(finding));
      case BORROW_USED_UP ->
          new Message(
              at,
              Misuse.BORROW_CONSUMED,
              titles.of(finding.part(), finding.owner()),
              finding.part().ownership() == Ownership.LENT ? "@Lent" : "@Borrowed");
      case ENDED_TOO_OFTEN ->
          new Message(
              at,
              Misuse.ENDED_TOO_OFTEN,
              subject(finding),
              Budget.times(finding.runs().max()) + cause(finding.step(), finding.part()),
              repeats(finding));
      case MOVED_AFTER_USE ->
          new Message(
              at,
              Misuse.MOVED_AFTER_USE,
              subject(finding),
              earlier(finding),
              mendOf(finding.step(), finding.part()));
      case USED_TOO_OFTEN, SECRET_SHOWN -> tooOften(finding);
    };
  }

  private Message tooOften(Finding.Misused finding) {
    long total = finding.total();
    String found;
    if (total == Uses.UNBOUNDED) {
      found = "here it may be used any number of times";
    } else if (total - finding.before().max() == 1 && total <= 4) {
      found =
          "this is its "
              + List.of("first", "second", "third", "fourth").get((int) total - 1)
              + " use";
    } else {
      found = "with this it may be used " + Budget.times(total);
    }
    Step.Use step = finding.step();
    String cause = cause(step, finding.part());
    found += cause + earlier(finding);
    if (total == Uses.UNBOUNDED && cause.isEmpty()) {
      return new Message(step.at(), Misuse.USED_IN_A_LOOP, subject(finding), found);
    }
    return new Message(step.at(), Misuse.USED_TOO_OFTEN, subject(finding), found, repeats(finding));
  }

  /** How to say that a function which may run too often does not. */
  private static String repeats(Finding.Misused finding) {
    if (!isDeferred(finding.step(), finding.part()) || finding.runs().max() <= 1) {
      return "";
    }
    boolean box = finding.part().budget().kind() == Budget.Kind.BOX;
    return RUNS + (box ? " Or let dynamic() check the box at run time." : "");
  }

  private Message leak(Finding.Leaked leak) {
    Variable owner = ownerOf(leak);
    Variable.Declaration origin = leak.part().origin().declaration();
    Site at =
        leak.at() != null
            ? leak.at()
            : (owner.kind() == Variable.Kind.FIELD ? origin : owner.declaration()).site();
    Step.Use last = leak.last();
    String mend = leak.onlyLookedAt() && !origin.mend().isEmpty() ? " " + origin.mend() : "";
    Step.Exit exit = leak.wayOut();
    if (leak.loss() == Finding.Loss.EXCEPTION) {
      String way =
          exit == null
              ? "an exception is thrown"
              : "line " + exit.at().line() + " throws " + exit.exception();
      return owner.kind() == Variable.Kind.FIELD
          ? new Message(at, Misuse.CONSTRUCTOR_LEAKS, subject(leak), way)
          : new Message(at, Misuse.LEAKS_ON_EXCEPTION, subject(leak), way, mend);
    }
    String found = "never used";
    boolean resource = leak.part().budget().kind() == Budget.Kind.RESOURCE;
    if (leak.uses() > 0) {
      found = "used only " + Budget.times(leak.uses());
    } else if (resource) {
      found = "neither closed nor handed on";
    }
    if (leak.loss() == Finding.Loss.GIVEN_UP) {
      found += " when it is given up here";
    } else if (leak.loss() == Finding.Loss.OVERWRITTEN) {
      found += " before it is overwritten";
    } else if (strict) {
      found +=
          exit == null
              ? " when its scope ends"
              : " when line " + exit.at().line() + " leaves its scope";
    }
    if (last != null && last.repetition().runs(leak.part().origin()).min() == 0) {
      found += " (line " + last.at().line() + " may not use it" + cause(last, leak.part()) + ")";
      mend =
          isDeferred(last, leak.part())
              ? " If the function is sure to run, say so with @Linear on the parameter that takes it, or in a contract."
              : mend;
    }
    if (strict && resource && leak.loss() == Finding.Loss.SCOPE_ENDS) {
      mend = " Try-with-resources does that." + mend;
    }
    return new Message(at, Misuse.USED_TOO_SELDOM, subject(leak), found, mend);
  }

  private static boolean isDeferred(Step.Use step, Part part) {
    return step.repetition().isDeferred(part.origin());
  }

  /** Why a step does not happen exactly once. */
  private static String cause(Step.Use step, Part part) {
    String why =
        isDeferred(step, part) ? "as it is in a lambda or inner class" : step.repetition().why();
    return why.isEmpty() ? "" : ", " + why;
  }

  private static String earlier(Finding.Misused finding) {
    Tally before = finding.before();
    Step.Use last = before.last();
    if (last == null) {
      return "";
    }
    if (last.at().equals(finding.step().at())) {
      return " (an earlier round of the loop has used it)";
    }
    long line = last.at().line();
    if (!before.mayHaveEnded()) {
      return " (the " + (before.max() == 1 ? "first" : "one before") + " is on line " + line + ")";
    }
    return last.by().isEmpty()
        ? " (that is on line " + line + ")"
        : " (" + last.by() + " takes it on line " + line + ")";
  }

  private static String taker(Finding.Misused finding) {
    Step.Use last = finding.before().last();
    return last == null ? "" : mendOf(last, finding.part());
  }

  /** How to say that a method which was only assumed to take a value does not. */
  private static String mendOf(Step.Use step, Part part) {
    return (step.act() == Act.MOVE || step.act() == Act.DISPOSE)
            && !step.by().isEmpty()
            && step.repetition().why().isEmpty()
            && !part.budget().is(Budget.Trait.CONTAINER)
        ? " If "
            + step.by()
            + " only looks at it, mark that parameter @Borrowed"
            + (part.budget().kind() == Budget.Kind.RESOURCE ? " (or @Alias, if it wraps it)" : "")
            + ", or say so in a contract."
        : "";
  }
}

package dev.graded.processor.check.report;

import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Advice;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Tally;
import dev.graded.processor.message.Misuse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The message about a step that a value does not allow. */
record MisuseWording(Finding.Misused finding, String title) {
  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

  Message message() {
    Step.Use step = finding.step();
    Part part = finding.part();
    Site at = step.at();
    String rule = Wording.rule(part.budget());
    if (finding.kind() == Finding.Kind.BORROW_USED_UP) {
      return new Message(
          at,
          Misuse.BORROW_CONSUMED,
          title,
          part.budget().kind() == Budget.Kind.BOX ? "used up or handed on" : "closed or given away",
          part.ownership() == Ownership.LENT ? "@Lent" : "@Borrowed");
    }
    if (finding.kind() == Finding.Kind.OUTLIVED) {
      Step.Use last = finding.before().last();
      return new Message(
          at,
          Misuse.OUTLIVES_RESOURCE,
          title,
          last == null ? "" : " on line " + last.at().line(),
          step.by().isEmpty() ? "a view of it" : step.by());
    }
    if (part.budget().isPlain()) {
      return plain();
    }
    return switch (finding.kind()) {
      case USED_AFTER_END ->
          new Message(at, Misuse.USED_AFTER_MOVE, title, earlier(), rule)
              .with(adviceOf(finding.before().last()));
      case ENDED_TOO_OFTEN ->
          new Message(
                  at,
                  Misuse.ENDED_TOO_OFTEN,
                  title,
                  Budget.times(finding.runs().max()) + Wording.cause(step, part),
                  rule)
              .with(repeats());
      case MOVED_AFTER_USE ->
          new Message(at, Misuse.MOVED_AFTER_USE, title, earlier(), rule).with(adviceOf(step));
      default -> tooOften(rule);
    };
  }

  /** About a resource with no annotation, whose user has never heard of uses. */
  private Message plain() {
    Step.Use step = finding.step();
    Step.Use last = finding.before().last();
    if (last != null
        && last.act() == Act.AUTO_CLOSE
        && step.act() == Act.LOOK
        && last.at().equals(step.at())) {
      return new Message(
          step.at(), Misuse.OUTLIVES_RESOURCE, title, " by its try", "the caller, which gets it,");
    }
    if (last == null || last.at().equals(step.at())) {
      String why =
          last == null ? Wording.cause(step, finding.part()) : ", by an earlier round of the loop";
      return new Message(
              step.at(),
              Misuse.ALREADY_CLOSED,
              title,
              why,
              "Close it once, when all work with it is done.")
          .with(repeats());
    }
    String how =
        ", as "
            + (last.by().isEmpty() ? "" : last.by() + " on ")
            + "line "
            + last.at().line()
            + (last.act() == Act.GIVE || last.act() == Act.MOVE || last.act() == Act.STORE
                ? " takes it"
                : " closes it");
    return new Message(
            step.at(),
            Misuse.ALREADY_CLOSED,
            title,
            how,
            "Close it once, when all work with it is done.")
        .with(adviceOf(last));
  }

  private Message tooOften(String rule) {
    long total = finding.total();
    Step.Use step = finding.step();
    String cause = Wording.cause(step, finding.part());
    String found;
    if (total == Uses.UNBOUNDED) {
      found = title + " may be used any number of times here";
    } else if (total - finding.before().max() == 1 && total <= ORDINALS.size()) {
      found = "this is the " + ORDINALS.get((int) total - 1) + " use of " + title;
    } else {
      found = "with this, " + title + " may be used " + Budget.times(total);
    }
    found += cause + earlier();
    return total == Uses.UNBOUNDED && cause.isEmpty()
        ? new Message(step.at(), Misuse.USED_IN_A_LOOP, found, rule)
        : new Message(step.at(), Misuse.USED_TOO_OFTEN, found, rule)
            .with(repeats())
            .with(
                isRepeated() && finding.part().budget().kind() == Budget.Kind.BOX
                    ? () -> "With dynamic(), the box is checked at run time instead."
                    : null);
  }

  private boolean isRepeated() {
    return Wording.isDeferred(finding.step(), finding.part()) && finding.runs().max() > 1;
  }

  /** How to say that a function which may run too often does not. */
  private @Nullable Advice repeats() {
    return isRepeated() ? finding.step().repetition().advice() : null;
  }

  /** How to say that a method which was only assumed to take a value does not. */
  private static @Nullable Advice adviceOf(Step.@Nullable Use step) {
    return step != null && step.act().ends() ? step.advice() : null;
  }

  private String earlier() {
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
}

package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.processor.message.Misuse;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the methods of {@code Box} cost, and what they need beyond what annotations can say. */
final class BoxRules {
  private static final Usage TWICE = Usage.SEMIRING.plus(Marks.ONCE, Marks.ONCE);

  private final Body body;
  private final Source source;
  private final GradeTerms grades;
  private final Demands demands;

  BoxRules(Body body, Demands demands) {
    this.body = body;
    this.source = body.source;
    this.grades = body.program.grades;
    this.demands = demands;
  }

  /** {@code Box.of} uses its value as often as the box may be opened. */
  void promote(Invocation call, Place value) {
    Term grade = grades.argumentOf(call.result());
    body.handOn(
        value,
        grade instanceof Term.Unknown ? Marks.ONCE : body.facts.ceiling(grade),
        "as it goes into a box that is " + grade.text(),
        call.at());
  }

  /** A call on a box. The place is null where the grade sets no limit, or is not known. */
  void receive(Invocation call, @Nullable Place place) {
    Term grade = grades.argumentOf(requireNonNull(call.receiverType()));
    String method = call.contract().name;
    Usage uses =
        switch (method) {
          case "get", "reveal", "extract" -> Marks.ONCE;
          case "copy" -> TWICE;
          case "discard" -> Usage.SEMIRING.zero();
          default -> null;
        };
    boolean ends = call.contract().consumes();
    boolean tallied = place != null && place.budget.kind() == Budget.Kind.BOX;
    if (uses == null || !tallied) {
      body.emit(Event.Kind.MOVE, place, call.at());
    } else {
      body.emit(ends ? Event.Kind.FINISH : Event.Kind.USE, place, uses, call.at());
    }
    if (method.equals("map")) {
      checkMap(call, grade);
    } else if (uses != null && uses.max() > 0 && !isCleared(call, grade)) {
      return;
    }
    if (uses != null && !ends && !tallied && place != null) {
      Usage counts = body.facts.counts(grade);
      if (counts == null || counts.max() == 0) {
        demands.refuseUnless(call, "1 <= R", new Requirement(Term.Known.ONE, grade));
      }
    }
    // Where all earlier uses are known, the solver holds the last ones against what remains.
    if (uses == null
        || !tallied
        || requireNonNull(place).budget.reusable()
        || place.ownership() == Place.Ownership.SHARED) {
      demands.check(call);
    }
  }

  private boolean isCleared(Invocation call, Term grade) {
    Privacy labels = Term.labels(grade);
    if (!call.contract().name.equals("reveal")) {
      boolean open = Privacy.SEMIRING.allows(labels, Privacy.SEMIRING.one());
      if (!open) {
        source.report(call.at(), Misuse.LABELLED, nameOf(call), grade.text(), labels);
      }
      return open;
    }
    if (!call.given().isEmpty()
        && call.given().get(0) instanceof DeclaredType given
        && !given.getTypeArguments().isEmpty()) {
      TypeMirror type = given.getTypeArguments().get(0);
      grades.requireGrade(type, call.at(), source);
      if (grades.of(type) instanceof Term.Known clearance
          && !Privacy.SEMIRING.allows(labels, Term.labels(clearance))) {
        source.report(
            call.at(), Misuse.LOW_CLEARANCE, nameOf(call), grade.text(), clearance.text());
        return false;
      }
    }
    return true;
  }

  private void checkMap(Invocation call, Term grade) {
    if (!(grade instanceof Term.Unknown)
        && call.result() instanceof DeclaredType box
        && box.getTypeArguments().size() == 2) {
      TypeMirror contents = box.getTypeArguments().get(1);
      Budget made = body.program.holdings.budget(contents, body.facts);
      if (made != null && !made.reusable() && body.facts.ceiling(grade).max() > 1) {
        String what = contents.toString().replaceAll("(\\p{javaJavaIdentifierPart}+\\.)+", "");
        source.report(call.at(), Misuse.MAP_SHARES, nameOf(call), grade.text(), what);
      }
    }
  }

  private static String nameOf(Invocation call) {
    return Syntax.name(call.receiver(), "this box");
  }
}

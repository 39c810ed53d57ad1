package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Privacy;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.DerivedCode;
import dev.graded.processor.check.contract.GradeTerms;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.proof.Requirement;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import dev.graded.processor.message.Misuse;
import java.util.List;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the methods of {@code Box} cost, and what boxes need beyond what annotations can say. */
final class BoxCalls extends Rule implements CallRule {
  private static final Usage TWICE = Usage.SEMIRING.plus(Budget.ONCE, Budget.ONCE);

  private final GradeTerms grades;
  private final RequirementChecks requirements;

  BoxCalls(Steps emit, RequirementChecks requirements) {
    super(emit);
    this.grades = catalog.grades();
    this.requirements = requirements;
  }

  @Override
  public void before(Invocation call) {
    if (!call.contract.isOfBox()) {
      checkDerivedMap(call);
      return;
    }
    call(call, call.receiver);
    for (int i = 0; call.contract.name().equals("of") && i < call.arguments.size(); i++) {
      Operand value = call.arguments.get(i);
      if (value != null) {
        promote(call, value);
      }
    }
  }

  /** {@code Box.of} uses its value as often as the box may be opened. */
  private void promote(Invocation call, Operand value) {
    Term grade = grades.argumentOf(call.resultType());
    emit.handOn(
        Act.MOVE,
        value,
        grade instanceof Term.Unknown ? Budget.ONCE : context.assumed().ceiling(grade),
        "as it goes into a box that is " + grade.text(),
        call.contract.title(),
        call.at());
  }

  /** A call of one of {@code Box}'s methods. The box is null where nothing is counted. */
  private void call(Invocation call, @Nullable Operand box) {
    Contract contract = call.contract;
    for (int i = 0; i < (contract.name().equals("of") ? 1 : call.arguments.size()); i++) {
      TypeMirror given = call.op.arguments().get(i).type();
      if (JavaTypes.is(given, "java.lang.Class")
          && !contract.name().equals("matches")
          && ((DeclaredType) given)
              .getTypeArguments().stream()
                  .anyMatch(each -> JavaTypes.is(each, JavaTypes.DYNAMIC))) {
        context.at(call.at()).add(Misuse.NO_FIXED_GRADE, contract.title());
      }
    }
    if (contract.receiver() == Word.BORROWS || contract.receiver() == Word.IGNORES) {
      emit.use(Act.IGNORE, box, call);
    } else if (!JavaTypes.isStatic(contract.method())) {
      spend(call, box, grades.argumentOf(requireNonNull(call.op.receiver()).type()));
    }
  }

  private void spend(Invocation call, @Nullable Operand box, Term grade) {
    String method = call.contract.name();
    Usage uses =
        switch (method) {
          case "get", "reveal", "extract", "matches" -> Budget.ONCE;
          case "copy" -> TWICE;
          case "discard" -> Usage.SEMIRING.zero();
          default -> null;
        };
    boolean ends = call.contract.consumes();
    Budget budget = box == null ? null : box.budget();
    boolean tallied = budget != null && budget.kind() == Budget.Kind.BOX;
    if (uses == null || !tallied) {
      emit.use(Act.GIVE, box, call);
    } else {
      emit.spend(ends ? Act.FINISH : Act.USE, box, uses, null, call);
    }
    if (method.equals("map")) {
      checkMap(call, grade);
    } else if (uses != null
        && uses.max() > 0
        && !method.equals("matches")
        && !isCleared(call, grade)) {
      return;
    }
    if (uses != null && !ends && !tallied && budget != null) {
      Usage counts = context.assumed().counts(grade);
      if (counts == null || counts.max() == 0) {
        requirements.refuseUnless(call, "1 <= R", new Requirement(Term.Known.ONE, grade));
      }
    }
    if (uses == null || !tallied || !isCounted(requireNonNull(box), uses, grade)) {
      requirements.check(call);
    }
  }

  /**
   * Whether all earlier uses are known, so that the solver holds the last ones against the rest.
   */
  private static boolean isCounted(Operand box, Usage last, Term grade) {
    if (requireNonNull(box.budget()).reusable()
        && (last.max() > 0 || !(grade instanceof Term.Known) || box.ownership().isBorrowed())) {
      return false;
    }
    return box.ownership() != Ownership.SHARED
        && (box.origin().isOwner()
            || box.ownership() == Ownership.OWNED
            || box.ownership().isBorrowed());
  }

  private boolean isCleared(Invocation call, Term grade) {
    Objections objections = context.at(call.at());
    Privacy labels = Term.labels(grade);
    if (!call.contract.name().equals("reveal")) {
      boolean open = Privacy.SEMIRING.allows(labels, Privacy.SEMIRING.one());
      if (!open) {
        objections.add(Misuse.LABELLED, nameOf(call), grade.text(), labels);
      }
      return open;
    }
    if (!call.argumentTypes().isEmpty()
        && call.argumentTypes().get(0) instanceof DeclaredType given
        && !given.getTypeArguments().isEmpty()) {
      TypeMirror type = given.getTypeArguments().get(0);
      grades.requireGrade(type, objections);
      if (grades.of(type) instanceof Term.Known clearance
          && !Privacy.SEMIRING.allows(labels, Term.labels(clearance))) {
        objections.add(Misuse.LOW_CLEARANCE, nameOf(call), grade.text(), clearance.text());
        return false;
      }
    }
    return true;
  }

  private void checkMap(Invocation call, Term grade) {
    if (call.resultType() instanceof DeclaredType box && box.getTypeArguments().size() == 2) {
      checkSharing(nameOf(call), grade, box.getTypeArguments().get(1), call);
    }
  }

  /** A derived {@code map} fills the boxes inside its argument, as their own {@code map} would. */
  private void checkDerivedMap(Invocation call) {
    Contract contract = call.contract;
    for (int i = 1; i < call.arguments.size(); i++) {
      DerivedCode.Targets targets = catalog.derived().targets(contract, i);
      for (DeclaredType declared : targets == null ? List.<DeclaredType>of() : targets.boxes()) {
        TypeArguments arguments = new TypeArguments(catalog.types());
        arguments.match(contract.method().getReturnType(), call.resultType());
        TypeMirror box = arguments.substitute(declared);
        checkSharing(
            "a box in " + call.op.arguments().get(0).at().text("this value"),
            grades.argumentOf(box),
            ((DeclaredType) box).getTypeArguments().get(1),
            call);
      }
    }
  }

  private void checkSharing(String box, Term grade, TypeMirror contents, Invocation call) {
    Budget made = grade instanceof Term.Unknown ? null : context.budget(contents);
    if (made != null
        && !made.reusable()
        && !made.is(Budget.Trait.UNMARKED)
        && context.assumed().ceiling(grade).max() > 1) {
      context.at(call.at()).add(Misuse.MAP_SHARES, box, grade.text(), JavaTypes.simple(contents));
    }
  }

  private static String nameOf(Invocation call) {
    return requireNonNull(call.op.receiver()).at().text("this box");
  }
}

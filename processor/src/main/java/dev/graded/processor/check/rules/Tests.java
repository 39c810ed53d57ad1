package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.Hierarchy;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;

/**
 * What each branch of a test or a pattern knows: which values and parts are there, and which are
 * closed.
 */
final class Tests extends Rule {
  private final Locals locals;
  private final Flags flags;
  private final HolderParts parts;
  private final Secrets secrets;
  private final Fields fields;
  private final Locks locks;

  Tests(
      Steps emit,
      Locals locals,
      Flags flags,
      HolderParts parts,
      Secrets secrets,
      Fields fields,
      Locks locks) {
    super(emit);
    this.locals = locals;
    this.locks = locks;
    this.flags = flags;
    this.parts = parts;
    this.secrets = secrets;
    this.fields = fields;
  }

  void test(Op.Test test) {
    if (test.value().source() instanceof Op.Call call) {
      asks(call, test.outcome());
      locks.tested(call, test.outcome());
    } else if (test.value().source() instanceof Op.Read read) {
      if (read.result().type().getKind() == TypeKind.BOOLEAN) {
        flags.test(read.result(), test.outcome());
      }
      if (read.onSelf() && read.variable().getKind() == ElementKind.FIELD) {
        fields.tested(read.variable(), test.outcome());
      }
    }
  }

  /** A call may ask a resource whether it is closed, or a container whether it is empty. */
  private void asks(Op.Call call, boolean outcome) {
    Word word = catalog.contract(call.method()).receiver();
    if (word != Word.TESTS_OPEN && word != Word.TESTS_CLOSED) {
      return;
    }
    Temp receiver = call.receiver();
    Operand asked = context.operand(receiver);
    boolean closed = outcome == (word == Word.TESTS_CLOSED);
    if (asked != null && !asked.is(Budget.Kind.COUNTED) && (closed || !Containers.isOne(asked))) {
      emit.assume(asked, closed ? Step.State.CLOSED : Step.State.OPEN);
    }
    // An untracked field of this object that says so, such as an atomic boolean, speaks for it.
    if (closed
        && (receiver == null
            || receiver.kind() == Temp.Kind.SELF
            || (asked == null
                && receiver.source() instanceof Op.Read read
                && read.onSelf()
                && read.variable().getKind() == ElementKind.FIELD
                && !catalog.classes().isContainer(read.variable().asType())))) {
      fields.assumeClosed();
    }
  }

  /** Null and enum constants tell what is absent. */
  void compare(Op.Compare compare) {
    Operand value = context.operand(compare.value());
    if (compare.constant().kind() == Temp.Kind.NULL) {
      flags.test(compare.value(), !compare.same());
      if (compare.same()) {
        locks.isNull(compare.value());
      }
      emit.assume(compare.same() ? value : null, Step.State.ABSENT);
    } else if (compare.same()) {
      parts.narrow(value, compare.constant().type());
    }
  }

  /**
   * Code that asks whether a resource is some other one, such as {@code System.out}, leaves that
   * one open.
   */
  void identical(Op.Identical identical) {
    Operand local = context.isAudit() ? locals.get(identical.local()) : null;
    if (local != null && local.is(Budget.Trait.UNMARKED)) {
      emit.assume(local, Step.State.CLOSED);
    }
  }

  /** A counted variable pays when it is tested, and not for its bindings. */
  void subject(Op.Subject subject) {
    Site at = subject.result().at();
    Operand value = parts.openable(context.operand(subject.value()), at);
    if (value != null && value.is(Budget.Kind.COUNTED)) {
      emit.use(Act.USE, value, at);
    } else if (value != null) {
      emit.use(
          value.budget() == null || value.is(Budget.Trait.UNMARKED) ? Act.INSPECT : Act.PEEK,
          value,
          at);
      context.define(subject.result(), value);
    }
  }

  void match(Op.Match match) {
    context.define(
        match.result(), parts.narrow(context.operand(match.value()), match.result().type()));
  }

  void mismatch(Op.Mismatch mismatch) {
    Operand value = context.operand(mismatch.value());
    Hierarchy hierarchy = catalog.hierarchy();
    if (value != null && hierarchy.isSubtype(value.type(), mismatch.type())) {
      emit.assume(value, Step.State.ABSENT);
    } else {
      parts.exclude(value, constructor -> hierarchy.isAlways(constructor, mismatch.type()));
    }
  }

  void extract(Op.Extract extract) {
    Operand record = context.operand(extract.record());
    Temp result = extract.result();
    context.define(
        result,
        secrets.take(
            parts.component(record, extract.component(), result.type(), result.at()),
            result,
            record,
            extract.component().getSimpleName().toString()));
  }
}

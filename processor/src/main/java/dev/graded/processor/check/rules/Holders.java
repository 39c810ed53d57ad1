package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container, record or box into which a call puts values owes what they did. */
final class Holders extends Rule implements CallRule {
  private @Nullable Operand debt;

  Holders(Steps emit) {
    super(emit);
  }

  @Override
  public void before(Invocation call) {
    debt = null;
    Operand receiver = call.receiver;
    if (call.terms.result() instanceof Terms.Made made && made.ofItems()) {
      debt = emit.debtOf(call.arguments, call.op.result());
    } else if (receiver != null && mapsReusableBox(call.contract, receiver)) {
      debt = emit.debtOf(List.of(receiver), call.op.result());
    }
    for (int i = 0;
        receiver != null && Containers.isOne(receiver) && i < call.arguments.size();
        i++) {
      Operand item = call.arguments.get(i);
      if (item != null && call.contract.parameter(i).effect() == Word.ADDS) {
        emit.fill(receiver, item);
        if (call.terms.arguments().get(i).link() == Link.SHARES) {
          share(receiver, item, call.at());
        }
      }
    }
  }

  private static boolean mapsReusableBox(Contract contract, Operand box) {
    Budget budget = box.budget();
    return contract.isOfBox()
        && contract.name().equals("map")
        && budget != null
        && budget.kind() == Budget.Kind.BOX
        && budget.reusable();
  }

  /** From here on, using up the items of either container uses up those of the other. */
  private void share(Operand into, Operand from, Site at) {
    Part part = into.part();
    if (!from.ownership().isBorrowed() && (part == null || part.path().isEmpty())) {
      emit.assign(into, false, List.of(into.whole().as(Link.SAME), from.as(Link.SHARES)), at);
    }
  }

  @Override
  public void returned(Invocation call) {
    if (debt != null) {
      emit.inherit(call.result, debt, call.at());
    }
  }
}

package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * After JDBC's {@code closeOnCompletion}, closing a statement's result closes the statement. No
 * word of a contract can say that one call changes what another does.
 */
final class Completions extends Rule implements CallRule {
  /** The variables whose statement is told so, anywhere in the member. */
  private final Set<Element> statements = new HashSet<>();

  Completions(Steps emit) {
    super(emit);
    for (Op.Call call : context.member().calls()) {
      if (isRequest(catalog.contract(call.method()))
          && call.receiver() != null
          && call.receiver().variable() != null) {
        statements.add(call.receiver().variable());
      }
    }
  }

  private boolean isRequest(Contract contract) {
    return contract.name().equals("closeOnCompletion")
        && catalog.hierarchy().inherits(contract.owner().asType(), "java.sql.Statement");
  }

  @Override
  public void returned(Invocation call) {
    Temp receiver = call.op.receiver();
    if (call.receiver != null
        && receiver != null
        && receiver.variable() == null
        && isRequest(call.contract)) {
      emit.use(Act.WAIVE, call.receiver, call);
    }
    if (statements.isEmpty()) {
      return;
    }
    if (call.receiver != null
        && receiver != null
        && statements.contains(receiver.variable())
        && JavaTypes.is(call.resultType(), "java.sql.ResultSet")) {
      call.result =
          emit.naming(call.resultType(), List.of(call.receiver.as(Link.PERHAPS)), call.at());
    }
    // Another method that gets the statement may run the query, and close the result.
    for (Temp argument : call.op.arguments()) {
      if (statements.contains(argument.variable())) {
        emit.use(Act.WAIVE, argument);
      }
    }
  }
}

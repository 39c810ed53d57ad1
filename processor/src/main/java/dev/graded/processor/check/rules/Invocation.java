package dev.graded.processor.check.rules;

import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Terms;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A call with its operands and its terms, on its way through the rules. */
final class Invocation {
  final Op.Call op;
  final Contract contract;
  final Terms terms;
  private final TypeMirror resultType;
  final @Nullable Operand receiver;
  final List<@Nullable Operand> arguments;

  /** What it was to end or take, and may not have if it throws. */
  final List<Operand> ended = new ArrayList<>(0);

  /** What stands for its value, once it has returned. */
  @Nullable Operand result;

  Invocation(
      Op.Call op,
      Contract contract,
      Terms terms,
      TypeMirror resultType,
      @Nullable Operand receiver,
      List<@Nullable Operand> arguments) {
    this.op = op;
    this.contract = contract;
    this.terms = terms;
    this.resultType = resultType;
    this.receiver = receiver;
    this.arguments = arguments;
  }

  Site at() {
    return op.at();
  }

  TypeMirror resultType() {
    return resultType;
  }

  List<TypeMirror> argumentTypes() {
    List<TypeMirror> types = new ArrayList<>();
    for (Temp argument : op.arguments()) {
      types.add(argument.type());
    }
    return types;
  }
}

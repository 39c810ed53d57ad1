package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** The booleans and the tests for null that may decide a later branch. */
final class Flags extends Rule implements CallRule {
  private final Map<Element, Flag> flags = new HashMap<>();
  private final List<Element> fields = new ArrayList<>();

  Flags(Steps emit) {
    super(emit);
  }

  /** Declares the flags of fields. */
  void enter() {
    for (Element tested : context.member().tested()) {
      if (tested.getKind() == ElementKind.FIELD
          && (context.isAudit() || tested.asType().getKind() != TypeKind.BOOLEAN)) {
        fields.add(tested);
        flags.put(tested, builder.flag(tested.getSimpleName().toString()));
      }
    }
  }

  /** Declares the flag of a boolean, or of whether a reference is set. Its value is unknown. */
  void declare(Local local) {
    Element element = local.element();
    if (element.asType().getKind() == TypeKind.BOOLEAN
        || context.member().tested().contains(element)) {
      // A new flag is unknown anyway, except in a loop, which declares it again.
      flags.put(element, builder.flag(local.name()));
      set(element, null);
    }
  }

  void assign(VariableElement variable, Temp value) {
    if (variable.asType().getKind() == TypeKind.BOOLEAN) {
      set(
          variable,
          (value.kind() == Temp.Kind.CONSTANT && value.constant() instanceof Boolean truth)
              ? truth
              : null);
    } else if (value.kind() == Temp.Kind.NULL) {
      set(variable, false);
    } else {
      set(
          variable,
          (value.source() instanceof Op.Call call
                  && call.method().getKind() == ElementKind.CONSTRUCTOR)
              ? Boolean.TRUE
              : null);
    }
  }

  void set(Element variable, @Nullable Boolean value) {
    Flag flag = flags.get(variable);
    if (flag != null) {
      builder.emit(new Step.SetFlag(flag, value));
    }
  }

  /** This path is taken only if the variable that was read is true or set, or is not. */
  void test(Temp read, boolean value) {
    Flag flag =
        read.source() instanceof Op.Read from && from.onSelf() ? flags.get(from.variable()) : null;
    if (flag != null) {
      builder.emit(new Step.TestFlag(flag, value));
    }
  }

  @Override
  public void before(Invocation call) {
    for (Element field : fields) {
      if ((call.op.onSelf() || call.contract.owner().equals(context.member().owner()))
          && context.code().fields().mayWrite(call.op.method(), field)) {
        set(field, null);
      }
    }
  }
}

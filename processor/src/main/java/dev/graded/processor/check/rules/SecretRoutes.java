package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Secrecy;
import dev.graded.processor.check.contract.Word;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.types.JavaTypes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The audit follows a secret through the methods of the compilation, and into records and
 * collections.
 */
final class SecretRoutes extends Rule implements CallRule {
  private final Secrets secrets;

  SecretRoutes(Steps emit, Secrets secrets) {
    super(emit);
    this.secrets = secrets;
  }

  /** Whether the call gives a part of its receiver, which need not be the part that is secret. */
  static boolean opensReceiver(Context context, Invocation call) {
    Temp receiver = call.op.receiver();
    return context.isAudit()
        && receiver != null
        && !call.contract.name().equals("toString")
        && (call.contract.owner().getKind() == ElementKind.RECORD
            || context.catalog().classes().isContainer(receiver.type())
            || isItemOfTheJdk(call));
  }

  private static boolean isItemOfTheJdk(Invocation call) {
    return call.op.method().getReturnType().getKind() == TypeKind.TYPEVAR
        && call.contract.sharesValues();
  }

  private @Nullable Secrecy secrecy(Invocation call) {
    return context.followsSecrets()
        ? context.inferences().secrecy(call.op.method(), call.op.isDirect())
        : null;
  }

  @Override
  public void before(Invocation call) {
    Secrecy secrecy = secrecy(call);
    for (int i = 0; secrecy != null && i < call.arguments.size(); i++) {
      Operand argument = call.arguments.get(i);
      for (String component : secrecy.shown().getOrDefault(position(call, i), Set.of())) {
        secrets.show(
            along(argument, new Route(component, List.of()), call),
            call.contract.title(),
            call.at());
      }
    }
  }

  private static int position(Invocation call, int argument) {
    return Math.min(argument, call.contract.parameters().size() - 1);
  }

  /** What holds a value's secrets by a route. */
  private @Nullable Operand along(@Nullable Operand value, Route route, Invocation call) {
    TypeMirror type = context.member().owner().asType();
    Operand holder = secrets.carry(null, type, value, Route.Turn.take(route.taken()), call.at());
    for (int i = route.placed().size() - 1; i >= 0; i--) {
      holder = secrets.carry(null, type, holder, Route.Turn.put(route.placed().get(i)), call.at());
    }
    return holder;
  }

  private void give(Invocation call, @Nullable Operand from, Route.Turn turn) {
    call.result = secrets.carry(call.result, call.resultType(), from, turn, call.at());
  }

  @Override
  public void returned(Invocation call) {
    if (!context.followsSecrets() || call.contract.isOfBox()) {
      return;
    }
    Secrecy secrecy = secrecy(call);
    if (secrecy != null) {
      fromSummary(call, secrecy);
    }
    if (opensReceiver(context, call)) {
      fromReceiver(call);
    }
    for (int i = 0; i < call.arguments.size(); i++) {
      fromArgument(call, i);
    }
  }

  private void fromSummary(Invocation call, Secrecy secrecy) {
    for (int i = 0; i < call.arguments.size(); i++) {
      for (Route route : secrecy.carried().getOrDefault(position(call, i), Set.of())) {
        give(call, along(call.arguments.get(i), route, call), Route.Turn.SAME);
      }
    }
    for (Secrecy.Revealed given : secrecy.given()) {
      Operand secret =
          secrets.secret(given.box(), given.grade(), call.resultType(), call.at(), false);
      give(call, along(secret, given.route(), call), Route.Turn.SAME);
    }
  }

  private void fromReceiver(Invocation call) {
    TypeMirror type = call.resultType();
    if (call.contract.owner().getKind() == ElementKind.RECORD) {
      give(
          call, secrets.isText(type) ? call.receiver : null, Route.Turn.take(call.contract.name()));
    } else if (isItemOfTheJdk(call)) {
      // The keys of a map are not followed.
      give(
          call,
          call.contract.name().endsWith("Key") ? null : call.receiver,
          Route.Turn.take(slot(call, 0)));
    } else if (type.getKind() == TypeKind.DECLARED
        && !call.contract.name().toLowerCase(Locale.ROOT).endsWith("keyset")
        && !((DeclaredType) type).getTypeArguments().isEmpty()) {
      give(call, call.receiver, Route.Turn.SAME);
    }
  }

  /** The slot that an argument names, if it is a constant key of a map. */
  private static String slot(Invocation call, int index) {
    return index >= 0
            && index < call.arguments.size()
            && call.op.arguments().get(index).constant() instanceof String key
            && !key.isEmpty()
        ? key
        : Route.ANY;
  }

  private void fromArgument(Invocation call, int index) {
    Contract contract = call.contract;
    Operand argument = call.arguments.get(index);
    boolean makes = contract.isConstructor() || JavaTypes.isStatic(call.op.method());
    TypeMirror target =
        makes ? call.resultType() : call.op.receiver() == null ? null : call.op.receiver().type();
    if (argument == null || target == null) {
      return;
    }
    List<VariableElement> components =
        contract.isConstructor() ? JavaTypes.components(contract.owner()) : List.of();
    if (components.size() == call.arguments.size()
        && contract.owner() instanceof TypeElement record) {
      String hidden = context.inferences().printsItself(record) ? Route.HIDDEN : "";
      give(call, argument, Route.Turn.put(hidden + components.get(index).getSimpleName()));
    } else if (catalog.classes().isContainer(target)) {
      boolean bulk =
          catalog.components().items(call.op.arguments().get(index).type()) != null
              && (makes
                  ? JavaTypes.inJdk(contract.owner()) && call.arguments.size() == 1
                  : contract.name().endsWith("All"));
      boolean keyed = catalog.hierarchy().inherits(target, "java.util.Map");
      Route.Turn turn =
          bulk ? Route.Turn.SAME : Route.Turn.put(keyed ? slot(call, index - 1) : Route.ANY);
      if (makes && (bulk || contract.parameter(index).effect() == Word.ADDS)) {
        give(call, argument, turn);
      } else if (contract.parameter(index).effect() == Word.ADDS && call.receiver != null) {
        secrets.carry(call.receiver, target, argument, turn, call.at());
      }
    }
  }
}

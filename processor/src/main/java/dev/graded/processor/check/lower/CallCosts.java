package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Word;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/** What a call does with its receiver and arguments, by its contract or else by their types. */
final class CallCosts {
  /**
   * What a call does with its operands, beyond the steps that are written before it.
   *
   * @param ended those that it ends or takes
   * @param kept those that it may have kept, if it returns
   */
  record Paid(List<Operand> ended, List<Operand> kept) {}

  private final Context context;
  private final Emitter emit;
  private final Secrets secrets;
  private final BoxCalls boxes;
  private final CallResults results;
  private final Guesses guesses;

  CallCosts(
      Context context,
      Emitter emit,
      Secrets secrets,
      BoxCalls boxes,
      CallResults results,
      Guesses guesses) {
    this.context = context;
    this.emit = emit;
    this.secrets = secrets;
    this.boxes = boxes;
    this.results = results;
    this.guesses = guesses;
  }

  /**
   * Pays for the operands. What is only looked at comes last, as the method may look at it after it
   * has ended the rest.
   */
  Paid pay(
      Invocation call,
      @Nullable Operand receiver,
      List<@Nullable Operand> arguments,
      @Nullable Act visit) {
    Contract contract = call.contract();
    List<Operand> ended = new ArrayList<>();
    List<Operand> kept = new ArrayList<>();
    List<Runnable> looks = new ArrayList<>();
    if (contract.isOfBox()) {
      boxes.call(call, receiver);
    } else if (receiver != null) {
      Act act = visit != null ? visit : onReceiver(contract, receiver);
      schedule(act, receiver, call, ended, looks);
    }
    boxes.checkDerivedMap(call);
    for (int i = 0; i < arguments.size(); i++) {
      Operand argument = arguments.get(i);
      Contract.Parameter parameter = contract.parameter(i);
      if (argument == null) {
        continue;
      }
      if (parameter.secrecy() == Word.SHOWS) {
        secrets.show(argument, contract.title(), call.at());
      }
      Usage uses = parameter.uses();
      if (contract.isOfBox() && contract.name().equals("of")) {
        boxes.promote(call, argument);
      } else if (uses != null && !uses.equals(Budget.ONCE) && parameter.effect() == null) {
        String why = "as " + contract.title() + " takes it @Uses(" + uses + ")";
        emit.handOn(Act.GIVE, argument, uses, why, contract.title(), call.at());
      } else {
        if (parameter.effect() == Word.ADDS && Containers.isOne(receiver)) {
          emit.fill(requireNonNull(receiver), argument);
        }
        for (Act act : onArgument(call, i, argument)) {
          schedule(act, argument, call, ended, looks);
        }
        if (guesses.keeps(call, i, argument) == Guesses.Keeps.IF_IT_RETURNS) {
          kept.add(argument);
        }
      }
    }
    looks.forEach(Runnable::run);
    return new Paid(ended, kept);
  }

  private void schedule(
      Act act, Operand operand, Invocation call, List<Operand> ended, List<Runnable> looks) {
    if (act.ends()) {
      emit.use(act, operand, call);
      ended.add(operand);
    } else {
      looks.add(() -> emit.use(act, operand, call));
    }
  }

  private static Act onReceiver(Contract contract, Operand receiver) {
    Word word = contract.receiver();
    if (word != null) {
      return switch (word) {
        case IGNORES -> Act.IGNORE;
        case BORROWS -> Act.LOOK;
        case CLOSES -> Act.CLOSE;
        case CONSUMES -> Act.CONSUME;
        case SETTLES -> Act.WAIVE;
        default -> Act.INSPECT;
      };
    }
    if (Containers.isOne(receiver)) {
      boolean adds = contract.parameters().stream().anyMatch(each -> each.effect() == Word.ADDS);
      boolean view = contract.result() == Word.ITEM || contract.result() == Word.ALIAS;
      return adds ? Act.LOOK : view ? Act.IGNORE : Act.FORGET;
    }
    if (contract.result() == Word.ALIAS && contract.chosen()) {
      return Act.LOOK;
    }
    return receiver.is(Budget.Trait.UNMARKED) && Guesses.onlyAsks(contract)
        ? Act.INSPECT
        : Act.TOUCH;
  }

  private List<Act> onArgument(Invocation call, int index, Operand argument) {
    Contract.Parameter parameter = call.contract().parameter(index);
    Word effect = parameter.effect();
    if (effect == Word.WRAPS && !results.wraps(call, parameter)) {
      effect = parameter.chosen() ? Word.TAKES : null;
    }
    if (effect == null || effect == Word.VISITS || effect == Word.ADDS) {
      return parameter.uses() != null ? List.of(Act.GIVE) : byType(call, index, argument);
    }
    return switch (effect) {
      case IGNORES, RETURNS -> List.of(Act.IGNORE);
      case INSPECTS -> outsideStrictCodeWaived(Act.INSPECT);
      case LOOKS -> outsideStrictCodeWaived(Act.TOUCH);
      case BORROWS -> List.of(Act.LOOK);
      case WRAPS -> parameter.chosen() ? List.of(Act.LOOK) : outsideStrictCodeWaived(Act.TOUCH);
      case TAKES -> List.of(Act.GIVE);
      default -> List.of(Act.INSPECT, Act.WAIVE);
    };
  }

  // Such an argument used to be a move, so code that counts on that must still compile.
  private List<Act> outsideStrictCodeWaived(Act look) {
    return context.isStrict() ? List.of(look) : List.of(look, Act.WAIVE);
  }

  private List<Act> byType(Invocation call, int index, Operand argument) {
    Contract contract = call.contract();
    if (guesses.keeps(call, index, argument) == Guesses.Keeps.PERHAPS) {
      return List.of(argument.is(Budget.Trait.UNMARKED) ? Act.INSPECT : Act.TOUCH, Act.WAIVE);
    }
    Contract.Parameter parameter = contract.parameter(index);
    if (guesses.onlyLooks(parameter, argument)) {
      return List.of(Act.TOUCH);
    }
    // A collection keeps a resource as a field does, and only strict code follows it there.
    Act move = parameter.effect() == Word.ADDS && !context.isStrict() ? Act.STORE : Act.MOVE;
    return switch (parameter.declared()) {
      case OBJECT -> outsideStrictCodeWaived(Act.INSPECT);
      case CLOSEABLE -> outsideStrictCodeWaived(Act.TOUCH);
      case ANY_CLOSEABLE -> List.of(Guesses.disposes(contract) ? Act.DISPOSE : Act.MOVE);
      case UNCLOSEABLE, OTHER -> {
        boolean holds =
            contract.isConstructor() && contract.owner().getKind() == ElementKind.RECORD;
        yield List.of(Containers.isOne(argument) && !holds ? Act.FORGET : move);
      }
    };
  }
}

package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.JavaTypes;
import dev.graded.processor.check.contract.Word;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a call gives, and who answers for that. */
final class CallResults {
  private final Context context;
  private final Catalog catalog;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Parts parts;
  private final Guesses guesses;

  CallResults(Context context, BodyBuilder builder, Emitter emit, Parts parts, Guesses guesses) {
    this.context = context;
    this.catalog = context.catalog();
    this.builder = builder;
    this.emit = emit;
    this.parts = parts;
    this.guesses = guesses;
  }

  /**
   * Whether the result becomes a name for what is passed to a parameter that is said to be wrapped.
   */
  boolean wraps(Invocation call, Contract.Parameter parameter) {
    TypeMirror type = call.result();
    Budget budget = context.budget(type);
    return type.getKind() != TypeKind.VOID
        && !type.getKind().isPrimitive()
        && (budget == null || budget.kind() == Budget.Kind.RESOURCE)
        && (parameter.chosen() || !context.isAlwaysTracked(type));
  }

  /**
   * Whether the result is a new holder that only strict code tracks, so it owes what its items do.
   */
  boolean inheritsDebt(Invocation call) {
    Contract contract = call.contract();
    Budget budget = context.isStrict() ? context.budget(call.result()) : null;
    if (budget == null
        || budget.kind() != Budget.Kind.HOLDER
        || context.isAlwaysTracked(call.result())) {
      return false;
    }
    return contract.isConstructor()
        || (JavaTypes.isStatic(contract.method())
            && contract.parameters().stream().anyMatch(each -> each.effect() == Word.ADDS));
  }

  /** A result of a tracked type that is no real value, so that nothing can go wrong with it. */
  @Nullable Operand nothing(TypeMirror type, Tree at) {
    Budget budget = context.budget(type);
    return budget == null ? null : emit.declare("this value", type, budget, Ownership.SHARED, at);
  }

  @Nullable Operand of(
      Invocation call, @Nullable Operand receiver, List<@Nullable Operand> arguments) {
    Contract contract = call.contract();
    TypeMirror type = call.result();
    Word word = contract.result();
    boolean heeded = context.isStrict() || contract.chosen();
    List<Step.Source> wrapped = new ArrayList<>();
    boolean wrapsTracked = false;
    boolean wrapper = false;
    for (int i = 0; i < arguments.size(); i++) {
      Contract.Parameter parameter = contract.parameter(i);
      Operand argument = arguments.get(i);
      if (parameter.effect() == Word.RETURNS) {
        return argument;
      }
      if (parameter.effect() == Word.WRAPS && wraps(call, parameter)) {
        wrapper = true;
        if (argument != null) {
          wrapped.add(wrapping(call, parameter, argument));
          wrapsTracked |= argument.budget() != null;
        }
      } else if (argument != null
          && guesses.keeps(call, i, argument) == Guesses.Keeps.IN_ITS_RESULT) {
        wrapped.add(argument.as(Link.PERHAPS));
      }
    }
    if (context.budgets().concern(type)) {
      catalog.grades().validate(type, context.at(call.at()));
    }
    if (word == Word.ALIAS && heeded) {
      return receiver != null ? receiver : nothing(type, call.at());
    }
    if (word == Word.ITEM && Containers.isOne(receiver)) {
      return parts.item(requireNonNull(receiver), contract.name(), call.at());
    }
    if (word == Word.FREE || word == Word.MOCK) {
      return nothing(type, call.at());
    }
    if (word == Word.LENT
        || (contract.isOfBox()
            && parts.isLending(receiver)
            && !JavaTypes.is(type, JavaTypes.BOX))) {
      return emit.temporary(
          name(contract), type, word == Word.LENT ? Ownership.LENT : Ownership.BORROWED, call.at());
    }
    Budget budget = budget(call);
    if (budget == null && wrapped.isEmpty()) {
      return null;
    }
    Ownership ownership = budget == null ? Ownership.SHARED : ownership(call, budget, arguments);
    if (wrapper && (wrapsTracked || !context.isAlwaysTracked(type))) {
      ownership = owesBesides(call) ? Ownership.UNCLEAR : Ownership.SHARED;
    } else if (ownership == Ownership.UNCLEAR && receiver != null && guesses.mayBeReceiver(call)) {
      wrapped.add(receiver.as(Link.PERHAPS));
    }
    Operand result = emit.declare(describe(call, budget, ownership), type, builder.scope());
    emit.assign(result, true, wrapped, call.at());
    return result;
  }

  /** Whether a wrapper may need closing for its own sake, whoever owns what it wraps. */
  private boolean owesBesides(Invocation call) {
    Contract contract = call.contract();
    return context.isStrict()
        && (contract.result() == Word.NEW
            || (contract.isConstructor()
                && !JavaTypes.inJdk(contract.owner())
                && contract.parameters().stream().noneMatch(Contract.Parameter::chosen)));
  }

  // A class outside the JDK is only guessed to wrap, by what it extends.
  private Step.Source wrapping(Invocation call, Contract.Parameter parameter, Operand argument) {
    boolean known = parameter.chosen() || JavaTypes.inJdk(call.contract().owner());
    return new Step.Source(
        argument.place(),
        known || !context.isStrict() ? Link.WRAPS : Link.PERHAPS,
        !parameter.chosen() && !context.isStrict());
  }

  private static String name(Contract contract) {
    return (contract.isConstructor() ? "the " : "the result of ") + contract.title();
  }

  private Variable.Declaration describe(
      Invocation call, @Nullable Budget budget, Ownership ownership) {
    Contract contract = call.contract();
    boolean guessed =
        budget != null
            && budget.kind() == Budget.Kind.RESOURCE
            && contract.result() == null
            && !contract.isConstructor()
            && !contract.isOfBox()
            && !JavaTypes.inJdk(contract.owner());
    String mend =
        !guessed
            ? ""
            : "If what "
                + contract.title()
                + " gives belongs to someone else, mark that method @Lent"
                + (JavaTypes.isStatic(contract.method())
                    ? ""
                    : " (or @Alias, if it gives its receiver)")
                + ", or say so in a contract.";
    return new Variable.Declaration(
        name(contract),
        Variable.Kind.TEMPORARY,
        budget,
        ownership,
        context.source().site(call.at()),
        false,
        "",
        mend);
  }

  private @Nullable Budget budget(Invocation call) {
    Contract contract = call.contract();
    TypeMirror type = call.result();
    Budget budget = context.budget(type);
    if (contract.result() != Word.NEW || type.getKind() == TypeKind.VOID) {
      return budget;
    }
    if (contract.chosen()) {
      return context.budgets().of(type, Budget.ONCE, context.assumed());
    }
    return budget == null && context.isStrict() && catalog.classes().isCloseable(type)
        ? context.budgets().unmarked(type)
        : budget;
  }

  private Ownership ownership(Invocation call, Budget budget, List<@Nullable Operand> arguments) {
    Contract contract = call.contract();
    if (contract.result() == Word.NEW || inheritsDebt(call)) {
      return Ownership.OWNED;
    }
    if (contract.result() == Word.REMOVED) {
      return Ownership.REMOVED;
    }
    if (!context.isAlwaysTracked(call.result())) {
      return guesses.ownership(call, budget, arguments);
    }
    return !contract.isConstructor() && contract.sharesValues() ? Ownership.KEPT : Ownership.OWNED;
  }
}

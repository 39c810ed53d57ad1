package dev.graded.processor.check.contract;

import static dev.graded.processor.check.contract.Terms.Handover.doing;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.types.JavaTypes;
import java.util.Objects;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What annotations and contract lines say of a call. */
final class StatedTerms implements TermsSource {
  private final Catalog catalog;

  StatedTerms(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Terms.@Nullable Handover receiver(Question call, Question.Given receiver) {
    Contract contract = call.contract();
    // What the methods of a box cost is a rule of its own.
    Terms.Handover said = contract.isOfBox() ? Terms.Handover.NONE : byWord(contract, receiver);
    if (contract.result() == Word.WRAPS) {
      return Objects.requireNonNullElse(said, doing(Guesses.look(contract, receiver)))
          .linked(contract.chosen() ? Link.WRAPS : Link.PERHAPS, false);
    }
    return said;
  }

  private static Terms.@Nullable Handover byWord(Contract contract, Question.Given receiver) {
    Word word = contract.receiver();
    if (word != null) {
      return doing(
          switch (word) {
            case IGNORES -> Act.IGNORE;
            case BORROWS -> Act.LOOK;
            case CLOSES -> Act.CLOSE;
            case CONSUMES -> Act.CONSUME;
            case SETTLES -> Act.RELEASE;
            default -> Act.INSPECT;
          });
    }
    if (receiver.is(Budget.Trait.CONTAINER)) {
      boolean view = contract.result() == Word.ITEM || contract.result() == Word.ALIAS;
      return doing(contract.collects() ? Act.LOOK : view ? Act.IGNORE : Act.FORGET);
    }
    return contract.result() == Word.ALIAS && contract.chosen() ? doing(Act.LOOK) : null;
  }

  @Override
  public Terms.@Nullable Handover argument(Question call, int index, Question.Given argument) {
    Contract contract = call.contract();
    Contract.Parameter parameter = contract.parameter(index);
    if (parameter.repeats() || (contract.isOfBox() && contract.name().equals("of"))) {
      return Terms.Handover.NONE;
    }
    Word effect = parameter.effect();
    if (effect == Word.WRAPS && !wraps(call, parameter)) {
      effect = parameter.chosen() ? Word.TAKES : null;
    }
    if (effect == null || effect == Word.VISITS || effect == Word.ADDS) {
      return parameter.uses() != null ? doing(Act.GIVE) : null;
    }
    return switch (effect) {
      case IGNORES, RETURNS -> doing(Act.IGNORE);
      case INSPECTS -> look(call, Act.INSPECT);
      case LOOKS -> look(call, Act.TOUCH);
      case BORROWS -> doing(Act.LOOK);
      case WRAPS -> wrapping(call, parameter);
      case TAKES -> doing(Act.GIVE);
      case CLOSES ->
          doing(
              Act.INSPECT,
              parameter.chosen() || isUselessOnceClosed(call, argument) ? Act.SHUT : Act.RELEASE);
      default ->
          parameter.duty() == Contract.Duty.UNLESS_IT_THROWS
              ? doing(Act.INSPECT).onReturn(Act.WAIVE)
              : doing(Act.INSPECT, Act.WAIVE);
    };
  }

  /** Outside strict code, a method that only looks at a value may also keep it. */
  static Terms.Handover look(Question call, Act look) {
    return call.strict() ? doing(look) : doing(look, Act.WAIVE);
  }

  /**
   * Only an annotation, or the JDK's contracts, tell what a resource can still do after its close.
   */
  static boolean isUselessOnceClosed(Question call, Question.Given resource) {
    return call.strict()
        && (!resource.is(Budget.Trait.UNMARKED)
            || (resource.type() instanceof DeclaredType type && JavaTypes.inJdk(type.asElement())));
  }

  // A class outside the JDK is only guessed to wrap, by what it extends.
  private static Terms.Handover wrapping(Question call, Contract.Parameter parameter) {
    boolean known = parameter.chosen() || JavaTypes.inJdk(call.contract().owner());
    return (parameter.chosen() ? doing(Act.LOOK) : look(call, Act.TOUCH))
        .linked(
            known || !call.strict() ? Link.WRAPS : Link.PERHAPS,
            !parameter.chosen() && !call.strict());
  }

  /**
   * Whether the result becomes a name for what is passed to a parameter that is said to be wrapped.
   */
  private boolean wraps(Question call, Contract.Parameter parameter) {
    TypeMirror type = call.result();
    Budget budget = catalog.budget(call);
    return type.getKind() != TypeKind.VOID
        && !type.getKind().isPrimitive()
        && (budget == null || budget.kind() == Budget.Kind.RESOURCE)
        && (parameter.chosen() || !isAlwaysTracked(call));
  }

  private boolean isAlwaysTracked(Question call) {
    return catalog.budgets(false).of(call.result(), call.assumed()) != null;
  }

  @Override
  public Terms.@Nullable Result result(Question call) {
    Contract contract = call.contract();
    if (contract.field() != null && !InferredResults.isMoreThanAGetter(catalog, call)) {
      return new Terms.Getter(contract.field());
    }
    boolean wrapper = false;
    boolean wrapsTracked = false;
    for (int i = 0; i < call.arguments().size(); i++) {
      Contract.Parameter parameter = contract.parameter(i);
      if (parameter.effect() == Word.RETURNS) {
        return new Terms.Argument(i);
      }
      if (parameter.effect() == Word.WRAPS && wraps(call, parameter)) {
        Question.Given argument = call.arguments().get(i);
        wrapper = true;
        wrapsTracked |= argument != null && argument.budget() != null;
      }
    }
    Terms.Result plain = plain(call);
    if (plain != null) {
      return plain;
    }
    Budget budget = budget(call);
    if (budget == null) {
      return wrapper ? Terms.Made.UNTRACKED : null;
    }
    if (contract.result() == Word.WRAPS
        || (wrapper
            && InferredResults.ofAnonymous(catalog, call) == null
            && (wrapsTracked || !isAlwaysTracked(call)))) {
      return new Terms.Made(
          budget,
          owesBesides(call)
              ? Ownership.UNCLEAR
              : catalog.isAudit() ? Ownership.HOLLOW : Ownership.SHARED);
    }
    return made(call, budget);
  }

  private static Terms.@Nullable Result plain(Question call) {
    Word word = call.contract().result();
    Question.Given receiver = call.receiver();
    if (word == Word.ALIAS && (call.strict() || call.contract().chosen())) {
      return receiver != null ? Terms.Plain.RECEIVER : Terms.Plain.FREE;
    }
    if (word == Word.ITEM && receiver != null && receiver.is(Budget.Trait.CONTAINER)) {
      return Terms.Plain.ITEM;
    }
    return word == Word.FREE || word == Word.MOCK
        ? Terms.Plain.FREE
        : word == Word.LENT ? Terms.Plain.LENT : null;
  }

  private Terms.@Nullable Result made(Question call, Budget budget) {
    Contract contract = call.contract();
    boolean always = isAlwaysTracked(call);
    boolean ofItems =
        !always
            && budget.kind() == Budget.Kind.HOLDER
            && call.strict()
            && (contract.isConstructor()
                || (JavaTypes.isStatic(contract.method()) && contract.collects()));
    if (contract.result() == Word.NEW || ofItems) {
      return new Terms.Made(budget, Ownership.OWNED, ofItems, null);
    }
    if (contract.result() == Word.REMOVED) {
      return new Terms.Made(budget, Ownership.REMOVED);
    }
    if (!always) {
      return null;
    }
    return new Terms.Made(
        budget,
        !contract.isConstructor() && contract.sharesValues() ? Ownership.KEPT : Ownership.OWNED,
        false,
        catalog.overrules().result(call, budget));
  }

  /** Whether a wrapper may need closing for its own sake, whoever owns what it wraps. */
  private static boolean owesBesides(Question call) {
    Contract contract = call.contract();
    return call.strict()
        && (contract.result() == Word.NEW
            || (contract.isConstructor()
                && !JavaTypes.inJdk(contract.owner())
                && contract.parameters().stream().noneMatch(Contract.Parameter::chosen)));
  }

  private @Nullable Budget budget(Question call) {
    Contract contract = call.contract();
    TypeMirror type = call.result();
    Budget budget = catalog.budget(call);
    if (contract.result() != Word.NEW || type.getKind() == TypeKind.VOID) {
      return budget;
    }
    Budgets budgets = catalog.budgets(call.strict());
    // What was inferred for an earlier module comes as a line, and should mean what it meant there.
    boolean plain =
        catalog.isAudit()
            && contract.speaker() == Contract.Speaker.OWN_LINE
            && catalog.classes().isCloseable(type);
    if (contract.chosen() && !plain) {
      return contract.speaker() == Contract.Speaker.OWN_LINE
          ? budgets.saidToBeNew(type, call.assumed())
          : budgets.of(type, Budget.ONCE, call.assumed());
    }
    return budget == null && call.strict() && catalog.classes().isCloseable(type)
        ? budgets.unmarked(type)
        : budget;
  }
}

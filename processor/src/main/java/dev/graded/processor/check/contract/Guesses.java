package dev.graded.processor.check.contract;

import static dev.graded.processor.check.contract.Terms.Handover.doing;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.types.JavaTypes;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/**
 * The last source, which always answers: by the declared types, and in strict code by names too. A
 * false alarm costs more than a miss, so most guesses cancel a debt.
 */
final class Guesses implements TermsSource {
  private final Catalog catalog;

  Guesses(Catalog catalog) {
    this.catalog = catalog;
  }

  /** What a method does to its receiver at the least. One that only asks may follow the close. */
  static Act look(Contract contract, Question.Given receiver) {
    return receiver.is(Budget.Trait.UNMARKED)
            && Conventions.asks(contract.name())
            && contract.method().getThrownTypes().isEmpty()
        ? Act.INSPECT
        : Act.TOUCH;
  }

  @Override
  public Terms.Handover receiver(Question call, Question.Given receiver) {
    if (isOverloadOfClose(call.contract())) {
      return doing(Act.INSPECT, Act.RELEASE);
    }
    if (catalog.isAudit() && finishesCompressing(call.contract())) {
      return doing(Act.TOUCH, Act.COMPLETE);
    }
    Terms.Handover look = doing(look(call.contract(), receiver));
    boolean fluent = call.strict() && mayBeReceiver(call) && gives(call, Ownership.UNCLEAR);
    return fluent || mayGiveWhatItWraps(call, receiver) ? look.linked(Link.PERHAPS, false) : look;
  }

  private boolean gives(Question call, Ownership ownership) {
    return catalog.result(call) instanceof Terms.Made made && made.ownership() == ownership;
  }

  /** What a library's resource lends may be all that its close would close. */
  private boolean mayGiveWhatItWraps(Question call, Question.Given receiver) {
    Element owner = call.contract().owner();
    return catalog.isAudit()
        && receiver.is(Budget.Trait.UNMARKED)
        && call.arguments().isEmpty()
        && !JavaTypes.inJdk(owner)
        && !catalog.isCompiled(owner)
        && catalog.classes().isCloseable(call.result())
        && gives(call, Ownership.SHARED);
  }

  /** No word of a contract file says this: {@code settles} would also excuse the stream below. */
  private boolean finishesCompressing(Contract contract) {
    TypeMirror owner = contract.owner().asType();
    return contract.name().equals("finish")
        && (catalog.hierarchy().inherits(owner, "java.util.zip.DeflaterOutputStream")
            || catalog.hierarchy().inherits(owner, "java.util.zip.InflaterOutputStream"));
  }

  /** One that is given something closeable closes that instead. */
  private static boolean isOverloadOfClose(Contract contract) {
    return contract.name().equals("close")
        && contract.parameters().stream()
            .noneMatch(
                each ->
                    each.declared() == Contract.Declared.CLOSEABLE
                        || each.declared() == Contract.Declared.ANY_CLOSEABLE);
  }

  @Override
  public Terms.Handover argument(Question call, int index, Question.Given argument) {
    Contract contract = call.contract();
    Contract.Parameter parameter = contract.parameter(index);
    boolean uncloseable =
        parameter.declared() == Contract.Declared.UNCLOSEABLE
            && parameter.runs() == null
            && argument.is(Budget.Kind.RESOURCE)
            && argument.is(Budget.Trait.UNMARKED);
    boolean looked =
        parameter.declared() == Contract.Declared.CLOSEABLE
            || uncloseable
            || (parameter.declared() == Contract.Declared.OBJECT
                && argument.is(Budget.Trait.UNMARKED));
    boolean said =
        parameter.effect() != null && !(parameter.effect() == Word.WRAPS && call.onSelf());
    Terms.Handover plain = uncloseable ? doing(Act.TOUCH) : byType(call, index, argument);
    return call.strict() && looked && !said ? keeps(call, index, argument, plain) : plain;
  }

  private Terms.Handover byType(Question call, int index, Question.Given argument) {
    Contract contract = call.contract();
    Contract.Parameter parameter = contract.parameter(index);
    if (parameter.declared() == Contract.Declared.OBJECT) {
      return StatedTerms.look(call, Act.INSPECT);
    }
    if (parameter.declared() == Contract.Declared.CLOSEABLE) {
      return StatedTerms.look(call, Act.TOUCH);
    }
    // A collection keeps a resource as a field does, and only strict code follows it there.
    Act act = parameter.effect() == Word.ADDS && !call.strict() ? Act.STORE : Act.MOVE;
    if (parameter.declared() == Contract.Declared.ANY_CLOSEABLE) {
      act = disposes(contract) ? Act.DISPOSE : Act.MOVE;
    } else if (argument.is(Budget.Trait.CONTAINER)
        && !(contract.isConstructor() && contract.owner().getKind() == ElementKind.RECORD)) {
      return copiesItems(call, parameter, argument)
          ? doing(Act.WAIVE).linked(Link.SHARES, false)
          : doing(Act.FORGET);
    }
    if (call.strict()
        && act == Act.MOVE
        && seemsToTake(contract)
        && (argument.budget() == null || argument.is(Budget.Trait.UNMARKED))) {
      return doing(act, Act.WAIVE);
    }
    return argument.is(Budget.Trait.CONTAINER)
        ? doing(act)
        : doing(act).advising(catalog.overrules().taken(contract, index, argument));
  }

  /**
   * Whether the JDK puts the items of one container into another, as {@code addAll} and {@code
   * copyOf} do.
   */
  private boolean copiesItems(
      Question call, Contract.Parameter parameter, Question.Given container) {
    Contract contract = call.contract();
    boolean makes = contract.isConstructor() || JavaTypes.isStatic(contract.method());
    TypeMirror from = catalog.components().items(container.type());
    TypeMirror into = catalog.components().items(makes ? call.result() : call.receiverType());
    return !container.is(Budget.Trait.UNMARKED)
        && from != null
        && into != null
        && catalog.hierarchy().isSubtype(from, into)
        && (parameter.effect() == Word.ADDS || (makes && JavaTypes.inJdk(contract.owner())));
  }

  /** Whether a method that takes any closeable seems to close it at once, rather than keep it. */
  private static boolean disposes(Contract contract) {
    return !contract.isConstructor()
        && contract.method().getReturnType().getKind() == TypeKind.VOID
        && !Conventions.keepsArgument(contract.name());
  }

  /** Whether a call takes over an argument that its type says it only looks at. */
  private Terms.Handover keeps(
      Question call, int index, Question.Given argument, Terms.Handover look) {
    Contract contract = call.contract();
    Act glance = argument.is(Budget.Trait.UNMARKED) ? Act.INSPECT : Act.TOUCH;
    if (seemsToTake(contract) || argument.is(Budget.Trait.LISTED) || endsParameter(call, index)) {
      return doing(glance, Act.WAIVE);
    }
    boolean wraps =
        contract.parameter(index).declared() == Contract.Declared.CLOSEABLE
            && catalog.classes().isCloseable(call.result());
    if (!wraps && !makesAnObject(call)) {
      return look.advising(catalog.overrules().lookedAt(contract, index));
    }
    if (argument.isUnnamed() || (call.onSelf() && contract.isConstructor())) {
      return doing(glance, Act.PRESUME);
    }
    // If the call throws, there is no object to keep it.
    return wraps && catalog.budget(call) != null
        ? look.linked(Link.PERHAPS, false)
        : look.onReturn(Act.PRESUME);
  }

  // A method that only keeps its argument has no reason to declare an exception.
  private static boolean seemsToTake(Contract contract) {
    return Conventions.closes(contract.name())
        || (Conventions.keepsArgument(contract.name())
            && contract.method().getThrownTypes().isEmpty());
  }

  /** Whether the call is a constructor, or a static method that gives an instance of its class. */
  private boolean makesAnObject(Question call) {
    Contract contract = call.contract();
    return contract.isConstructor()
        || (JavaTypes.isStatic(contract.method())
            && !JavaTypes.inJdk(contract.owner())
            && catalog.hierarchy().of(call.result()).contains(contract.owner()));
  }

  // A method of the same class is never read from a class file, so a verdict may rest on its code.
  private static @Nullable Summary ownMethod(Question call, int argument) {
    return call.caller().equals(call.contract().owner())
        ? call.code().of(call.contract().method(), argument)
        : null;
  }

  private static boolean endsParameter(Question call, int index) {
    Summary summary = ownMethod(call, index);
    return summary != null && summary.parameter(index).mayTake();
  }

  @Override
  public Terms.Result result(Question call) {
    Budget budget = catalog.budget(call);
    if (budget == null) {
      return Terms.Made.UNTRACKED;
    }
    Ownership ownership = ownership(call, budget);
    return new Terms.Made(
        budget,
        ownership,
        false,
        ownership == Ownership.SHARED ? null : catalog.overrules().result(call, budget));
  }

  /** Who answers for a result whose type only strict code tracks. */
  private Ownership ownership(Question call, Budget budget) {
    Contract contract = call.contract();
    ExecutableElement method = contract.method();
    boolean resource = budget.kind() == Budget.Kind.RESOURCE;
    if ((isGeneric(method) && (budget.is(Budget.Trait.UNMARKED) || !contract.isOfBox()))
        || (!resource && JavaTypes.inJdk(contract.owner()))
        || budget.is(Budget.Trait.LISTED)
        || isNamedAfterItsType(contract)
        || givesAField(call)) {
      return Ownership.SHARED;
    }
    if (Conventions.lendsResult(contract.name())) {
      // A stream that is asked for by a key, or what may fail to be got, is likely opened for us.
      boolean opens = isByteStream(catalog, call.result()) || !method.getThrownTypes().isEmpty();
      return opens && resource && !method.getParameters().isEmpty()
          ? Ownership.UNCLEAR
          : Ownership.SHARED;
    }
    if (!resource) {
      return budget.is(Budget.Trait.UNMARKED) && !JavaTypes.isStatic(method)
          ? Ownership.SHARED
          : Ownership.OWNED;
    }
    // A method that is only called get either builds its result, or looks it up.
    if (mayBeReceiver(call)
        || mayBeAView(call)
        || Conventions.getsUnnamed(contract.name())
        || isCallback(call)) {
      return Ownership.UNCLEAR;
    }
    if (closesNothing(call)) {
      return Ownership.SHARED;
    }
    boolean child =
        !contract.isConstructor()
            && !JavaTypes.isStatic(method)
            && !JavaTypes.inJdk(contract.owner())
            && catalog.classes().isCloseable(call.receiverType());
    return child ? Ownership.ATTACHED : Ownership.OWNED;
  }

  /** As a method does that opens a resource lazily. */
  private static boolean givesAField(Question call) {
    Summary summary =
        call.contract().isConstructor() ? null : ownMethod(call, Summaries.NO_ARGUMENT);
    return summary != null && summary.gives().contains(Summary.Gives.FIELD);
  }

  /**
   * Whether the result may be what someone put in. A factory's own variable with a bound is not.
   */
  private boolean isGeneric(ExecutableElement method) {
    return method.getReturnType() instanceof TypeVariable variable
        && !(method.getTypeParameters().contains(variable.asElement())
            && catalog.classes().isCloseable(variable)
            && method.getParameters().stream()
                .noneMatch(each -> JavaTypes.mentions(each.asType(), variable)));
  }

  /** Whether the method may be a fluent one, by its types. */
  private boolean mayBeReceiver(Question call) {
    Contract contract = call.contract();
    return !contract.isConstructor()
        && !JavaTypes.isStatic(contract.method())
        && catalog.hierarchy().isSubtype(call.receiverType(), call.result());
  }

  /** Whether the result is made from resources, of which none was made for it alone. */
  private static boolean mayBeAView(Question call) {
    boolean given = false;
    for (int i = 0; i < call.arguments().size(); i++) {
      Question.Given argument = call.arguments().get(i);
      Contract.Parameter parameter = call.contract().parameter(i);
      if (parameter.declared() == Contract.Declared.CLOSEABLE && parameter.effect() == null) {
        given = true;
        if (argument != null && argument.isMadeForIt()) {
          return false;
        }
      }
    }
    return given;
  }

  /** Whether a new stream inherits its close from the JDK's, which does nothing. */
  private boolean closesNothing(Question call) {
    ExecutableElement close =
        call.contract().isConstructor() ? catalog.hierarchy().closeOf(call.result()) : null;
    return close != null && isByteStreamClass(JavaTypes.owner(close));
  }

  /** Whether a method looks like an accessor, as {@code DataChannel channel()} does. */
  private static boolean isNamedAfterItsType(Contract contract) {
    ExecutableElement method = contract.method();
    return method.getParameters().isEmpty()
        && method.getThrownTypes().isEmpty()
        && !JavaTypes.isStatic(method)
        && !JavaTypes.inJdk(contract.owner())
        && method.getReturnType() instanceof DeclaredType type
        && Conventions.isWordOf(contract.name(), type.asElement().getSimpleName().toString());
  }

  /** An anonymous class is mostly a callback, unless it extends one of the JDK's resources. */
  private static boolean isCallback(Question call) {
    return call.anonymous()
        && (!JavaTypes.inJdk(call.contract().owner()) || call.arguments().isEmpty());
  }

  static boolean isByteStream(Catalog catalog, TypeMirror type) {
    return catalog.hierarchy().of(type).stream().anyMatch(Guesses::isByteStreamClass);
  }

  private static boolean isByteStreamClass(Element type) {
    return JavaTypes.named(type, "java.io.InputStream")
        || JavaTypes.named(type, "java.io.OutputStream");
  }
}

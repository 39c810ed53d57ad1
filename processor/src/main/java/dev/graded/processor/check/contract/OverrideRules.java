package dev.graded.processor.check.contract;

import dev.graded.Consumes;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.proof.Term;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import dev.graded.processor.read.Annotations;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What an overriding method or a lambda must keep of the contract that its callers count on. */
public final class OverrideRules {
  private final Catalog catalog;

  public OverrideRules(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Why a method of {@code type} does not keep the contract of one that it overrides. */
  public Optional<String> breach(Contract own, Contract promised, TypeElement type) {
    ExecutableElement method = own.method();
    if (!promised.consumes() && Annotations.has(method, Consumes.class)) {
      return Optional.of("it adds @Consumes");
    }
    if (promised.consumes() && Annotated.borrowed(method)) {
      return Optional.of("it is @Borrowed, but callers count on @Consumes");
    }
    // An accessor only looks, and one that javac writes cannot be annotated.
    if (Annotated.borrowed(promised.method())
        && !Annotated.borrowed(method)
        && own.receiver() != Word.IGNORES
        && !(own.field() != null && JavaTypes.opens(own.owner()))) {
      return Optional.of("it must be @Borrowed too");
    }
    if (own.chosen() && own.result() != Word.NEW && own.result() != null && givesAway(promised)) {
      return Optional.of("its result is not new, but callers use it up");
    }
    return IntStream.range(0, method.getParameters().size())
        .mapToObj(i -> breach(method.getParameters().get(i), promised.parameter(i)))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> addedRequirement(own, promised, type));
  }

  private boolean givesAway(Contract promised) {
    return promised.result() == null
        ? promised.field() == null && isOwed(promised.method().getReturnType())
        : promised.result() == Word.NEW && promised.chosen();
  }

  /** Whether whoever gets a value of the type must use it. */
  public boolean isOwed(TypeMirror type) {
    Budget budget = catalog.budgets(false).of(type, Assumptions.NONE);
    return budget != null && budget.min() > 0;
  }

  /** Why a parameter does not keep what was promised of it. */
  public Optional<String> breach(Element parameter, Contract.Parameter promised) {
    boolean borrowed = Annotated.borrowed(parameter);
    if (promised.onlyLooks()) {
      return borrowed || promised.effect() != Word.BORROWS
          ? Optional.empty()
          : Optional.of(parameter + " must be @Borrowed too");
    }
    Budget budget = catalog.budgets(false).of(parameter.asType(), Assumptions.NONE);
    Usage unmarked = budget == null ? Budget.ANY : Budget.ONCE;
    Usage limit = Objects.requireNonNullElse(promised.uses(), unmarked);
    Usage uses =
        borrowed
            ? Usage.SEMIRING.zero()
            : Objects.requireNonNullElse(Annotated.uses(parameter), unmarked);
    if (promised.uses() == null && budget != null && budget.min() == 0) {
      limit = new Usage(0, budget.reusable() ? Uses.UNBOUNDED : 1);
    }
    if (Usage.SEMIRING.allows(limit, uses)) {
      return Optional.empty();
    }
    return Optional.of(
        borrowed
            ? parameter + " is @Borrowed, but callers hand it over to be used"
            : parameter + " must keep within @Uses of " + limit);
  }

  private Optional<String> addedRequirement(Contract own, Contract promised, TypeElement type) {
    TypeArguments arguments = new TypeArguments(catalog.types());
    arguments.match(promised.owner().asType(), type.asType());
    arguments.match(own.owner().asType(), type.asType());
    List<TypeMirror> variables = JavaTypes.typesOf(own.method().getTypeParameters());
    arguments.match(variables, variables);
    arguments.match(JavaTypes.typesOf(promised.method().getTypeParameters()), variables);
    // An assumption about an unknown grade would prove anything.
    Assumptions assumed =
        Assumptions.NONE.and(
            promised.requirements().stream()
                .map(fact -> Requirements.at(fact, arguments, catalog.grades()))
                .filter(
                    fact ->
                        !(fact.use() instanceof Term.Unknown
                            || fact.grade() instanceof Term.Unknown))
                .toList());
    return own.requirements().stream()
        .map(demand -> Requirements.at(demand, arguments, catalog.grades()))
        .filter(demand -> !assumed.entail(demand.use(), demand.grade()))
        .findFirst()
        .map(demand -> "it adds @Requires(\"" + demand.text() + "\")");
  }
}

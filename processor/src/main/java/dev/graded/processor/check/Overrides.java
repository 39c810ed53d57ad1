package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.graded.Consumes;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.Annotations;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Holds each method to the contracts of the methods that it overrides. */
final class Overrides {
  private final Source source;
  private final Program program;

  Overrides(Source source) {
    this.source = source;
    this.program = source.program;
  }

  boolean concern(TypeElement type) {
    return !markedNames(type).isEmpty();
  }

  private Set<Name> markedNames(TypeElement type) {
    Set<Name> names = new LinkedHashSet<>();
    for (TypeElement parent : program.ancestry.of(type)) {
      names.addAll(program.markedMethods(parent));
    }
    return names;
  }

  /** Also checks an inherited method against an interface that only this class adds. */
  void check(TypeElement type, ClassTree tree) {
    for (Name name : markedNames(type)) {
      List<ExecutableElement> all = Ancestry.methods(program.ancestry.of(type), name);
      for (ExecutableElement method : all) {
        Element owner = Mirrors.owner(method);
        if (all.stream().anyMatch(other -> program.elements.overrides(other, method, type))) {
          continue;
        }
        for (ExecutableElement other : program.ancestry.overridden(method, type)) {
          if (owner.equals(type) || !program.ancestry.of(owner).contains(Mirrors.owner(other))) {
            Contract promised = program.contract(other);
            breach(program.contract(method), promised, type)
                .ifPresent(
                    why ->
                        source.report(
                            declarationOf(method, tree),
                            Misuse.OVERRIDE_WEAKENS,
                            name,
                            promised.title(),
                            why));
          }
        }
      }
    }
  }

  private Tree declarationOf(ExecutableElement method, ClassTree type) {
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree && method.equals(source.element(member))) {
        return member;
      }
    }
    return type;
  }

  private Optional<String> breach(Contract own, Contract promised, TypeElement type) {
    if (own.consumes() && !promised.consumes() && Annotations.has(own.method, Consumes.class)) {
      return Optional.of("it adds @Consumes");
    }
    if (promised.consumes() && Marks.borrowed(own.method)) {
      return Optional.of("it is @Borrowed, but callers count on @Consumes");
    }
    // An accessor only looks, and one that javac writes cannot be annotated.
    if (promised.borrows && !own.borrows && own.component == null) {
      return Optional.of("it must be @Borrowed too");
    }
    return IntStream.range(0, own.method.getParameters().size())
        .mapToObj(
            i -> breach(own.method.getParameters().get(i), own.parameter(i), promised.parameter(i)))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> addedRequirement(own, promised, type));
  }

  private Optional<String> breach(
      VariableElement parameter, Contract.Parameter own, Contract.Parameter promised) {
    if (promised.borrowed()) {
      return own.borrowed() ? Optional.empty() : Optional.of(parameter + " must be @Borrowed too");
    }
    Budget budget = program.holdings.budget(parameter.asType(), Facts.NONE);
    Usage unmarked = budget == null ? Marks.ANY : Marks.ONCE;
    Usage limit = Objects.requireNonNullElse(promised.uses(), unmarked);
    Usage uses =
        own.borrowed() ? Usage.SEMIRING.zero() : Objects.requireNonNullElse(own.uses(), unmarked);
    if (promised.uses() == null && budget != null && budget.min() == 0) {
      limit = new Usage(0, budget.reusable() ? Uses.UNBOUNDED : 1);
    }
    if (Usage.SEMIRING.allows(limit, uses)) {
      return Optional.empty();
    }
    return Optional.of(
        own.borrowed()
            ? parameter + " is @Borrowed, but callers hand it over to be used"
            : parameter + " must keep within @Uses of " + limit);
  }

  private Optional<String> addedRequirement(Contract own, Contract promised, TypeElement type) {
    Bindings bindings = new Bindings(program.types);
    bindings.match(promised.owner.asType(), type.asType());
    bindings.match(own.owner.asType(), type.asType());
    List<TypeMirror> variables = Mirrors.typesOf(own.method.getTypeParameters());
    bindings.match(variables, variables);
    bindings.match(Mirrors.typesOf(promised.method.getTypeParameters()), variables);
    // An assumption about an unknown grade would prove anything.
    Facts facts =
        Facts.NONE.and(
            promised.requirements.stream()
                .map(fact -> bindings.apply(fact, program.grades))
                .filter(
                    fact ->
                        !(fact.use() instanceof Term.Unknown
                            || fact.grade() instanceof Term.Unknown))
                .toList());
    return own.requirements.stream()
        .map(demand -> bindings.apply(demand, program.grades))
        .filter(demand -> !facts.entail(demand.use(), demand.grade()))
        .findFirst()
        .map(demand -> "it adds @Requires(\"" + demand.text() + "\")");
  }
}

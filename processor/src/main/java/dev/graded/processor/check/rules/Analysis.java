package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.AccessPath;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Solution;
import dev.graded.processor.check.solve.Solver;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** A member, translated and solved. */
public record Analysis(Member member, Translation translation, Solution solution) {
  /**
   * Applies the rules to a flow, with what is known of other code by now, and solves the result.
   */
  public static Analysis of(
      Member member, Catalog catalog, ClassCode code, boolean strict, Probe probe) {
    Translation translation =
        new Translator(new Context(member, catalog, code, strict, probe)).translate();
    Solution solution = Solver.solve(translation.body());
    return new Analysis(
        member, solution.findings().isEmpty() ? translation.withoutBody() : translation, solution);
  }

  /** The fields that some variables stand for. */
  public Set<Element> fields(Collection<Variable> variables) {
    Set<Element> fields = new LinkedHashSet<>();
    for (Variable variable : variables) {
      Optional.ofNullable(translation.fields().get(variable)).ifPresent(fields::add);
    }
    return fields;
  }

  /** For each resource of its own that the member leaves in fields, those fields. */
  public List<Set<Element>> filled() {
    return solution.fields().filled().stream().map(this::fields).toList();
  }

  /** The fields whose value the member may end or give away. */
  public Set<Element> ended() {
    Set<Element> ended = fields(solution.fields().ended());
    ended.addAll(translation.endedByCalls());
    return ended;
  }

  /** The fields with whose value some step does such a thing. */
  public Set<Element> actedOn(Predicate<Act> test) {
    return fields(
        translation.fields().keySet().stream()
            .filter(field -> solution.acts().getOrDefault(field, Set.of()).stream().anyMatch(test))
            .toList());
  }

  /** Whether some path that returns has let go of a lock that it took. */
  public boolean letsGoOf(Variable lock) {
    return isOnReturn(lock, true);
  }

  /** The locks that the member leaves held for its caller. */
  public Set<AccessPath> leftHeld() {
    Set<AccessPath> held = new LinkedHashSet<>();
    translation
        .acquired()
        .forEach(
            (lock, path) -> {
              boolean mayRefuse =
                  member.declared() instanceof ExecutableElement method
                      && method.getReturnType().getKind() == TypeKind.BOOLEAN;
              if (path.isShared() && isOnReturn(lock, false) && (mayRefuse || !letsGoOf(lock))) {
                held.add(path);
              }
            });
    return held;
  }

  private boolean isOnReturn(Variable lock, boolean paid) {
    return solution.observations().stream()
        .anyMatch(seen -> seen.part().origin().equals(lock) && seen.paid() == paid);
  }

  /** The fields that hold nothing owed when the member ends normally. */
  public Set<Element> emptied() {
    Set<Element> emptied = new HashSet<>(translation.fields().values());
    emptied.removeAll(fields(solution.fields().leftOpen()));
    filled().forEach(emptied::removeAll);
    return emptied;
  }

  /** The field whose own value a finding says is lost, or null if it says something else. */
  public @Nullable Element lostField(Finding finding) {
    return finding instanceof Finding.Leaked leak && leak.loss() != Finding.Loss.GIVEN_UP
        ? translation.fields().get(leak.part().origin())
        : null;
  }
}

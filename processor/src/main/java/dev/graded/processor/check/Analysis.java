package dev.graded.processor.check;

import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.lower.Lowered;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Solution;
import dev.graded.processor.check.solve.Solver;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** A member, lowered and solved. */
record Analysis(Lowered lowered, Solution solution) {
  static Analysis of(Lowered lowered) {
    return new Analysis(lowered, Solver.solve(lowered.body()));
  }

  /** The fields that some variables stand for. */
  Set<Element> fields(Collection<Variable> variables) {
    Set<Element> fields = new LinkedHashSet<>();
    for (Variable variable : variables) {
      Optional.ofNullable(lowered.fields().get(variable)).ifPresent(fields::add);
    }
    return fields;
  }

  /** For each resource of its own that the member leaves in fields, those fields. */
  List<Set<Element>> filled() {
    return solution.fields().filled().stream().map(this::fields).toList();
  }

  /** The fields that hold nothing owed when the member ends normally. */
  Set<Element> emptied() {
    Set<Element> emptied = new HashSet<>(lowered.fields().values());
    emptied.removeAll(fields(solution.fields().leftOpen()));
    filled().forEach(emptied::removeAll);
    return emptied;
  }

  /** The field whose own value a finding says is lost, or null if it says something else. */
  @Nullable Element lostField(Finding finding) {
    return finding instanceof Finding.Leaked leak && leak.loss() != Finding.Loss.GIVEN_UP
        ? lowered.fields().get(leak.part().origin())
        : null;
  }
}

package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Variable;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a body does.
 *
 * @param acts what any step does to the values that are made in a variable, under a sure name
 * @param findings the likeliest causes first, as later ones about a value mostly follow from them
 */
public record Solution(
    List<Finding> findings,
    Fields fields,
    List<Observation> observations,
    Map<Variable, Set<Act>> acts) {
  /**
   * What it does with the fields of {@code this}.
   *
   * @param leftOpen those whose value may still be owed at the normal end
   * @param ended those whose value it may end or give away
   * @param closed those of them whose value may be unusable afterwards
   * @param usable those whose value it may leave as it was
   * @param lent those in which it leaves an argument that its caller answers for
   * @param stocked the containers to which it adds something that it owes
   * @param filled for each value of its own that it leaves in fields, those fields
   * @param joined for each value of a field that it also leaves in others, all those fields
   */
  public record Fields(
      Set<Variable> leftOpen,
      Set<Variable> ended,
      Set<Variable> closed,
      Set<Variable> usable,
      Set<Variable> lent,
      Set<Variable> stocked,
      Set<Set<Variable>> filled,
      Set<Set<Variable>> joined) {
    Fields() {
      this(
          new HashSet<>(),
          new HashSet<>(),
          new HashSet<>(),
          new HashSet<>(),
          new HashSet<>(),
          new HashSet<>(),
          new LinkedHashSet<>(),
          new HashSet<>());
    }
  }
}

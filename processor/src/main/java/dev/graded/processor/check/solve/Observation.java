package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value that a {@link Step.Observe} has found, on some of the paths to it.
 *
 * @param link how the observed variable stands for the value
 * @param paid whether it was ended or handed on, on all of those paths
 * @param wayOut the exception by which an owed value has got here
 * @param holders the variables through which it can still be ended
 */
public record Observation(
    Step.Observe step,
    Part part,
    Link link,
    Route route,
    boolean paid,
    Tally tally,
    Map<Variable, Link> holders,
    Step.@Nullable Exit wayOut) {
  Observation by(Step.@Nullable Exit exit) {
    return new Observation(step, part, link, route, paid, tally, holders, exit);
  }

  static Observation of(Step.Observe step, Value value, Name name) {
    Map<Variable, Link> holders = new LinkedHashMap<>();
    for (Name each : value.names().all()) {
      if (each.holds()) {
        holders.put(each.variable(), each.link());
      }
    }
    return new Observation(
        step,
        value.part(),
        name.link(),
        name.route(),
        value.tally().paid() > 0,
        value.tally(),
        holders,
        null);
  }
}

package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;

/**
 * A variable that stands for a value.
 *
 * @param loose see {@link Step.Source#loose}
 * @param sure whether it does so on all of the value's paths
 */
record Name(Variable variable, Link link, boolean loose, boolean sure, Route route) {
  /** The name that {@code target} gets by being assigned from this one. */
  Name passedTo(Variable target, Step.Source source) {
    Link weaker = link.compareTo(source.link()) < 0 ? source.link() : link;
    return new Name(target, weaker, weaker.holds() && (loose || source.loose()), sure, route);
  }

  /** Whether the value can be ended under this name. */
  boolean holds() {
    return link.holds();
  }

  boolean matches(Name other) {
    return variable.equals(other.variable)
        && link == other.link
        && loose == other.loose
        && sure == other.sure
        && route.matches(other.route);
  }
}

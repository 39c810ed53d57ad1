package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.message.Misuse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/**
 * A member as a body.
 *
 * @param objections what is wrong at single places, whatever the path
 * @param fields the field that each variable for one stands for
 * @param assigned the fields that the member may assign, also through other methods
 * @param called the methods that it calls on {@code this}, where fields are followed
 * @param watch where the body observes what its callers would see
 */
public record Translation(
    Body body,
    List<Objection> objections,
    Map<Variable, Element> fields,
    Set<Element> assigned,
    Set<Element> called,
    Watch watch) {
  /** A message about one place. */
  public record Objection(Site at, Misuse misuse, List<Object> arguments) {}
}

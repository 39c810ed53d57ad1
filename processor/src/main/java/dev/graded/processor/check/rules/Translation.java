package dev.graded.processor.check.rules;

import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.contract.AccessPath;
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
 * @param refilled those in which such a method may leave a resource that it has opened
 * @param endedByCalls those whose value such a method may end
 * @param called the methods that it calls on {@code this}, where fields are followed
 * @param watched what the body observes for its callers
 * @param acquired the lock, or its like, that each variable for one stands for
 * @param released those that it lets go of before it has acquired them
 */
public record Translation(
    Body body,
    List<Objection> objections,
    Map<Variable, Element> fields,
    Set<Element> assigned,
    Set<Element> refilled,
    Set<Element> endedByCalls,
    Set<Element> called,
    Watched watched,
    Map<Variable, AccessPath> acquired,
    Set<AccessPath> released) {
  /** The same with no steps, which only messages need. An audit keeps the rest for every member. */
  Translation withoutBody() {
    return new Translation(
        Body.EMPTY,
        objections,
        fields,
        assigned,
        refilled,
        endedByCalls,
        called,
        watched,
        acquired,
        released);
  }

  /** A message about one place. */
  public record Objection(Site at, Misuse misuse, List<Object> arguments) {}
}

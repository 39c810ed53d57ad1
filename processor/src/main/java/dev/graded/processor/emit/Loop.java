package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;
import static dev.graded.processor.emit.Code.when;

import dev.graded.Combinator;
import dev.graded.processor.derive.Link;
import dev.graded.processor.emit.Calls.Step;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.runtime.Spine;
import dev.graded.runtime.Trail;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes the loop that follows the links of a value that is too deep for recursion.
 *
 * @param end the call that deals with the {@code value} that ends a list
 */
record Loop(Recursion recursion, Step step, List<Link> links, String end) {
  String body() {
    boolean isList = Link.isList(links);
    String stack = Imports.name(isList ? Spine.class : Trail.class);
    return statement(stack + " stack = new " + stack + "()")
        + (isList ? chain(links.get(0)) : tree());
  }

  /** All the way down, then all the way up. */
  private String chain(Link link) {
    List<Declaration.Component> heads = new ArrayList<>(link.before());
    heads.addAll(link.after());
    // A link with nothing beside it must still be counted.
    boolean bare = copies() && heads.isEmpty();
    String variable = variable(link);
    String keep =
        bare
            ? statement("stack.push(null)")
            : recursion.down(step, link.constructor(), heads, variable);
    String next =
        statement("value = stack.next(" + Recursion.read(variable, link.component()) + ")");
    String down = block("while (" + test(link) + ")", keep + next);
    if (!copies()) {
      return down + returning(end);
    }
    String up =
        (bare ? statement("stack.pop()") : "")
            + recursion.up(step, link.constructor(), heads, List.of(), variable);
    return down + result(end) + block("while (!stack.isEmpty())", up) + returning("result");
  }

  /** Down the first link of each constructor, then up to the nearest that has a link left. */
  private String tree() {
    StringBuilder body = new StringBuilder();
    StringBuilder up = new StringBuilder();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (!follows(i)) {
        body.append(when(test(link), enter(i, link.before(), variable(link))));
      }
      if (copies() || !link.last()) {
        String after = "after " + link.constructor().name() + "." + link.component().name();
        up.append(block("case " + i + " ->", after, resume(i)));
      }
    }
    body.append(leaves());
    if (!up.isEmpty()) {
      body.append(
          block("while (stack.isInside())", block("switch (stack.leave())", up.toString())));
    }
    return "down:\n" + block("while (true)", body + returning(copies() ? "result" : "failure"));
  }

  /** Deals with a value that has no link. A call of the recursion would halve the loop's speed. */
  private String leaves() {
    StringBuilder body = new StringBuilder();
    if (copies()) {
      recursion.types.castsRaw();
      body.append(result("(" + TypeNames.raw((JavaType.Named) step.instance().type()) + ") value"));
    }
    for (Declaration.Constructor each : recursion.declaration(step).constructors()) {
      if (!each.components().isEmpty()
          && links.stream().noneMatch(link -> link.constructor().equals(each))) {
        String variable = recursion.variable(each);
        String whole = recursion.up(step, each, List.of(), each.components(), variable);
        if (!whole.isEmpty()) {
          body.append(when(recursion.test(step, each, variable), whole));
        }
      }
    }
    return body.toString();
  }

  /** Deals with the components that lead up to a link, and goes down it. */
  private String enter(int number, List<Declaration.Component> components, String variable) {
    Link link = links.get(number);
    return recursion.down(step, link.constructor(), components, variable)
        + (isNeededAfter(link) ? statement("stack.push(" + variable + ")") : "")
        + statement("value = " + Recursion.read(variable, link.component()))
        + statement("stack.enter(" + number + ", value)")
        + statement("continue down");
  }

  /** Whether the loop reads a record again once it is back from a link of it. */
  private boolean isNeededAfter(Link link) {
    return copies() ? !link.after().isEmpty() : !link.last();
  }

  /** Goes on with a constructor once one of its links is done. */
  private String resume(int number) {
    Link link = links.get(number);
    String variable = recursion.variable(link.constructor());
    String type = recursion.input(step.instance().typeOf(link.constructor()));
    String recall = isNeededAfter(link) ? statement(type + " " + variable + " = stack.pop()") : "";
    if (!follows(number + 1)) {
      return recall + recursion.up(step, link.constructor(), link.before(), link.after(), variable);
    }
    List<Declaration.Component> before = links.get(number + 1).before();
    return recall
        + (copies() ? statement("stack.push(result)") : "")
        + enter(number + 1, before.subList(link.before().size() + 1, before.size()), variable);
  }

  /** Whether there is such a link, and it follows another of its constructor. */
  private boolean follows(int number) {
    return number > 0
        && number < links.size()
        && links.get(number).constructor().equals(links.get(number - 1).constructor());
  }

  private String result(String first) {
    return statement(recursion.result(step.instance()) + " result = " + first);
  }

  private String test(Link link) {
    return recursion.isAlone(step, link.constructor())
        ? "value != null"
        : recursion.test(step, link.constructor(), variable(link));
  }

  private String variable(Link link) {
    return recursion.isAlone(step, link.constructor())
        ? "value"
        : recursion.variable(link.constructor());
  }

  private boolean copies() {
    return recursion.combinator != Combinator.DROP;
  }
}

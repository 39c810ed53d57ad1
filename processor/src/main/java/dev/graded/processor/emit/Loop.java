package dev.graded.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.graded.Combinator;
import dev.graded.processor.derive.SelfComponent;
import dev.graded.processor.emit.Delegation.Step;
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
record Loop(Recursion recursion, Step step, List<SelfComponent> links, CodeBlock end) {
  CodeBlock body() {
    boolean list = SelfComponent.isList(links);
    return CodeBlock.builder()
        .addStatement("$1T stack = new $1T()", list ? Spine.class : Trail.class)
        .add(list ? list(links.get(0)) : tree())
        .build();
  }

  /** All the way down, then all the way up. */
  private CodeBlock list(SelfComponent link) {
    List<Declaration.Component> heads = new ArrayList<>(link.before());
    heads.addAll(link.after());
    // A link with nothing beside it must still be counted.
    boolean bare = copies() && heads.isEmpty();
    String variable = variable(link);
    CodeBlock.Builder body =
        CodeBlock.builder()
            .beginControlFlow("while ($L)", test(link))
            .add(
                bare
                    ? Code.statement("stack.push(null)")
                    : recursion.down(step, link.constructor(), heads, variable))
            .addStatement("value = stack.next($L)", Code.read(variable, link.component()))
            .endControlFlow();
    if (!copies()) {
      return body.addStatement("return $L", end).build();
    }
    body.add(result(end)).beginControlFlow("while (!stack.isEmpty())");
    if (bare) {
      body.addStatement("stack.pop()");
    }
    return body.add(recursion.up(step, link.constructor(), heads, List.of(), variable))
        .endControlFlow()
        .addStatement("return result")
        .build();
  }

  /** Down the first link of each constructor, then up to the nearest that has a link left. */
  private CodeBlock tree() {
    CodeBlock.Builder down = CodeBlock.builder();
    CodeBlock.Builder up = CodeBlock.builder();
    for (int i = 0; i < links.size(); i++) {
      SelfComponent link = links.get(i);
      if (!follows(i)) {
        down.add(Code.when(test(link), enter(i, link.before(), variable(link))));
      }
      if (copies() || !link.last()) {
        up.add(
                "case $L -> { // after $L.$L\n",
                i,
                link.constructor().name(),
                link.component().name())
            .indent()
            .add(resume(i))
            .unindent()
            .add("}\n");
      }
    }
    CodeBlock.Builder body =
        CodeBlock.builder()
            .add("down:\n")
            .beginControlFlow("while (true)")
            .add(down.build())
            .add(leaves());
    if (!up.isEmpty()) {
      body.beginControlFlow("while (stack.isInside())")
          .beginControlFlow("switch (stack.leave())")
          .add(up.build())
          .endControlFlow()
          .endControlFlow();
    }
    return body.addStatement("return $L", copies() ? "result" : "failure").endControlFlow().build();
  }

  /** Deals with a value that has no link. A call of the recursion would halve the loop's speed. */
  private CodeBlock leaves() {
    CodeBlock.Builder body = CodeBlock.builder();
    if (copies()) {
      recursion.types.castsRaw();
      body.add(
          result(
              CodeBlock.of("($T) value", TypeNames.raw((JavaType.Named) step.instance().type()))));
    }
    for (Declaration.Constructor each : recursion.declaration(step).constructors()) {
      if (!each.components().isEmpty()
          && links.stream().noneMatch(link -> link.constructor().equals(each))) {
        String variable = recursion.variable(each);
        CodeBlock whole = recursion.up(step, each, List.of(), each.components(), variable);
        if (!whole.isEmpty()) {
          body.add(Code.when(recursion.test(step, each, variable), whole));
        }
      }
    }
    return body.build();
  }

  /** Deals with the components that lead up to a link, and goes down it. */
  private CodeBlock enter(int number, List<Declaration.Component> components, String variable) {
    SelfComponent link = links.get(number);
    CodeBlock.Builder body =
        recursion.down(step, link.constructor(), components, variable).toBuilder();
    if (isNeededAfter(link)) {
      body.addStatement("stack.push($L)", variable);
    }
    return body.addStatement("value = $L", Code.read(variable, link.component()))
        .addStatement("stack.enter($L, value)", number)
        .addStatement("continue down")
        .build();
  }

  /** Whether the loop reads a record again once it is back from a link of it. */
  private boolean isNeededAfter(SelfComponent link) {
    return copies() ? !link.after().isEmpty() : !link.last();
  }

  /** Goes on with a constructor once one of its links is done. */
  private CodeBlock resume(int number) {
    SelfComponent link = links.get(number);
    String variable = recursion.variable(link.constructor());
    CodeBlock.Builder body = CodeBlock.builder();
    if (isNeededAfter(link)) {
      body.addStatement(
          "$T $L = stack.pop()",
          recursion.input(step.instance().typeOf(link.constructor())),
          variable);
    }
    if (!follows(number + 1)) {
      return body.add(recursion.up(step, link.constructor(), link.before(), link.after(), variable))
          .build();
    }
    if (copies()) {
      body.addStatement("stack.push(result)");
    }
    List<Declaration.Component> before = links.get(number + 1).before();
    return body.add(
            enter(number + 1, before.subList(link.before().size() + 1, before.size()), variable))
        .build();
  }

  /** Whether there is such a link, and it follows another of its constructor. */
  private boolean follows(int number) {
    return number > 0
        && number < links.size()
        && links.get(number).constructor().equals(links.get(number - 1).constructor());
  }

  private CodeBlock result(CodeBlock first) {
    return Code.statement("$T result = $L", recursion.result(step.instance()), first);
  }

  private CodeBlock test(SelfComponent link) {
    return recursion.isAlone(step, link.constructor())
        ? CodeBlock.of("value != null")
        : recursion.test(step, link.constructor(), variable(link));
  }

  private String variable(SelfComponent link) {
    return recursion.isAlone(step, link.constructor())
        ? "value"
        : recursion.variable(link.constructor());
  }

  private boolean copies() {
    return recursion.combinator != Combinator.DROP;
  }
}

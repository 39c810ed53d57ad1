package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graded.processor.check.flow.FlowBuilder;
import dev.graded.processor.check.flow.Local;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** What each class that handles one kind of syntax works with. */
abstract class Stage {
  final Source source;
  final FlowBuilder flow;
  final Exceptions exceptions;
  final Jumps jumps;
  final Walker walker;

  /**
   * The primitive locals that no annotation and no call can make count, so that arithmetic on them
   * does nothing.
   */
  final Set<Element> numbers;

  /** The same for all of one member. */
  record Tools(
      Source source,
      FlowBuilder flow,
      Exceptions exceptions,
      Jumps jumps,
      Walker walker,
      Set<Element> numbers) {}

  Stage(Tools tools) {
    this.source = tools.source;
    this.flow = tools.flow;
    this.exceptions = tools.exceptions;
    this.jumps = tools.jumps;
    this.walker = tools.walker;
    this.numbers = tools.numbers;
  }

  /** A value for an expression, which an operation is still to give. */
  final Temp temp(Tree tree) {
    return flow.temp(source.type(tree), source.site(tree));
  }

  /** The value of null, a literal or the name of a constant, for which no code runs. */
  final Temp constant(Tree tree) {
    return Syntax.isNull(tree)
        ? flow.temp(Temp.Kind.NULL, source.type(tree), source.site(tree), flow.scope())
        : flow.constant(source.constant(tree), source.type(tree), source.site(tree));
  }

  final Local local(VariableTree tree) {
    VariableElement element = (VariableElement) requireNonNull(source.element(tree));
    Site at = source.site(tree);
    flow.declares(at, element.asType());
    return new Local(element, flow.scope(), at, source.isSilenced(tree, element));
  }

  final void noteNumber(Local local) {
    VariableElement element = local.element();
    if (element.asType().getKind().isPrimitive()
        && element.asType().getKind() != TypeKind.BOOLEAN
        && element.getAnnotationMirrors().isEmpty()) {
      numbers.add(element);
    }
  }

  final List<Temp> evaluate(List<? extends Tree> operands) {
    List<Temp> values = new ArrayList<>(operands.size());
    for (Tree operand : operands) {
      values.add(walker.evaluate(operand));
    }
    return values;
  }
}

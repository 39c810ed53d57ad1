package dev.graded.processor.check.lower;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Patterns, as tests of a type and reads of components. */
final class Patterns extends Stage {
  Patterns(Tools tools) {
    super(tools);
  }

  /** Evaluates what patterns will test. */
  Temp subject(Tree expression) {
    Temp value = walker.evaluate(expression);
    return flow.give(new Op.Subject(temp(expression), value));
  }

  /** Goes on where a pattern or type matches, and gives the point where it does not. */
  Block<Op> match(Temp value, Tree pattern) {
    String kind = pattern.getKind().name();
    if (kind.equals("ANY_PATTERN")) {
      return flow.merge(List.of());
    }
    if (kind.equals("PATTERN_CASE_LABEL") || kind.equals("PARENTHESIZED_PATTERN")) {
      return match(value, Syntax.children(pattern).get(0));
    }
    TypeMirror type = typeOf(pattern);
    List<Block<Op>> failures = new ArrayList<>();
    Block<Op> fork = flow.here();
    flow.emit(new Op.Mismatch(value, type));
    failures.add(flow.resume(fork));
    Temp narrowed = flow.give(new Op.Match(flow.temp(type, source.site(pattern)), value));
    if (pattern instanceof BindingPatternTree binding) {
      flow.emit(new Op.Bind(local(binding.getVariable()), narrowed));
    } else if (kind.equals("DECONSTRUCTION_PATTERN") && type instanceof DeclaredType record) {
      List<Tree> children = Syntax.children(pattern);
      List<VariableElement> components = JavaTypes.components(record.asElement());
      for (int i = 0; i < components.size() && i + 1 < children.size(); i++) {
        Tree inner = children.get(i + 1);
        TypeMirror component = source.types().asMemberOf(record, components.get(i));
        Temp part =
            flow.give(
                new Op.Extract(
                    flow.temp(component, source.site(inner)), narrowed, components.get(i)));
        Block<Op> failure = match(part, inner);
        // Inside a record pattern, a binding of the component's own type matches null too.
        if (!(inner instanceof BindingPatternTree && isTotal(component, typeOf(inner)))) {
          failures.add(failure);
        }
      }
    }
    return flow.merge(failures);
  }

  private TypeMirror typeOf(Tree pattern) {
    return source.type(
        pattern instanceof BindingPatternTree binding ? binding.getVariable() : pattern);
  }

  private boolean isTotal(TypeMirror component, TypeMirror wanted) {
    Types types = source.types();
    return types.isSubtype(types.erasure(component), types.erasure(wanted));
  }
}

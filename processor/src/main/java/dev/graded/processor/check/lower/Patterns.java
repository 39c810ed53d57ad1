package dev.graded.processor.check.lower;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Ancestry;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Patterns: which parts of a value can be there, and what they are called. */
final class Patterns {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Parts parts;
  private final Secrets secrets;
  private final Assignments assignments;
  private final Walker walker;
  private final Ancestry ancestry;
  private final Types types;

  Patterns(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Parts parts,
      Secrets secrets,
      Assignments assignments,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.parts = parts;
    this.secrets = secrets;
    this.assignments = assignments;
    this.walker = walker;
    this.ancestry = context.catalog().ancestry();
    this.types = context.catalog().types();
  }

  /** Evaluates what patterns will test. A counted variable pays here, and not for its bindings. */
  @Nullable Operand subject(Tree expression) {
    Operand value = parts.openable(walker.evaluate(expression), expression);
    if (value != null && value.is(Budget.Kind.COUNTED)) {
      emit.use(Act.USE, value, expression);
      return null;
    }
    boolean free = value != null && (value.budget() == null || value.is(Budget.Trait.UNMARKED));
    emit.use(free ? Act.INSPECT : Act.PEEK, value, expression);
    return value;
  }

  /** From here on the value is null, or the given constant. */
  void assumeEqual(@Nullable Operand value, Tree constant) {
    if (Syntax.isNull(constant)) {
      emit.assume(value, Step.State.ABSENT);
    } else {
      parts.narrow(value, context.type(constant));
    }
  }

  /** Goes on where a pattern or type matches, and gives the point where it does not. */
  Block match(@Nullable Operand value, Tree pattern) {
    String kind = pattern.getKind().name();
    if (kind.equals("ANY_PATTERN")) {
      return builder.merge(List.of());
    }
    if (kind.equals("PATTERN_CASE_LABEL") || kind.equals("PARENTHESIZED_PATTERN")) {
      return match(value, Syntax.children(pattern).get(0));
    }
    TypeMirror type = typeOf(pattern);
    List<Block> failures = new ArrayList<>();
    failures.add(
        builder.aside(
            () -> {
              if (value != null && ancestry.isSubtype(value.type(), type)) {
                emit.assume(value, Step.State.ABSENT);
              } else {
                parts.exclude(value, constructor -> ancestry.isAlways(constructor, type));
              }
            }));
    Operand narrowed = parts.narrow(value, type);
    if (pattern instanceof BindingPatternTree binding) {
      assignments.bind(binding.getVariable(), narrowed);
    } else if (kind.equals("DECONSTRUCTION_PATTERN") && type instanceof DeclaredType record) {
      List<Tree> children = Syntax.children(pattern);
      List<VariableElement> components = JavaTypes.components(record.asElement());
      for (int i = 0; i < components.size() && i + 1 < children.size(); i++) {
        Tree inner = children.get(i + 1);
        TypeMirror component = types.asMemberOf(record, components.get(i));
        Operand part = parts.component(narrowed, components.get(i), component, inner);
        Block failure = match(secrets.carry(part, component, narrowed, inner), inner);
        // Inside a record pattern, a binding of the component's own type matches null too.
        if (!(inner instanceof BindingPatternTree && isTotal(component, typeOf(inner)))) {
          failures.add(failure);
        }
      }
    }
    return builder.merge(failures);
  }

  private TypeMirror typeOf(Tree pattern) {
    return context.type(
        pattern instanceof BindingPatternTree binding ? binding.getVariable() : pattern);
  }

  private boolean isTotal(TypeMirror component, TypeMirror wanted) {
    return types.isSubtype(types.erasure(component), types.erasure(wanted));
  }
}

package dev.graded.processor.check.lower;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Boolean expressions, as the two ways that control can go on from them. */
final class Conditions {
  private final Context context;
  private final BodyBuilder builder;
  private final Emitter emit;
  private final Locals locals;
  private final Exceptions exceptions;
  private final Patterns patterns;
  private final Fields fields;
  private final Walker walker;

  Conditions(
      Context context,
      BodyBuilder builder,
      Emitter emit,
      Locals locals,
      Exceptions exceptions,
      Patterns patterns,
      Fields fields,
      Walker walker) {
    this.context = context;
    this.builder = builder;
    this.emit = emit;
    this.locals = locals;
    this.exceptions = exceptions;
    this.patterns = patterns;
    this.fields = fields;
    this.walker = walker;
  }

  /** Goes on where the condition is true, and gives the point where it is false. */
  Block test(Tree condition) {
    Tree tree = Syntax.bare(condition);
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> builder.resume(test(((UnaryTree) tree).getExpression()));
      case CONDITIONAL_AND -> {
        Block left = test(((BinaryTree) tree).getLeftOperand());
        yield builder.merge(List.of(left, test(((BinaryTree) tree).getRightOperand())));
      }
      case CONDITIONAL_OR -> {
        Block left = builder.resume(test(((BinaryTree) tree).getLeftOperand()));
        Block neither = test(((BinaryTree) tree).getRightOperand());
        builder.join(List.of(left, builder.here()));
        yield neither;
      }
      case CONDITIONAL_EXPRESSION -> {
        List<Block> failures = new ArrayList<>();
        walker.each(tree, value -> failures.add(test(value)));
        yield builder.merge(failures);
      }
      case EQUAL_TO -> equality((BinaryTree) tree);
      case NOT_EQUAL_TO -> builder.resume(equality((BinaryTree) tree));
      case INSTANCE_OF -> {
        InstanceOfTree test = (InstanceOfTree) tree;
        yield patterns.match(
            patterns.subject(test.getExpression()),
            test.getPattern() == null ? test.getType() : test.getPattern());
      }
      case METHOD_INVOCATION -> call((MethodInvocationTree) tree);
      default -> {
        if (context.source().constant(tree) instanceof Boolean value) {
          Block never = builder.merge(List.of());
          yield value ? never : builder.resume(never);
        }
        yield name(tree);
      }
    };
  }

  private Block opaque(Tree tree) {
    builder.scoped(() -> walker.use(Act.TOUCH, tree));
    return builder.here();
  }

  /** Lets {@code learn} say what each outcome tells. */
  private Block branch(Consumer<Boolean> learn) {
    Block otherwise = builder.aside(() -> learn.accept(false));
    learn.accept(true);
    return otherwise;
  }

  private Block name(Tree tree) {
    opaque(tree);
    Element variable = context.element(tree);
    if (variable != null && Syntax.isOnSelf(tree) && context.isInCloser()) {
      fields.assumeUnclear(variable);
    }
    return branch(
        outcome -> {
          if (context.type(tree).getKind() == TypeKind.BOOLEAN) {
            locals.testFlag(variable, outcome);
          }
          if (variable != null && Syntax.isOnSelf(tree) && fields.meansClosed(variable, outcome)) {
            fields.assumeClosed();
          }
        });
  }

  /** A call may ask a resource whether it is closed, or a container whether it is empty. */
  private Block call(MethodInvocationTree tree) {
    Contract contract = context.callee(tree);
    Word word = contract == null ? null : contract.receiver();
    if (word != Word.TESTS_OPEN && word != Word.TESTS_CLOSED) {
      return opaque(tree);
    }
    Tree receiver = Syntax.qualifier(tree);
    Operand asked = receiver == null ? null : walker.evaluate(receiver);
    tree.getArguments().forEach(argument -> walker.use(Act.MOVE, argument));
    emit.use(Act.INSPECT, asked, tree);
    exceptions.callMayThrow(requireNonNull(contract).method().getThrownTypes(), () -> {}, tree);
    boolean counted = asked != null && asked.is(Budget.Kind.COUNTED);
    // An untracked field of this object that says so, such as an atomic boolean, speaks for it.
    boolean self =
        receiver == null
            || Syntax.isSelf(receiver)
            || (asked == null
                && Syntax.isOnSelf(receiver)
                && context.element(receiver) instanceof VariableElement field
                && field.getKind() == ElementKind.FIELD
                && !context.catalog().classes().isContainer(field.asType()));
    return branch(
        outcome -> {
          boolean closed = outcome == (word == Word.TESTS_CLOSED);
          boolean tells = !counted && (closed || !Containers.isOne(asked));
          emit.assume(tells ? asked : null, closed ? Step.State.CLOSED : Step.State.OPEN);
          if (self && closed) {
            fields.assumeClosed();
          }
        });
  }

  /** Goes on where the two sides are the same. Null and enum constants then tell what is absent. */
  private Block equality(BinaryTree tree) {
    boolean flipped = isMarker(tree.getLeftOperand());
    Tree marker = flipped ? tree.getLeftOperand() : tree.getRightOperand();
    Tree tested = Syntax.bare(flipped ? tree.getRightOperand() : tree.getLeftOperand());
    if (!isMarker(marker) || Syntax.branches(tested)) {
      return opaque(tree);
    }
    if (context.source().constant(marker) instanceof Boolean value) {
      Block otherwise = test(tested);
      return value ? otherwise : builder.resume(otherwise);
    }
    Operand value = walker.evaluate(tested);
    Element variable =
        Syntax.isNull(marker) && tested instanceof IdentifierTree ? context.element(tested) : null;
    return branch(
        same -> {
          locals.testFlag(variable, !same);
          if (same) {
            patterns.assumeEqual(value, marker);
          }
        });
  }

  private boolean isMarker(Tree tree) {
    return Syntax.isNull(tree)
        || Syntax.bare(tree).getKind() == Tree.Kind.BOOLEAN_LITERAL
        || (context.element(Syntax.bare(tree)) instanceof VariableElement constant
            && constant.getKind() == ElementKind.ENUM_CONSTANT);
  }
}

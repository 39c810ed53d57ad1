package dev.graded.processor.check.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Block;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Catalog;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lowers one member of a class: it sends each kind of syntax to the class that knows it. */
public final class Lowering {
  private final Context context;
  private final BodyBuilder builder = new BodyBuilder();
  private final Emitter emit;
  private final Exceptions exceptions;
  private final Fields fields;
  private final Containers containers;
  private final Assignments assignments;
  private final Conditions conditions;
  private final Expressions expressions;
  private final Statements statements;
  private final Calls calls;
  private final Deferral deferral;
  private final Functions functions;

  private Lowering(Context context, Tree member, Survey survey, @Nullable ClassFields others) {
    this.context = context;
    Walker walker = new Dispatch();
    emit = new Emitter(context, builder);
    exceptions = new Exceptions(context, builder);
    fields = new Fields(context, builder, emit, member, others);
    Locals locals = new Locals(context, builder, emit, survey);
    Parts parts = new Parts(context, builder, emit);
    Secrets secrets = new Secrets(context, emit);
    Jumps jumps = new Jumps(context, builder, exceptions);
    containers = new Containers(context, builder, emit, locals, secrets, exceptions, walker);
    assignments =
        new Assignments(context, builder, emit, locals, parts, fields, containers, walker);
    Patterns patterns = new Patterns(context, builder, emit, parts, secrets, assignments, walker);
    Switches switches = new Switches(context, builder, exceptions, jumps, patterns, walker);
    Loops loops = new Loops(context, builder, locals, exceptions, jumps, containers, walker);
    Tries tries = new Tries(context, builder, emit, exceptions, jumps, assignments, walker);
    conditions =
        new Conditions(context, builder, emit, locals, exceptions, patterns, fields, walker);
    expressions =
        new Expressions(
            context, builder, emit, locals, parts, secrets, exceptions, fields, switches, walker);
    statements =
        new Statements(
            context,
            builder,
            secrets,
            exceptions,
            jumps,
            assignments,
            loops,
            switches,
            tries,
            walker);
    calls = new Calls(context, builder, emit, parts, secrets, exceptions, fields, walker);
    deferral = new Deferral(context, builder, exceptions, jumps);
    functions = new Functions(context, builder, emit, locals, secrets, deferral, calls, walker);
  }

  /**
   * Lowers a method, a field's initializer or an initializer block of {@code type}.
   *
   * @param others null where the fields of {@code this} are not followed
   */
  public static Lowered lower(
      Source source,
      Catalog catalog,
      TypeElement type,
      Tree member,
      boolean strict,
      @Nullable ClassFields others) {
    Survey survey = new Survey(source, member);
    Context context = new Context(source, catalog, type, strict, survey.opensABox());
    return new Lowering(context, member, survey, others).outermost(member);
  }

  private Lowered outermost(Tree member) {
    fields.enter();
    Exceptions.Thrown thrown = exceptions.catchingDeclared(() -> member(member, Budget.ONCE));
    fields.keep();
    for (Step.Way way : thrown.ways()) {
      thrown.arrive(way);
      fields.abandon();
    }
    return fields.lowered();
  }

  /** A member of a class. It runs {@code times} times for what it captures. */
  private void member(Tree tree, Usage times) {
    Element element = context.source().declared(tree);
    if (tree instanceof MethodTree method
        && method.getBody() != null
        && element instanceof ExecutableElement declared) {
      context.inside(declared, () -> functions.method(method, declared, times));
    } else if (tree instanceof VariableTree field
        && field.getInitializer() != null
        && element != null) {
      deferral.run(
          times,
          never -> {},
          () -> assignments.field(element, true, field.getInitializer(), field));
    } else if (tree instanceof BlockTree block) {
      deferral.run(times, never -> {}, () -> statements.statement(block));
    } else if (tree instanceof ClassTree type) {
      innerClass(type, Budget.ANY);
    }
  }

  private void innerClass(ClassTree type, Usage instances) {
    context.inside(
        Objects.requireNonNullElse(context.element(type), context.self()),
        () -> {
          for (Tree member : type.getMembers()) {
            if (!(member instanceof MethodTree method)) {
              member(member, instances);
            } else if (!type.getSimpleName().isEmpty()
                || !method.getName().contentEquals("<init>")) {
              member(member, Budget.ANY);
            }
          }
        });
  }

  private final class Dispatch implements Walker {
    @Override
    public void statement(@Nullable Tree tree) {
      if (tree != null) {
        statements.statement(tree);
      }
    }

    @Override
    public void innerClass(ClassTree type, Usage instances) {
      Lowering.this.innerClass(type, instances);
    }

    @Override
    public @Nullable Operand evaluate(Tree expression, Purpose purpose) {
      Tree tree = Syntax.bare(expression);
      return switch (tree.getKind()) {
        case IDENTIFIER, MEMBER_SELECT -> expressions.name(tree);
        case METHOD_INVOCATION -> calls.invoke((MethodInvocationTree) tree, purpose);
        case NEW_CLASS -> calls.create((NewClassTree) tree);
        case ASSIGNMENT -> assignments.assign((AssignmentTree) tree);
        case TYPE_CAST -> expressions.cast((TypeCastTree) tree, purpose);
        case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION -> expressions.choice(tree, purpose);
        case ARRAY_ACCESS -> containers.readElement((ArrayAccessTree) tree);
        case NEW_ARRAY -> containers.newArray((NewArrayTree) tree);
        case LAMBDA_EXPRESSION -> {
          functions.lambda((LambdaExpressionTree) tree, purpose);
          yield null;
        }
        case MEMBER_REFERENCE -> {
          functions.reference((MemberReferenceTree) tree, purpose);
          yield null;
        }
        case INSTANCE_OF, CONDITIONAL_AND, CONDITIONAL_OR -> {
          expressions.condition(tree);
          yield null;
        }
        default -> expressions.operator(tree);
      };
    }

    @Override
    public void each(Tree expression, Consumer<Tree> use) {
      expressions.each(expression, use);
    }

    @Override
    public void use(Act act, Tree expression) {
      each(expression, value -> emit.use(act, evaluate(value), value));
    }

    @Override
    public Block test(Tree condition) {
      return conditions.test(condition);
    }
  }
}

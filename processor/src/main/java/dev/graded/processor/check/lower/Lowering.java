package dev.graded.processor.check.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.graded.processor.check.flow.Flow;
import dev.graded.processor.check.flow.FlowBuilder;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.flow.Temp;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.types.JavaTypes;
import java.util.HashSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lowers one member of a class: it sends each kind of syntax to the class that knows it. */
public final class Lowering {
  private final FlowBuilder flow = new FlowBuilder();
  private final Variables variables;
  private final Conditions conditions;
  private final Expressions expressions;
  private final Statements statements;
  private final Invocations invocations;
  private final Functions functions;

  private Lowering(Source source, Predicate<Element> worthCounting) {
    Exceptions exceptions = new Exceptions(flow, source.hierarchy());
    var tools =
        new Stage.Tools(
            source, flow, exceptions, new Jumps(flow, exceptions), new Dispatch(), new HashSet<>());
    Patterns patterns = new Patterns(tools);
    Switches switches = new Switches(tools, patterns);
    variables = new Variables(tools);
    conditions = new Conditions(tools, patterns);
    expressions = new Expressions(tools, switches);
    statements = new Statements(tools, variables, new Loops(tools, worthCounting), switches);
    invocations = new Invocations(tools);
    functions = new Functions(tools, variables);
  }

  /**
   * Lowers a method, a field's initializer or an initializer block of {@code type}. Gives null for
   * a member that has no code, or in which javac has found an error: its types would only mislead.
   *
   * @param worthCounting the names for which a loop between two constants is written out round by
   *     round
   */
  public static @Nullable Member lower(
      Source source, TypeElement type, Tree member, Predicate<Element> worthCounting) {
    Lowering lowering = new Lowering(source, worthCounting);
    Flow code = lowering.functions.member(member);
    Element declared = source.declared(member);
    boolean isStatic =
        declared != null
            ? JavaTypes.isStatic(declared)
            : member instanceof BlockTree block && block.isStatic();
    return code == null || lowering.flow.isErroneous()
        ? null
        : lowering.flow.build(type, declared, isStatic, code);
  }

  private final class Dispatch implements Walker {
    @Override
    public void statement(Tree tree) {
      statements.statement(tree);
    }

    @Override
    public void innerClass(ClassTree type, @Nullable Temp instance) {
      flow.emit(functions.innerClass(type, instance));
    }

    @Override
    public Temp evaluate(Tree expression) {
      Tree tree = Syntax.bare(expression);
      return switch (tree.getKind()) {
        case IDENTIFIER, MEMBER_SELECT -> variables.name(tree);
        case METHOD_INVOCATION -> invocations.invoke((MethodInvocationTree) tree);
        case NEW_CLASS -> invocations.create((NewClassTree) tree);
        case ASSIGNMENT -> variables.assign((AssignmentTree) tree);
        case TYPE_CAST -> expressions.cast((TypeCastTree) tree);
        case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION -> expressions.choice(tree);
        case ARRAY_ACCESS -> expressions.readElement((ArrayAccessTree) tree);
        case NEW_ARRAY -> expressions.newArray((NewArrayTree) tree);
        case LAMBDA_EXPRESSION -> functions.lambda((LambdaExpressionTree) tree);
        case MEMBER_REFERENCE -> functions.reference((MemberReferenceTree) tree);
        case INSTANCE_OF, CONDITIONAL_AND, CONDITIONAL_OR -> expressions.condition(tree);
        default ->
            tree instanceof LiteralTree ? expressions.constant(tree) : expressions.operator(tree);
      };
    }

    @Override
    public void each(Tree expression, Consumer<Temp> use) {
      expressions.each(expression, use);
    }

    @Override
    public void mention(Op.Role role, Tree expression) {
      expressions.mention(role, expression);
    }

    @Override
    public Block<Op> test(Tree condition) {
      return conditions.test(condition);
    }
  }
}

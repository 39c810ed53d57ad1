package dev.graded.processor.check.lower;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions that the shape of a tree answers. */
public final class Syntax {
  private Syntax() {}

  /** The children of a tree, which is how code built for Java 17 sees newer syntax. */
  static List<Tree> children(Tree tree) {
    List<Tree> children = new ArrayList<>();
    tree.accept(
        new TreeScanner<Boolean, Boolean>() {
          @Override
          public Boolean scan(@Nullable Tree child, Boolean unused) {
            return child != null && children.add(child);
          }
        },
        true);
    return children;
  }

  /**
   * Whether the tree or any tree in it, but a literal or the name in a call, passes the test. Uses
   * no call stack for depth.
   */
  public static boolean contains(Tree root, Predicate<Tree> test) {
    Deque<Tree> work = new ArrayDeque<>();
    var pushing =
        new TreeScanner<Boolean, Boolean>() {
          @Override
          public Boolean scan(@Nullable Tree child, Boolean unused) {
            return child != null && !(child instanceof LiteralTree) && work.offerFirst(child);
          }

          @Override
          public Boolean visitMethodInvocation(MethodInvocationTree call, Boolean unused) {
            // To give the type of a method's name javac copies its signature, which is slow.
            if (call.getMethodSelect() instanceof MemberSelectTree select) {
              scan(select.getExpression(), true);
            }
            scan(call.getTypeArguments(), true);
            scan(call.getArguments(), true);
            return true;
          }
        };
    for (Tree tree = root; tree != null; tree = work.poll()) {
      if (test.test(tree)) {
        return true;
      }
      tree.accept(pushing, true);
    }
    return false;
  }

  public static Tree bare(Tree tree) {
    return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
  }

  static boolean isNull(Tree tree) {
    return bare(tree).getKind() == Tree.Kind.NULL_LITERAL;
  }

  /** Whether the expression is {@code this} or {@code super}, qualified or not. */
  public static boolean isSelf(Tree expression) {
    Tree tree = bare(expression);
    CharSequence name =
        tree instanceof MemberSelectTree select
            ? select.getIdentifier()
            : tree instanceof IdentifierTree plain ? plain.getName() : "";
    return "this".contentEquals(name) || "super".contentEquals(name);
  }

  /** The expression before the dot of a name or call, if there is one. */
  public static @Nullable Tree qualifier(Tree expression) {
    Tree tree = bare(expression);
    Tree name = tree instanceof MethodInvocationTree call ? call.getMethodSelect() : tree;
    return name instanceof MemberSelectTree select ? select.getExpression() : null;
  }

  /** Whether a name or call means a member of {@code this}. */
  static boolean isOnSelf(Tree expression) {
    Tree qualifier = qualifier(expression);
    return qualifier == null || isSelf(qualifier);
  }

  /** Whether the expression takes its value from one of several others. */
  static boolean branches(Tree tree) {
    Tree inner = bare(tree);
    return inner instanceof ConditionalExpressionTree || inner instanceof SwitchExpressionTree;
  }

  /** What an assignment, increment or decrement writes to; null for any other tree. */
  public static @Nullable Tree written(Tree tree) {
    return switch (tree.getKind()) {
      case ASSIGNMENT -> bare(((AssignmentTree) tree).getVariable());
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          bare(((UnaryTree) tree).getExpression());
      default -> tree instanceof CompoundAssignmentTree update ? bare(update.getVariable()) : null;
    };
  }

  /** A variable, field or accessor as the user wrote it; otherwise {@code fallback}. */
  public static String name(@Nullable Tree expression, String fallback) {
    Tree tree = expression == null ? null : bare(expression);
    if (tree instanceof MethodInvocationTree call && call.getArguments().isEmpty()) {
      return name(call.getMethodSelect(), "") + "()";
    }
    if (tree instanceof MemberSelectTree select) {
      String owner = name(select.getExpression(), "");
      return (owner.isEmpty() ? "" : owner + ".") + select.getIdentifier();
    }
    return tree instanceof IdentifierTree name ? name.getName().toString() : fallback;
  }
}

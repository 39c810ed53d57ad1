package dev.graded.processor.check.review;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.StringJoiner;
import javax.lang.model.SourceVersion;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Makes the remarks about one top-level class. Baselines store the names that are chosen here, so
 * those come from the source alone, and never from a message's words.
 */
public final class Remarks {
  private final SourcePositions positions;
  private final TreePath root;
  private final CompilationUnitTree unit;

  public Remarks(SourcePositions positions, TreePath root) {
    this.positions = positions;
    this.root = root;
    this.unit = root.getCompilationUnit();
  }

  /** If {@code variable} is no name of Java's, the name in the tree {@code at} stands for it. */
  public Remark of(
      String rule, Tree at, String variable, String text, boolean guessed, @Nullable Tree wayOut) {
    return new Remark(
        rule,
        fileOf(unit),
        position(at),
        member(Objects.requireNonNullElse(TreePath.getPath(root, at), root)),
        SourceVersion.isName(variable) ? variable : name(at),
        text,
        guessed,
        wayOut == null ? null : position(wayOut));
  }

  static Path fileOf(CompilationUnitTree unit) {
    JavaFileObject source = unit.getSourceFile();
    URI uri = source.toUri();
    Path file = "file".equals(uri.getScheme()) ? Path.of(uri) : Path.of(source.getName());
    return file.toAbsolutePath().normalize();
  }

  private Remark.Position position(Tree tree) {
    // A declaration starts with its annotations, which are often on lines of their own.
    Tree type =
        tree instanceof MethodTree method
            ? method.getReturnType()
            : tree instanceof VariableTree variable ? variable.getType() : null;
    long start =
        Math.max(
            Math.max(0, positions.getStartPosition(unit, tree)),
            type == null || positions.getEndPosition(unit, type) < 0
                ? 0
                : positions.getStartPosition(unit, type));
    long line = unit.getLineMap().getLineNumber(start);
    return new Remark.Position(line, start - unit.getLineMap().getStartPosition(line) + 1);
  }

  /** Lambdas, and local and anonymous classes, count as part of the member around them. */
  private static String member(TreePath path) {
    Deque<Tree> downwards = new ArrayDeque<>();
    path.forEach(downwards::push);
    StringJoiner member = new StringJoiner(".");
    for (Tree tree : downwards) {
      if (tree instanceof ClassTree) {
        member.add(name(tree));
      } else if (tree instanceof MethodTree method) {
        StringJoiner signature = new StringJoiner(",", name(method) + "(", ")");
        method.getParameters().forEach(parameter -> signature.add(name(parameter.getType())));
        return member.add(signature.toString()).toString();
      } else if (tree instanceof BlockTree block) {
        return member.add(block.isStatic() ? "static{}" : "{}").toString();
      } else if (tree instanceof VariableTree) {
        return member.add(name(tree)).toString();
      }
    }
    return member.toString();
  }

  private static String name(@Nullable Tree tree) {
    if (tree == null) {
      return "";
    }
    return switch (tree.getKind()) {
      case IDENTIFIER -> ((IdentifierTree) tree).getName().toString();
      case MEMBER_SELECT -> ((MemberSelectTree) tree).getIdentifier().toString();
      case VARIABLE -> ((VariableTree) tree).getName().toString();
      case METHOD -> ((MethodTree) tree).getName().toString().replace("<init>", "new");
      case MEMBER_REFERENCE ->
          ((MemberReferenceTree) tree).getName().toString().replace("<init>", "new") + "()";
      case METHOD_INVOCATION -> name(((MethodInvocationTree) tree).getMethodSelect()) + "()";
      case NEW_CLASS -> name(((NewClassTree) tree).getIdentifier()) + "()";
      case ASSIGNMENT -> name(((AssignmentTree) tree).getVariable());
      case EXPRESSION_STATEMENT -> name(((ExpressionStatementTree) tree).getExpression());
      case PARENTHESIZED -> name(((ParenthesizedTree) tree).getExpression());
      case TYPE_CAST -> name(((TypeCastTree) tree).getExpression());
      case ANNOTATION, TYPE_ANNOTATION -> name(((AnnotationTree) tree).getAnnotationType());
      case ANNOTATED_TYPE -> name(((AnnotatedTypeTree) tree).getUnderlyingType());
      case PARAMETERIZED_TYPE -> name(((ParameterizedTypeTree) tree).getType());
      case ARRAY_TYPE -> name(((ArrayTypeTree) tree).getType()) + "[]";
      case PRIMITIVE_TYPE -> tree.toString();
      default -> tree instanceof ClassTree type ? type.getSimpleName().toString() : "";
    };
  }
}

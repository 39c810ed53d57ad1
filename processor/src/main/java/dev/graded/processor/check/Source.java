package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.message.Misuse;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One attributed top-level class: what javac knows of its trees, and where errors go. */
final class Source {
  final Program program;
  private final Trees trees;
  private final TreePath root;
  private final Diagnostic.Kind severity;
  private final Set<List<Object>> reported = new HashSet<>();

  /** The member being checked, inside which a suppression is looked for. */
  private Tree member;

  Source(Program program, Trees trees, TreePath root, Diagnostic.Kind severity) {
    this.program = program;
    this.trees = trees;
    this.root = root;
    this.severity = severity;
    this.member = root.getLeaf();
  }

  void enter(Tree next) {
    member = next;
  }

  // For an attributed tree javac looks only at the leaf of the path.
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  TypeMirror type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, tree));
    return type == null ? program.types.getNoType(TypeKind.NONE) : type;
  }

  List<TypeMirror> types(@Nullable List<? extends Tree> all) {
    if (all == null || all.isEmpty()) {
      return List.of();
    }
    List<TypeMirror> types = new ArrayList<>();
    for (Tree tree : all) {
      types.add(type(tree));
    }
    return types;
  }

  /** The value of a literal, or of the name of a constant. */
  @Nullable Object constant(Tree expression) {
    Tree tree = Syntax.bare(expression);
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    }
    return element(tree) instanceof VariableElement variable ? variable.getConstantValue() : null;
  }

  long line(Tree tree) {
    CompilationUnitTree unit = root.getCompilationUnit();
    return unit.getLineMap()
        .getLineNumber(Math.max(0, trees.getSourcePositions().getStartPosition(unit, tree)));
  }

  /** What a class, method or variable declares; null for any other tree. */
  @Nullable Element declared(Tree tree) {
    return tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree
        ? element(tree)
        : null;
  }

  boolean suppresses(Tree tree) {
    Element element = declared(tree);
    return element != null
        && Annotations.strings(element, SuppressWarnings.class).contains("graded");
  }

  /** Reports a misuse, unless a declaration around it is silenced. */
  void report(Tree at, Misuse misuse, Object... arguments) {
    TreePath start = new TreePath(root, member);
    for (TreePath path = TreePath.getPath(start, at); path != null; path = path.getParentPath()) {
      if (suppresses(path.getLeaf())) {
        return;
      }
    }
    // A finally block or a counted loop is walked several times.
    if (reported.add(List.of(at, misuse))) {
      print(at, misuse, arguments);
    }
  }

  void print(Tree at, Misuse misuse, Object... arguments) {
    trees.printMessage(
        severity, "[graded] " + misuse.format(arguments), at, root.getCompilationUnit());
  }
}

package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One attributed top-level class: what javac knows of its trees, and where errors go. */
final class Source {
  final Types types;
  final Elements elements;
  private final Trees trees;
  private final TreePath root;
  private final Diagnostic.Kind severity;
  private final Set<List<Object>> reported = new HashSet<>();

  Source(Trees trees, Types types, Elements elements, TreePath root, Diagnostic.Kind severity) {
    this.trees = trees;
    this.types = types;
    this.elements = elements;
    this.root = root;
    this.severity = severity;
  }

  // For an attributed tree javac looks only at the leaf of the path.
  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  TypeMirror type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, tree));
    return type == null ? types.getNoType(TypeKind.NONE) : type;
  }

  long line(Tree tree) {
    var unit = root.getCompilationUnit();
    return unit.getLineMap()
        .getLineNumber(Math.max(0, trees.getSourcePositions().getStartPosition(unit, tree)));
  }

  boolean suppresses(Tree tree) {
    if (!(tree instanceof ClassTree
        || tree instanceof MethodTree
        || tree instanceof VariableTree)) {
      return false;
    }
    Element element = element(tree);
    return element != null
        && Marks.strings(element, "java.lang.SuppressWarnings", "value").contains("graded");
  }

  void report(Tree at, Misuse misuse, Object... arguments) {
    for (TreePath path = TreePath.getPath(root, at); path != null; path = path.getParentPath()) {
      if (suppresses(path.getLeaf())) {
        return;
      }
    }
    // A finally block is walked once for each way out of its try.
    if (reported.add(List.of(at, misuse))) {
      trees.printMessage(
          severity, "[graded] " + misuse.format(arguments), at, root.getCompilationUnit());
    }
  }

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

  static Tree bare(Tree tree) {
    return tree instanceof ParenthesizedTree inner ? bare(inner.getExpression()) : tree;
  }
}

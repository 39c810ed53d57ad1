package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.Linear;
import dev.graded.grade.Uses;
import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** One attributed top-level class, and what javac knows of its trees. */
public final class Source {
  private final Trees trees;
  private final TreePath root;
  private final TypeMirror none;
  private final Types types;
  private final Hierarchy hierarchy;

  public Source(Trees trees, Types types, Hierarchy hierarchy, TreePath root) {
    this.trees = trees;
    this.types = types;
    this.hierarchy = hierarchy;
    this.root = root;
    this.none = types.getNoType(TypeKind.NONE);
  }

  Types types() {
    return types;
  }

  Hierarchy hierarchy() {
    return hierarchy;
  }

  // For an attributed tree javac looks only at the leaf of the path.
  public @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  public TypeMirror type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(root, tree));
    return type == null ? none : type;
  }

  List<TypeMirror> types(@Nullable List<? extends Tree> all) {
    if (all == null || all.isEmpty()) {
      return List.of();
    }
    List<TypeMirror> found = new ArrayList<>();
    for (Tree tree : all) {
      found.add(type(tree));
    }
    return found;
  }

  /** Has javac attribute the class, which it does for a tree in it that has no element. */
  public void attribute() {
    if (root.getLeaf() instanceof ClassTree type) {
      trees.getElement(new TreePath(root, type.getModifiers()));
    }
  }

  /** The value of a literal, or of the name of a constant. */
  public @Nullable Object constant(Tree expression) {
    Tree tree = Syntax.bare(expression);
    if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    }
    return element(tree) instanceof VariableElement variable ? variable.getConstantValue() : null;
  }

  /** What a class, method or variable declares; null for any other tree. */
  public @Nullable Element declared(Tree tree) {
    return tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree
        ? element(tree)
        : null;
  }

  /** Whether the tree is a declaration that gets no message: it asks so, or Lombok wrote it. */
  public boolean isSilenced(Tree tree) {
    return isSilenced(tree, declared(tree));
  }

  boolean isSilenced(Tree tree, @Nullable Element element) {
    if (element == null || element.getAnnotationMirrors().isEmpty()) {
      return false;
    }
    // Lombok can be told to leave out its annotation. Then its code still has no position of its
    // own.
    return JavaTypes.suppresses(element, "graded")
        || JavaTypes.isAnnotated(element, "lombok.Generated")
        || (tree instanceof MethodTree method
            && method.getBody() != null
            && JavaTypes.suppresses(element, "all")
            && start(method.getBody()) <= start(method));
  }

  /** Whether a variable says how often it is used, so that each read of it must stay one. */
  static boolean isCounted(Element variable) {
    return Annotations.has(variable, Linear.class) || Annotations.has(variable, Uses.class);
  }

  boolean suppresses(Tree tree, String key) {
    for (TreePath path = tree.equals(root.getLeaf()) ? root : TreePath.getPath(root, tree);
        path != null;
        path = path.getParentPath()) {
      Element element = declared(path.getLeaf());
      if (element != null && JavaTypes.suppresses(element, key)) {
        return true;
      }
    }
    return false;
  }

  public TreeSite site(Tree tree) {
    return new TreeSite(this, tree);
  }

  long line(Tree tree) {
    return root.getCompilationUnit().getLineMap().getLineNumber(Math.max(0, start(tree)));
  }

  private long start(Tree tree) {
    return trees.getSourcePositions().getStartPosition(root.getCompilationUnit(), tree);
  }
}

package dev.graded.processor.check.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.check.contract.Annotated;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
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
  private final Map<Element, MethodTree> methods = new HashMap<>();

  public Source(Trees trees, Types types, TreePath root) {
    this.trees = trees;
    this.root = root;
    this.none = types.getNoType(TypeKind.NONE);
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
    List<TypeMirror> types = new ArrayList<>();
    for (Tree tree : all) {
      types.add(type(tree));
    }
    return types;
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
    Element element = declared(tree);
    if (element == null || element.getAnnotationMirrors().isEmpty()) {
      return false;
    }
    // Lombok can be told to leave out its annotation. Then its code still has no position of its
    // own.
    return Annotated.suppressing(element, "graded")
        || Annotated.with(element, "lombok.Generated")
        || (tree instanceof MethodTree method
            && method.getBody() != null
            && Annotated.suppressing(element, "all")
            && start(method.getBody()) <= start(method));
  }

  /**
   * The declaration of a method of {@code type}, if that is the class being checked or a member of
   * it.
   */
  @Nullable MethodTree declaration(@Nullable Element method, Element type) {
    return method != null && type.equals(method.getEnclosingElement())
        ? methods().get(method)
        : null;
  }

  // Asked for one by one, javac would search the whole class for each.
  private Map<Element, MethodTree> methods() {
    if (methods.isEmpty()) {
      for (var work = new ArrayDeque<>(List.of(root.getLeaf())); !work.isEmpty(); ) {
        Tree member = work.pop();
        if (member instanceof ClassTree type) {
          work.addAll(type.getMembers());
        } else if (member instanceof MethodTree method
            && element(method) instanceof ExecutableElement declared) {
          methods.put(declared, method);
        }
      }
    }
    return methods;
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

package dev.graded.processor.check.lower;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** What lowering must know of a whole member before it starts. */
final class Survey {
  private final Source source;
  private final Set<Element> reassigned = new HashSet<>();
  private final Set<Element> testedForNull = new HashSet<>();
  private boolean opensABox;

  Survey(Source source, Tree member) {
    this.source = source;
    Syntax.contains(member, this::note);
  }

  private boolean note(Tree tree) {
    switch (tree.getKind()) {
      case EQUAL_TO, NOT_EQUAL_TO -> {
        BinaryTree test = (BinaryTree) tree;
        if (Syntax.isNull(test.getRightOperand())) {
          add(test.getLeftOperand(), testedForNull);
        } else if (Syntax.isNull(test.getLeftOperand())) {
          add(test.getRightOperand(), testedForNull);
        }
      }
      case METHOD_INVOCATION, MEMBER_REFERENCE ->
          opensABox |=
              source.element(tree) instanceof ExecutableElement method
                  && JavaTypes.named(JavaTypes.owner(method), JavaTypes.BOX);
      case ASSIGNMENT -> add(((AssignmentTree) tree).getVariable(), reassigned);
      default -> {}
    }
    return false;
  }

  private void add(Tree expression, Set<Element> variables) {
    if (Syntax.bare(expression) instanceof IdentifierTree name
        && source.element(name) instanceof VariableElement variable) {
      variables.add(variable);
    }
  }

  /** Whether an assignment gives the variable a value, beside its declaration. */
  boolean isReassigned(Element variable) {
    return reassigned.contains(variable);
  }

  boolean isTestedForNull(Element variable) {
    return testedForNull.contains(variable);
  }

  /** Whether a method of a box is called, which may reveal a secret. */
  boolean opensABox() {
    return opensABox;
  }
}

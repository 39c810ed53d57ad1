package dev.graded.processor.check;

import com.sun.source.tree.ErroneousTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Picks out the members worth analysing, so that other code costs one look and no diagnostic. */
final class Triage {
  private final Source source;
  private final Reach reach;
  private final Overrides overrides;

  Triage(Source source, Overrides overrides) {
    this.source = source;
    this.reach = source.program.reach;
    this.overrides = overrides;
  }

  boolean concerns(Tree member) {
    return Syntax.contains(member, this::isOurs);
  }

  /**
   * The declarations in a member, or empty if it is erroneous: javac has reported it already, and
   * its types would only mislead.
   */
  Optional<List<Tree>> declarations(Tree member) {
    List<Tree> found = new ArrayList<>();
    boolean erroneous =
        Syntax.contains(
            member,
            tree -> {
              if (tree instanceof ExpressionTree) {
                return tree instanceof ErroneousTree
                    || source.type(tree).getKind() == TypeKind.ERROR;
              }
              if (source.declared(tree) != null) {
                found.add(tree);
              }
              return false;
            });
    return erroneous ? Optional.empty() : Optional.of(found);
  }

  private boolean isOurs(Tree tree) {
    return switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT -> reach.concerns(source.type(tree));
      case METHOD_INVOCATION, NEW_CLASS -> reach.concerns(source.type(tree)) || marked(tree);
      case VARIABLE, METHOD -> {
        Element declared = source.element(tree);
        yield declared != null && (reach.concerns(declared.asType()) || Marks.any(declared));
      }
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE ->
          marked(tree) || reach.concerns(source.type(tree)) || implementsOurs(tree);
      case CLASS, INTERFACE, RECORD, ENUM ->
          source.element(tree) instanceof TypeElement type
              && (Marks.any(type) || overrides.concern(type));
      default -> false;
    };
  }

  private boolean marked(Tree call) {
    return source.element(call) instanceof ExecutableElement method
        && (Marks.any(method) || (call instanceof MemberReferenceTree && namesOurs(method)));
  }

  private boolean implementsOurs(Tree function) {
    ExecutableElement method = source.program.ancestry.function(source.type(function));
    return method != null && (Marks.any(method) || namesOurs(method));
  }

  private boolean namesOurs(ExecutableElement method) {
    return reach.concerns(method.getReturnType())
        || Mirrors.typesOf(method.getParameters()).stream().anyMatch(reach::concerns);
  }
}

package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What to generate for a subject.
 *
 * @param elements the positions of the type parameters that are elements
 * @param direct the combinators that can finish with each part of a value as they meet it
 * @param deep the declarations whose values may be too deep for plain recursion
 * @param shapeOf whether {@code shapeOf} is wanted, which is derivable even where {@code copyShape}
 *     is not
 * @param shows whether push shows anything of its input, and so needs 1 ⊑ r
 * @param product whether push goes into a product
 * @param failures the checked exceptions of drop
 */
public record Plan(
    Subject subject,
    List<Integer> elements,
    Set<Combinator> combinators,
    Set<Combinator> direct,
    Set<String> deep,
    Disposables disposables,
    boolean shapeOf,
    boolean shows,
    boolean product,
    List<JavaType> failures,
    List<String> errors,
    List<String> notes) {
  /** The positions of the elements that a form over the subject's parameters holds. */
  public List<Integer> elementsOf(TypeForm form) {
    Set<Integer> mentioned = form.parameters(new TreeSet<>());
    mentioned.retainAll(elements);
    return List.copyOf(mentioned);
  }

  /** Whether a value of {@code form} may be too deep for plain recursion. */
  public boolean isDeep(TypeForm form) {
    return !Collections.disjoint(deep, form.mentions(new HashSet<>()));
  }
}

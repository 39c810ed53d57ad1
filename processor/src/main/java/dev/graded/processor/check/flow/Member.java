package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Site;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A method, a field's initializer or an initializer block, with the lambdas and classes in it.
 *
 * @param declared the method or field; null for a block
 * @param blocks how many blocks its flows have
 * @param temps how many values they have
 * @param declarations the places of the variables, methods and classes that it declares, itself
 *     among them
 * @param calls all of its calls, in the order of the source
 * @param writes all of its assignments, beside the initializers of locals
 * @param throwing where its throw statements lead
 * @param tested the locals that it compares with null, and the fields that it tests after it has
 *     tested or set them
 * @param managed the variables that it reads between the parentheses of a try
 */
public record Member(
    TypeElement owner,
    @Nullable Element declared,
    boolean isStatic,
    Flow flow,
    int blocks,
    int temps,
    List<Site> declarations,
    List<Op.Call> calls,
    List<Op.Write> writes,
    List<Op.Read> fieldReads,
    List<Unwind> throwing,
    Set<Element> tested,
    Set<Element> managed) {

  /** Whether it is part of making an object or a class. */
  public boolean constructs() {
    return declared == null || declared.getKind() != ElementKind.METHOD;
  }

  /** Whether it assigns this constant to the field. */
  public boolean sets(Element field, Object constant) {
    for (Op.Write write : writes) {
      if (write.variable().equals(field) && constant.equals(write.value().constant())) {
        return true;
      }
    }
    return false;
  }
}

package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Block;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Where control goes if an operation throws.
 *
 * @param undeclared for an unchecked exception that nothing declares; null at a throw statement
 * @param leavesMember whether no catch block, finally block or lambda lies around the operation
 */
public record Unwind(
    @Nullable Block<Op> undeclared, List<Declared> declared, boolean leavesMember) {
  /** A class of exception that the code declares or throws. */
  public record Declared(TypeElement thrown, Block<Op> handler) {}
}

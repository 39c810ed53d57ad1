package dev.graded.processor.check.lower;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Contract;
import dev.graded.processor.check.contract.JavaTypes;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call, a construction or a method reference, with the types that javac found for it.
 *
 * @param receiver the expression or type before the dot, if there is one
 * @param inferred the parameter types after inference, as far as javac shows them and a requirement
 *     needs them
 * @param given the types of the arguments
 * @param explicit the type arguments that are written out
 * @param arguments empty for a method reference
 */
record Invocation(
    Contract contract,
    @Nullable Tree receiver,
    @Nullable TypeMirror receiverType,
    List<? extends TypeMirror> inferred,
    List<? extends TypeMirror> given,
    List<? extends TypeMirror> explicit,
    List<? extends Tree> arguments,
    TypeMirror result,
    Tree at) {

  /** Whether it calls an instance method or another constructor on {@code this}. */
  boolean isOnSelf() {
    return !(at instanceof NewClassTree)
        && !JavaTypes.isStatic(contract.method())
        && (receiver == null ? at instanceof MethodInvocationTree : Syntax.isSelf(receiver));
  }
}

package dev.graded.processor.check.infer;

import dev.graded.processor.check.flow.Member;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The code that inference may read, as flows. */
public interface Program {
  /** Null if the method has no body that can be read. */
  @Nullable Member method(ExecutableElement method);

  /** The members of a class that have code, in their order. */
  List<Member> members(TypeElement type);

  /**
   * For the audit, all classes of the compilation, in an order that does not depend on that of the
   * files.
   */
  List<TypeElement> classes();

  /** For the audit, whether a lambda or a method reference implements the method. */
  boolean hasLambda(ExecutableElement method);

  /** For the audit, all methods that are called. */
  Set<ExecutableElement> callees();

  /** For the audit, the members that call one of those. */
  List<Member> callers(ExecutableElement method);

  /** The checker itself has failed on a member. Its callers fall back on guesses. */
  void failed(Member member, Throwable failure);
}

package dev.graded.processor.check.infer;

import dev.graded.processor.check.flow.Member;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The code that inference may read, as flows. */
public interface Program {
  /** Null if the method has no body that can be read. */
  @Nullable Member method(ExecutableElement method);

  /** The members of a class that have code, in their order. */
  List<Member> members(TypeElement type);

  /** The checker itself has failed on a member. Its callers fall back on guesses. */
  void failed(Member member, Throwable failure);
}

package dev.graded.processor.check.contract;

import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What has been read of the code being compiled. */
public interface Summaries {
  int NO_ARGUMENT = -1;

  /**
   * What the body of a method does; null if it has none that may be read here.
   *
   * @param argument the position of a resource or function that the caller passes. A summary need
   *     not say what happens to another argument, unless its parameter has the type of a resource.
   */
  @Nullable Summary of(ExecutableElement method, int argument);

  /** Null outside the audit, where no verdict may rest on the code of another class. */
  @Nullable Inferences inferences();
}

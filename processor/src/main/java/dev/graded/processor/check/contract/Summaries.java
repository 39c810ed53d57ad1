package dev.graded.processor.check.contract;

import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What has been read of the code being compiled. */
public interface Summaries {
  /** Null if the method has no body that may be read here. */
  @Nullable Summary of(ExecutableElement method);
}

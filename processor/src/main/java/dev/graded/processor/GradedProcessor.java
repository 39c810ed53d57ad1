package dev.graded.processor;

import com.google.auto.service.AutoService;
import dev.graded.Graded;
import dev.graded.processor.message.Library;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Derives the combinators for each {@link Graded} type. {@code read} turns the compiler's elements
 * into the {@code model}, {@code derive} decides what is derivable or why not, and {@code emit}
 * writes the source. Each type goes through alone, so a bad one does not hide the others, and one
 * that mentions a missing type waits for a later round.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes({"dev.graded.*"})
public final class GradedProcessor extends AbstractProcessor {
  /** Made only once the library is known to be there and to fit, since its code needs that. */
  private @Nullable Jobs jobs;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would make -Xlint:processing warn.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (jobs == null) {
      Optional<String> fault = Library.fault(processingEnv.getElementUtils());
      if (fault.isPresent()) {
        if (!round.errorRaised()) {
          processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, fault.get());
        }
        return true;
      }
      jobs = new Jobs(processingEnv);
    }

    jobs.run(round, annotations);
    return true;
  }
}

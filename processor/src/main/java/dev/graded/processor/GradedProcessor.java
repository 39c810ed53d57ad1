package dev.graded.processor;

import com.google.auto.service.AutoService;
import dev.graded.Graded;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.emit.Emitter;
import dev.graded.processor.message.Library;
import dev.graded.processor.message.Problem;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.Unreadable;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Derives the combinators for each {@link Graded} type. {@code read} turns the compiler's elements
 * into the {@code model}, {@code derive} decides what is derivable or why not, and {@code emit}
 * writes the source. Each type goes through alone, so a bad one does not hide the others, and one
 * that mentions a missing type waits for a later round.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes({"dev.graded.*"})
public final class GradedProcessor extends AbstractProcessor {
  /** An annotated element, kept by name because a compiler may replace elements between rounds. */
  private record Request(String origin, boolean isPackage, boolean include) {}

  private final Set<Request> waiting = new LinkedHashSet<>();
  private final Set<List<String>> finished = new HashSet<>();
  private final Set<String> takenNames = new HashSet<>();
  private final Set<String> annotated = new HashSet<>();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would make -Xlint:processing warn.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (Library.isMissing()) {
      if (!round.errorRaised()) {
        processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, Problem.NO_LIBRARY.text());
      }
      return true;
    }
    ElementFilter.typesIn(round.getRootElements())
        .forEach(type -> takenNames.add(type.getQualifiedName().toString()));
    round.getElementsAnnotatedWith(Graded.class).forEach(origin -> request(origin, false));
    round.getElementsAnnotatedWith(Graded.Include.class).forEach(origin -> request(origin, true));
    Round plans =
        new Round(processingEnv.getElementUtils(), processingEnv.getTypeUtils(), annotated);
    waiting.removeIf(request -> serve(request, plans, round.processingOver()));
    return true;
  }

  private void request(Element origin, boolean include) {
    String name =
        ((javax.lang.model.element.QualifiedNameable) origin).getQualifiedName().toString();
    waiting.add(new Request(name, origin instanceof PackageElement, include));
    if (!include) {
      annotated.add(name);
    }
  }

  /** Returns whether the request is settled. */
  private boolean serve(Request request, Round plans, boolean lastRound) {
    Elements elements = processingEnv.getElementUtils();
    Element origin =
        request.isPackage()
            ? elements.getPackageElement(request.origin())
            : elements.getTypeElement(request.origin());
    if (!request.include()) {
      return derive((TypeElement) origin, origin, plans, lastRound);
    }
    boolean settled = true;
    for (Object value :
        Annotations.values(origin, Graded.Include.class, "value").orElse(List.of())) {
      if (value instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED) {
        settled &=
            derive((TypeElement) ((DeclaredType) type).asElement(), origin, plans, lastRound);
      } else if (value instanceof TypeMirror type && type.getKind() != TypeKind.ERROR) {
        if (finished.add(List.of(request.origin(), type.toString()))) {
          error(origin, Problem.NOT_ALGEBRAIC.text(type));
        }
      } else {
        settled = false;
        if (lastRound) {
          error(origin, Problem.MISSING_TYPE.text("@Graded.Include", value));
        }
      }
    }
    return settled;
  }

  private boolean derive(TypeElement type, Element origin, Round plans, boolean lastRound) {
    PackageElement target = processingEnv.getElementUtils().getPackageOf(origin);
    List<String> job =
        List.of(target.getQualifiedName().toString(), type.getQualifiedName().toString());
    if (finished.contains(job)) {
      return true;
    }
    String name = type.getSimpleName().toString();
    try {
      Plan plan = plans.plan(type, target);
      plan.errors().forEach(message -> error(origin, message));
      plan.notes()
          .forEach(
              message ->
                  processingEnv.getMessager().printMessage(Diagnostic.Kind.NOTE, message, origin));
      write(name, Emitter.emit(plan, peer -> plans.peer(peer, target)), origin);
    } catch (Unreadable unreadable) {
      if (unreadable.canWait() && !lastRound) {
        return false;
      }
      error(origin, unreadable.text(name));
    } catch (RuntimeException fault) {
      error(origin, Problem.INTERNAL.text(name, fault));
    }
    finished.add(job);
    return true;
  }

  private void write(String subject, Map<String, String> files, Element origin) {
    Optional<String> taken = files.keySet().stream().filter(takenNames::contains).findFirst();
    if (taken.isPresent()) {
      error(origin, Problem.NAME_TAKEN.text(subject, taken.get()));
      return;
    }
    takenNames.addAll(files.keySet());
    for (Map.Entry<String, String> file : files.entrySet()) {
      try (Writer writer =
          processingEnv.getFiler().createSourceFile(file.getKey(), origin).openWriter()) {
        writer.write(file.getValue());
      } catch (IOException failure) {
        error(
            origin,
            failure instanceof FilerException
                ? Problem.NAME_TAKEN.text(subject, file.getKey())
                : Problem.WRITE_FAILED.text(subject, failure));
        return;
      }
    }
  }

  private void error(Element origin, String message) {
    processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, origin);
  }
}

package dev.graded.processor;

import dev.graded.Graded;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.emit.SourceFile;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Lint;
import dev.graded.processor.read.Request;
import dev.graded.processor.read.Target;
import dev.graded.processor.read.Unreadable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/**
 * Takes each type that one compilation asks for through the pipeline, once, in the first round that
 * can.
 */
final class Jobs {
  /** A job that has been read. Its files, if it has any, are under way. */
  private record Started(
      List<Request> requests,
      Target target,
      List<String> errors,
      List<String> notes,
      Supplier<List<SourceFile>> files) {}

  /** Requests that agree in all of this give the same files. */
  private record Job(ElementName home, String type, List<Object> attributes) {}

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<Lint> lints;
  private final Output output;
  private final Set<ElementName> waiting = new LinkedHashSet<>();
  private final Set<ElementName> annotated = new HashSet<>();
  private final Set<Job> finished = new HashSet<>();

  Jobs(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
    Toolchain toolchain = Toolchain.of(elements);
    this.lints = toolchain.lints();
    this.output = new Output(environment, toolchain);
  }

  /** {@code present} are those of our annotations that the round has. */
  void run(RoundEnvironment round, Set<? extends TypeElement> present) {
    ElementFilter.typesIn(round.getRootElements()).forEach(output::noteGiven);
    Map<PackageElement, Round> rounds = new HashMap<>();
    List<Started> started = new ArrayList<>();
    try (Emitters emitters = new Emitters()) {
      for (Map.Entry<Job, List<Request>> job : jobs(origins(round, present)).entrySet()) {
        List<Request> requests = job.getValue();
        Element origin = requests.get(0).origin();
        Round plans =
            rounds.computeIfAbsent(
                elements.getPackageOf(origin),
                key -> new Round(environment, new Target(elements, origin), annotated));
        Optional<Started> next = start(requests, plans, emitters, round.processingOver());
        if (next.isPresent()) {
          finished.add(job.getKey());
          started.add(next.get());
        } else {
          requests.forEach(each -> waiting.add(ElementName.of(each.origin(), elements)));
        }
      }
      started.forEach(this::finish);
    }
  }

  /** The annotated elements that have waited, and those that are new in this round. */
  private Set<Element> origins(RoundEnvironment round, Set<? extends TypeElement> present) {
    Set<Element> origins = new LinkedHashSet<>();
    waiting.forEach(address -> address.find(elements).ifPresent(origins::add));
    waiting.clear();
    for (Element type : annotatedWith(Graded.class, round, present)) {
      annotated.add(ElementName.of(type, elements));
      origins.add(type);
    }
    origins.addAll(annotatedWith(Graded.Include.class, round, present));
    origins.addAll(annotatedWith(Graded.Include.List.class, round, present));
    return origins;
  }

  /** A search goes through every declaration of the round, so none is made in vain. */
  private static Set<? extends Element> annotatedWith(
      Class<?> kind, RoundEnvironment round, Set<? extends TypeElement> present) {
    for (TypeElement annotation : present) {
      if (annotation.getQualifiedName().contentEquals(kind.getCanonicalName())) {
        return round.getElementsAnnotatedWith(annotation);
      }
    }
    return Set.of();
  }

  /** The requests for each job that is not finished, with the type's own first. */
  private Map<Job, List<Request>> jobs(Set<Element> origins) {
    Map<Job, List<Request>> jobs = new LinkedHashMap<>();
    for (Element origin : origins) {
      ElementName home = ElementName.of(elements.getPackageOf(origin), elements);
      for (Request request : Request.all(origin)) {
        List<Request> requests =
            jobs.computeIfAbsent(
                new Job(home, request.qualifiedName(), request.attributes().key()),
                key -> new ArrayList<>());
        requests.add(request.included() ? requests.size() : 0, request);
      }
    }
    jobs.keySet().removeAll(finished);
    return jobs;
  }

  /** Empty if the job must wait for a later round. */
  private Optional<Started> start(
      List<Request> requests, Round plans, Emitters emitters, boolean lastRound) {
    Request request = requests.get(0);
    String failure;
    try {
      Plan plan = plans.plan(request);
      Supplier<List<SourceFile>> files = emitters.start(plan, plans.surroundings(plan, lints));
      return Optional.of(new Started(requests, plans.target, plan.errors(), plan.notes(), files));
    } catch (Unreadable unreadable) {
      if (unreadable.canWait() && !lastRound) {
        return Optional.empty();
      }
      failure = unreadable.text(request.title(), request.remedy());
    } catch (RuntimeException fault) {
      failure = Problem.INTERNAL.text(request.title(), fault);
    }
    return Optional.of(
        new Started(List.of(request), plans.target, List.of(failure), List.of(), List::of));
  }

  private void finish(Started job) {
    Request request = job.requests().get(0);
    job.errors().forEach(message -> error(request, message));
    job.notes().forEach(message -> note(request, message));
    try {
      output
          .write(request, job.target(), job.files().get(), originsOf(job.requests()))
          .ifPresent(message -> error(request, message));
    } catch (RuntimeException fault) {
      error(request, Problem.INTERNAL.text(request.title(), fault));
    }
  }

  /**
   * Gradle deletes a file with its origin, and processes only what depends on that. An {@code
   * Include} depends on the type that it names, but not on another {@code Include} of it. So such
   * files have each as an origin, which makes Gradle compile everything.
   */
  private Element[] originsOf(List<Request> requests) {
    Request first = requests.get(0);
    Element[] origins =
        requests.stream()
            .limit(first.included() ? requests.size() : 1)
            .map(Request::origin)
            .distinct()
            .toArray(Element[]::new);
    if (origins.length > 1) {
      note(requests.get(requests.size() - 1), Problem.INCLUDED_TWICE.text(first.title()));
    }
    return origins;
  }

  private void error(Request request, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.ERROR, message, request.origin());
  }

  private void note(Request request, String message) {
    environment.getMessager().printMessage(Diagnostic.Kind.NOTE, message, request.origin());
  }
}

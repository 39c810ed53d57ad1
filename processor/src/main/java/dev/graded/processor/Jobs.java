package dev.graded.processor;

import dev.graded.Graded;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.emit.Emitter;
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
import java.util.Set;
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
  /** Requests that agree in all of this give the same files. */
  private record Job(Address home, String type, Request.Attributes attributes) {}

  private final ProcessingEnvironment environment;
  private final Elements elements;
  private final Set<Lint> lints;
  private final Output output;
  private final Set<Address> waiting = new LinkedHashSet<>();
  private final Set<Address> annotated = new HashSet<>();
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
    jobs(origins(round, present))
        .forEach(
            (job, requests) -> {
              Element origin = requests.get(0).origin();
              Round plans =
                  rounds.computeIfAbsent(
                      elements.getPackageOf(origin),
                      key -> new Round(environment, new Target(elements, origin), annotated));
              if (serve(requests, plans, round.processingOver())) {
                finished.add(job);
              } else {
                requests.forEach(each -> waiting.add(Address.of(each.origin(), elements)));
              }
            });
  }

  /** The annotated elements that have waited, and those that are new in this round. */
  private Set<Element> origins(RoundEnvironment round, Set<? extends TypeElement> present) {
    Set<Element> origins = new LinkedHashSet<>();
    waiting.forEach(address -> address.find(elements).ifPresent(origins::add));
    waiting.clear();
    for (Element type : annotatedWith(Graded.class, round, present)) {
      annotated.add(Address.of(type, elements));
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
      Address home = Address.of(elements.getPackageOf(origin), elements);
      for (Request request : Request.all(origin)) {
        List<Request> requests =
            jobs.computeIfAbsent(
                new Job(home, request.qualifiedName(), request.attributes()),
                key -> new ArrayList<>());
        requests.add(request.included() ? requests.size() : 0, request);
      }
    }
    jobs.keySet().removeAll(finished);
    return jobs;
  }

  /** Returns whether the job is settled. */
  private boolean serve(List<Request> requests, Round plans, boolean lastRound) {
    Request request = requests.get(0);
    try {
      Plan plan = plans.plan(request);
      plan.errors().forEach(message -> error(request, message));
      plan.notes().forEach(message -> note(request, message));
      List<SourceFile> files = Emitter.emit(plan, plans.peers(plan), lints, plans.target::declares);
      output
          .write(request, plans.target, files, originsOf(requests))
          .ifPresent(message -> error(request, message));
    } catch (Unreadable unreadable) {
      if (unreadable.canWait() && !lastRound) {
        return false;
      }
      error(request, unreadable.text(request.title(), request.remedy()));
    } catch (RuntimeException fault) {
      error(request, Problem.INTERNAL.text(request.title(), fault));
    }
    return true;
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

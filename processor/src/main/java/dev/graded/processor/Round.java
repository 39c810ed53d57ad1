package dev.graded.processor;

import dev.graded.Graded;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.emit.SourceFile;
import dev.graded.processor.emit.Surroundings;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.Request;
import dev.graded.processor.read.SubjectReader;
import dev.graded.processor.read.Target;
import dev.graded.processor.read.Unreadable;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Plans the types of one package in one round, and finds the peers that their code may call. */
final class Round {
  final Target target;

  private final SubjectReader reader;
  private final Set<ElementName> annotated;

  /** The plans of the types that are annotated here, made for their own turn or to find a peer. */
  private final Map<TypeElement, Plan> own = new HashMap<>();

  private final Map<String, Optional<Peer>> peers = new HashMap<>();

  /** {@code annotated} are the graded types of this compilation. */
  Round(ProcessingEnvironment environment, Target target, Set<ElementName> annotated) {
    this.target = target;
    this.reader =
        new SubjectReader(environment.getElementUtils(), environment.getTypeUtils(), target);
    this.annotated = annotated;
  }

  /**
   * What to generate for {@code request}.
   *
   * @throws Unreadable if it cannot be modelled, or not yet
   */
  Plan plan(Request request) {
    return request.included()
        ? Planner.plan(reader.read(request))
        : own.computeIfAbsent(request.element(), type -> Planner.plan(reader.read(request)));
  }

  /**
   * All that the code for {@code plan} must know of the compilation, which can give {@code lints}.
   */
  Surroundings surroundings(Plan plan, Set<Lint> lints) {
    return new Surroundings(
        peers(plan.subject()),
        lints,
        declaresAny(Surroundings.JAVA_LANG) || declaresAny(plan.subject().javaLang()));
  }

  private boolean declaresAny(Collection<String> simpleNames) {
    for (String name : simpleNames) {
      if (target.declares(name)) {
        return true;
      }
    }
    return false;
  }

  /** The graded types that {@code subject} reaches, and whose code is there or will be. */
  private Map<String, Peer> peers(Subject subject) {
    Map<String, Peer> found = new HashMap<>();
    if (subject.apart()) {

      return found;
    }
    for (Map.Entry<String, Declaration> each : subject.declarations().entrySet()) {
      String name = each.getKey();
      if (!name.equals(subject.root())
          && each.getValue().type().packageName().equals(subject.packageName())) {
        peers
            .computeIfAbsent(name, key -> find(key, each.getValue().type().qualifiedName()))
            .ifPresent(peer -> found.put(name, peer));
      }
    }
    return found;
  }

  /** Where more containers are listed than a type lists itself, its own code would skip them. */
  private Optional<Peer> find(String declaration, String name) {
    try {
      return target
          .find(name)
          .filter(type -> target.contains(type) && Annotations.has(type, Graded.class))
          .map(type -> plan(Request.own(type)))
          .filter(plan -> !plan.subject().apart() && plan.subject().root().equals(declaration))
          .map(Peer::of)
          .filter(peer -> annotated.contains(ElementName.ofType(target, name)) || isCompiled(peer));
    } catch (Unreadable reportedInItsTurn) {
      return Optional.empty();
    }
  }

  /**
   * A class file may have been made without the processor, or by an earlier release, whose code
   * does not go everywhere that this one's does, or hide all that it hides.
   */
  private boolean isCompiled(Peer peer) {
    return target
            .find(target.qualify(peer.prefix() + Peer.LAYOUT))
            .filter(layout -> Output.fingerprint(layout).startsWith(SourceFile.RELEASE))
            .isPresent()
        && peer.direct().stream()
            .allMatch(each -> declares(peer.prefix() + Planner.title(each), peer.entry(each)));
  }

  private boolean declares(String className, String method) {
    return target.find(target.qualify(className)).stream()
        .flatMap(type -> type.getEnclosedElements().stream())
        .anyMatch(each -> each.getSimpleName().contentEquals(method));
  }
}

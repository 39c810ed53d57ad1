package dev.graded.processor;

import dev.graded.Graded;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.SubjectReader;
import dev.graded.processor.read.Unreadable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Plans the types of one round of processing, and finds the peers that their code may call. */
final class Round {
  private final Elements elements;
  private final SubjectReader reader;
  private final Set<String> annotated;

  /** Plans that were made to find a peer, until their own turn comes. */
  private final Map<TypeElement, Plan> early = new HashMap<>();

  private final Map<String, Optional<Peer>> peers = new HashMap<>();

  /** {@code annotated} names the graded types of this compilation. */
  Round(Elements elements, Types types, Set<String> annotated) {
    this.elements = elements;
    this.reader = new SubjectReader(elements, types);
    this.annotated = annotated;
  }

  /**
   * What to generate for {@code type} into {@code target}.
   *
   * @throws Unreadable if it cannot be modelled, or not yet
   */
  Plan plan(TypeElement type, PackageElement target) {
    if (!isHome(type, target)) {
      return Planner.plan(reader.read(type, target));
    }
    Plan plan =
        early.containsKey(type) ? early.remove(type) : Planner.plan(reader.read(type, target));
    if (annotated.contains(plan.subject().root())) {
      peers.put(plan.subject().root(), Optional.of(Peer.of(plan)));
    }
    return plan;
  }

  /** The graded type of that name in {@code target}, if its code is there or will be. */
  Optional<Peer> peer(String name, PackageElement target) {
    TypeElement type = elements.getTypeElement(name);
    if (type == null || !isHome(type, target) || !Annotations.has(type, Graded.class)) {
      return Optional.empty();
    }
    return peers.computeIfAbsent(name, key -> find(type, target));
  }

  private Optional<Peer> find(TypeElement type, PackageElement target) {
    Plan plan;
    try {
      plan = Planner.plan(reader.read(type, target));
    } catch (Unreadable reportedInItsTurn) {
      return Optional.empty();
    }
    Optional<Peer> peer = Optional.of(Peer.of(plan));
    if (!annotated.contains(plan.subject().root())) {
      return peer.filter(each -> isCompiled(each, target));
    }
    early.put(type, plan);
    return peer;
  }

  /** A class file may have been made without the processor, or by one that wrote no recursion. */
  private boolean isCompiled(Peer peer, PackageElement target) {
    String prefix = (target.isUnnamed() ? "" : target.getQualifiedName() + ".") + peer.prefix();
    return elements.getTypeElement(prefix + Peer.LAYOUT) != null
        && peer.direct().stream()
            .allMatch(each -> declares(prefix + Planner.title(each), peer.entry(each)));
  }

  private boolean declares(String className, String method) {
    TypeElement type = elements.getTypeElement(className);
    return type != null
        && type.getEnclosedElements().stream()
            .anyMatch(each -> each.getSimpleName().contentEquals(method));
  }

  private boolean isHome(TypeElement type, PackageElement target) {
    return elements.getPackageOf(type).equals(target);
  }
}

package dev.graded.processor.derive;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How the declarations of a subject lie inside one another: how deep, and whether in a cycle. */
final class Nesting {
  /** Recursion through no more types than this needs no watch on its depth. */
  private static final int MAX_SHALLOW = 12;

  private final Subject subject;
  private final Map<String, Set<String>> inside = new HashMap<>();
  private final Map<String, Set<String>> around = new HashMap<>();

  /** The longest chain of mentions from each declaration that reaches no recursion. */
  private final Map<String, Integer> heights;

  Nesting(Subject subject) {
    this.subject = subject;
    for (String name : subject.declarations().keySet()) {
      inside.put(name, new HashSet<>());
      around.put(name, new HashSet<>());
    }
    subject
        .declarations()
        .forEach(
            (name, declaration) -> {
              for (TypeForm form : declaration.forms()) {
                for (String mentioned : form.mentions(new HashSet<>())) {
                  requireNonNull(inside.get(name)).add(mentioned);
                  requireNonNull(around.get(mentioned)).add(name);
                }
              }
            });
    heights = peel(inside, around);
  }

  boolean isRecursive() {
    return !heights.containsKey(subject.root());
  }

  /** The declarations whose values may be too deep for plain recursion. */
  Set<String> deep() {
    Set<String> deep = new HashSet<>(inside.keySet());
    deep.removeIf(name -> heights.getOrDefault(name, Integer.MAX_VALUE) <= MAX_SHALLOW);
    return deep;
  }

  /** Whether a value may contain itself. Records cannot change, so that takes a container. */
  boolean mayCycle() {
    if (!isRecursive()) {
      return false;
    }
    Set<String> recursive = new HashSet<>(inside.keySet());
    recursive.removeAll(heights.keySet());
    recursive.removeAll(peel(around, inside).keySet());
    boolean argumentsInContainers =
        subject.declarations().values().stream()
            .flatMap(declaration -> declaration.forms().stream())
            .flatMap(form -> changeable(form, false))
            .anyMatch(form -> !form.parameters(new HashSet<>()).isEmpty());
    return recursive.stream()
        .flatMap(name -> subject.declaration(name).forms().stream())
        .flatMap(form -> changeable(form, argumentsInContainers))
        .anyMatch(form -> !Collections.disjoint(form.mentions(new HashSet<>()), recursive));
  }

  /** The outermost forms whose values could be replaced after the record was made. */
  private static Stream<TypeForm> changeable(TypeForm form, boolean arguments) {
    boolean changes =
        form instanceof TypeForm.Container container
            ? container.kind() != TypeForm.Container.Kind.OPTIONAL
            : arguments && form instanceof TypeForm.Mention;
    return changes
        ? form.parts().stream()
        : form.parts().stream().flatMap(part -> changeable(part, arguments));
  }

  /** Takes off each name whose targets are all off, and gives the round in which it went. */
  private static Map<String, Integer> peel(
      Map<String, Set<String>> targets, Map<String, Set<String>> sources) {
    Map<String, Integer> rounds = new HashMap<>();
    Map<String, Integer> targetsOff = new HashMap<>();
    Deque<String> pending = new ArrayDeque<>();
    targets.forEach(
        (name, all) -> {
          if (all.isEmpty()) {
            rounds.put(name, 1);
            pending.add(name);
          }
        });
    while (!pending.isEmpty()) {
      String name = pending.remove();
      for (String source : requireNonNull(sources.get(name))) {
        if (targetsOff.merge(source, 1, Integer::sum)
            == requireNonNull(targets.get(source)).size()) {
          rounds.put(source, requireNonNull(rounds.get(name)) + 1);
          pending.add(source);
        }
      }
    }
    return rounds;
  }
}

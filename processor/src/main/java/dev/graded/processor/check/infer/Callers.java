package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * The few methods through which a lock or a secret can get to a caller, so that no other need be
 * solved to find that out.
 */
final class Callers {
  private final Catalog catalog;
  private final Program program;

  private @Nullable Set<Element> locking;
  private @Nullable Set<Element> revealing;

  Callers(Catalog catalog, Program program) {
    this.catalog = catalog;
    this.program = program;
  }

  /**
   * Those that use a lock, and those that call one of these and no second one, which could undo it.
   */
  Set<Element> locking() {
    if (locking == null) {
      Set<Element> found = new HashSet<>();
      locking = found;
      Deque<Member> work = new ArrayDeque<>();
      for (Member member :
          calling(method -> catalog.acquires(method) || catalog.releases(method))) {
        if (!letsGoInAFinally(member)) {
          work.add(member);
        }
      }
      spread(
          work,
          found,
          member ->
              member.calls().stream().filter(call -> found.contains(call.method())).count() == 1);
    }
    return locking;
  }

  /** A release that stands twice in a flow, at one place, is in a finally block. */
  private boolean letsGoInAFinally(Member member) {
    List<Site> releases =
        member.calls().stream()
            .filter(call -> catalog.releases(call.method()))
            .map(Op.Call::at)
            .toList();
    return member.calls().stream().anyMatch(call -> catalog.acquires(call.method()))
        && !releases.isEmpty()
        && releases.stream().allMatch(site -> Collections.frequency(releases, site) > 1)
        && member.tested().isEmpty();
  }

  /** Those that open a box, or call one of these, and give a result. */
  Set<Element> revealing() {
    if (revealing == null) {
      revealing = new HashSet<>();
      Predicate<Member> gives =
          member ->
              member.declared() instanceof ExecutableElement method
                  && method.getReturnType().getKind() != TypeKind.VOID;
      List<Member> seeds =
          calling(
              method ->
                  method.getSimpleName().contentEquals("reveal")
                      && catalog.contract(method).isOfBox());
      spread(new ArrayDeque<>(seeds.stream().filter(gives).toList()), revealing, gives);
    }
    return revealing;
  }

  private void spread(Deque<Member> work, Set<Element> found, Predicate<Member> passesOn) {
    while (!work.isEmpty()) {
      Member member = work.pop();
      if (member.declared() instanceof ExecutableElement method) {
        List<ExecutableElement> names =
            new ArrayList<>(catalog.hierarchy().overridden(method, member.owner()));
        names.removeIf(other -> !catalog.isCompiled(JavaTypes.owner(other)));
        names.add(method);
        for (ExecutableElement name : names) {
          if (found.add(name)) {
            work.addAll(program.callers(name).stream().filter(passesOn).toList());
          }
        }
      }
    }
  }

  private List<Member> calling(Predicate<ExecutableElement> test) {
    return program.callees().stream()
        .filter(test)
        .flatMap(method -> program.callers(method).stream())
        .toList();
  }
}

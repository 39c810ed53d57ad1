package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.contract.Lifecycle;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.solve.Observation;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.message.Misuse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Which fields a strict class owns, and what it fails to do with them. */
public final class FieldDuties {
  /**
   * A message about the declaration of a field or method.
   *
   * @param plain whether the fields hold only resources with no annotation
   */
  public record Breach(
      Element at,
      Misuse misuse,
      String fields,
      boolean plain,
      List<Object> arguments,
      @Nullable Site wayOut) {}

  private final TypeElement type;
  private final ClassCode code;
  private final ClassFields fields;
  private final Map<Element, Analysis> methods = new HashMap<>();

  /** For each value that the class owns, the fields that hold it. Ending one of them is enough. */
  private final Set<Set<Element>> owned = new LinkedHashSet<>();

  /** The fields that hold one value, whoever owns it. */
  private final Set<Set<Element>> together = new HashSet<>();

  private final Set<Element> called = new HashSet<>();
  private final Set<Element> calledByConstructors = new HashSet<>();
  private final Set<Element> ended = new HashSet<>();

  /** The fields that a set-up method fills. */
  private final Set<Element> setUp = new HashSet<>();

  /** The fields that may also hold what someone else owns, which an assignment does not lose. */
  private final Set<Element> mixed = new HashSet<>();

  /**
   * Draws its conclusions from the members of a class. What a silenced one stores, the class does
   * not own.
   */
  public FieldDuties(
      TypeElement type, ClassCode code, List<Analysis> analyses, Predicate<Member> isSilenced) {
    this.type = type;
    this.code = code;
    this.fields = code.fields();
    fields.declared().forEach(field -> owned.add(Set.of(field)));
    for (Analysis analysis : analyses) {
      Element declared = analysis.member().declared();
      if (declared != null) {
        methods.put(declared, analysis);
      }
      if (!isSilenced.test(analysis.member())) {
        owned.addAll(analysis.filled());
      }
      if (Lifecycle.setsUp(declared)) {
        setUp.addAll(analysis.translation().assigned());
      }
      called.addAll(analysis.translation().called());
      if (analysis.member().constructs()) {
        calledByConstructors.addAll(analysis.translation().called());
      }
      analysis
          .solution()
          .fields()
          .joined()
          .forEach(holders -> together.add(analysis.fields(holders)));
      mixed.addAll(analysis.fields(analysis.solution().fields().lent()));
      ended.addAll(analysis.ended());
      together.addAll(analysis.filled());
      analysis
          .solution()
          .observations()
          .forEach(seen -> together.add(analysis.fields(seen.holders().keySet())));
    }
    owned.removeIf(
        holders ->
            !holders.stream().allMatch(field -> type.equals(field.getEnclosingElement()))
                || holders.stream()
                    .anyMatch(
                        field -> isUnmarked(field) && JavaTypes.suppresses(field, "resource")));
  }

  private boolean isUnmarked(Element field) {
    Budget budget = fields.budget(field);
    return budget != null && budget.is(Budget.Trait.UNMARKED);
  }

  /**
   * Whether a finding about a member stands. A field's value is lost only if the class owns it, and
   * in a private method only if a caller may have left one there, which the caller's findings say.
   */
  public boolean stands(Finding finding, Analysis analysis) {
    Element field = analysis.lostField(finding);
    if (field == null) {
      return true;
    }
    Element method = analysis.member().declared();
    boolean helper =
        method != null
            && method.getKind() == ElementKind.METHOD
            && method.getModifiers().contains(Modifier.PRIVATE)
            && called.contains(method);
    Finding.Leaked leak = (Finding.Leaked) finding;
    boolean overwritten = leak.loss() == Finding.Loss.OVERWRITTEN;
    // The audit asks for a path on which the field is known to be open.
    if (overwritten
        && code.inferences() != null
        && !leak.opened()
        && (!code.constructed().contains(field) || calledByConstructors.contains(method))) {
      return false;
    }
    return !helper && owned.contains(Set.of(field)) && !(overwritten && mixed.contains(field));
  }

  /** Each owned field that a closing method leaves open, or that nothing ends. */
  public List<Breach> breaches() {
    List<Breach> breaches = new ArrayList<>();
    Map<Element, Set<Element>> leftOpen = new LinkedHashMap<>();
    for (Set<Element> holders : owned) {
      Element field = holders.iterator().next();
      if (JavaTypes.suppresses(field, "graded") || isGivenOut(field)) {
        continue;
      }
      List<Element> closers = closersOf(holders);
      for (Element closer : closers) {
        if (leavesOpen(closer, holders) && !mayKnowBetter(closer, field)) {
          leftOpen.computeIfAbsent(closer, key -> new LinkedHashSet<>()).add(field);
        }
      }
      if (closers.isEmpty()
          && type.getKind() != ElementKind.RECORD
          && Collections.disjoint(ended, holders)
          && !mayBeEndedElsewhere(field)) {
        String name = field.getSimpleName().toString();
        breaches.add(
            new Breach(
                field,
                Misuse.FIELD_NEVER_ENDED,
                name,
                isUnmarked(field),
                List.of(name, type.getSimpleName(), excuse(Set.of(field))),
                null));
      }
    }
    leftOpen.forEach(
        (closer, open) -> {
          String names =
              open.stream().map(Element::getSimpleName).collect(Collectors.joining(" and "));
          breaches.add(
              new Breach(
                  closer,
                  Misuse.FIELD_LEFT_OPEN,
                  names,
                  open.stream().allMatch(this::isUnmarked),
                  List.of(closer.getSimpleName(), names, type.getSimpleName(), excuse(open)),
                  null));
        });
    for (Member closer : fields.closers()) {
      Optional.ofNullable(methods.get(closer.declared()))
          .ifPresent(analysis -> stopsEarly(analysis, breaches));
    }
    return breaches;
  }

  /** A field that a close ends, unless something before that throws. */
  private void stopsEarly(Analysis close, List<Breach> breaches) {
    Set<Element> ends = close.actedOn(Act::releases);
    if (ends.contains(fields.base())) {
      // The superclass closes what it keeps in its own fields.
      ends.removeIf(field -> !type.equals(field.getEnclosingElement()));
    }
    ends.addAll(close.translation().endedByCalls());
    ends.retainAll(close.emptied());
    for (Observation seen : close.solution().observations()) {
      Element field = close.translation().fields().get(seen.part().origin());
      Step.Exit exit = seen.wayOut();
      if (exit != null
          && field instanceof VariableElement
          && ends.contains(field)
          && !JavaTypes.suppresses(field, "graded")
          && together.stream()
              .noneMatch(holders -> holders.size() > 1 && holders.contains(field))) {
        Element method = requireNonNull(close.member().declared());
        String name = field.getSimpleName().toString();
        breaches.add(
            new Breach(
                method,
                Misuse.CLOSE_STOPS_EARLY,
                name,
                isUnmarked(field),
                List.of(method.getSimpleName(), name, exit.at().line(), exit.exception()),
                exit.at()));
        return;
      }
    }
  }

  /** Whoever gets it from a method may be meant to close it. */
  private boolean isGivenOut(Element field) {
    return needsEvidence(field)
        && methods.keySet().stream()
            .map(
                declared ->
                    declared instanceof ExecutableElement method
                            && !method.getModifiers().contains(Modifier.PRIVATE)
                        ? code.of(method, Summaries.NO_ARGUMENT)
                        : null)
            .anyMatch(
                summary ->
                    summary != null
                        && summary.fields().returned().contains(field)
                        && !ended.contains(field));
  }

  private boolean mayBeEndedElsewhere(Element field) {
    return needsEvidence(field) && requireNonNull(code.inferences()).canReach(type, field);
  }

  /**
   * Only the audit asks for more, and only where no annotation says that the class owns the field.
   */
  private boolean needsEvidence(Element field) {
    return code.inferences() != null && isUnmarked(field) && !fields.declared().contains(field);
  }

  private String excuse(Set<Element> some) {
    return some.stream().allMatch(this::isUnmarked)
        ? "@SuppressWarnings(\"resource\")"
        : "@Borrowed";
  }

  /**
   * The methods of which each must end a value. All tear-down methods run, so one of them is
   * enough, and they answer only for what was set up.
   */
  private List<Element> closersOf(Set<Element> holders) {
    List<Element> closers = new ArrayList<>();
    List<Element> tearDowns = new ArrayList<>();
    for (Member closer : fields.closers()) {
      (Lifecycle.tearsDown(closer.declared()) && !fields.consumes(closer) ? tearDowns : closers)
          .add(requireNonNull(closer.declared()));
    }
    Optional<Element> enough =
        tearDowns.stream().filter(each -> !leavesOpen(each, holders)).findFirst();
    if (enough.isPresent()) {
      return List.of(enough.get());
    }
    return closers.isEmpty() && !tearDowns.isEmpty() && !Collections.disjoint(setUp, holders)
        ? tearDowns.subList(0, 1)
        : closers;
  }

  /**
   * Whether a close ends the field on some path, by conditions that the audit does not follow: in a
   * helper, by a flag that it does not set itself, or through another field.
   */
  private boolean mayKnowBetter(Element closer, Element field) {
    if (!needsEvidence(field)) {
      return false;
    }
    Analysis close = requireNonNull(methods.get(closer));
    Member body = close.member();
    boolean asksAFlag =
        body.fieldReads().stream()
            .map(Op.Read::variable)
            .anyMatch(
                flag ->
                    flag.asType().getKind() == TypeKind.BOOLEAN
                        && body.writes().stream()
                            .noneMatch(write -> write.variable().equals(flag)));
    Set<Element> ends = close.ended();
    return close.translation().endedByCalls().contains(field)
        || (asksAFlag && ends.contains(field))
        || together.stream()
            .anyMatch(
                holders ->
                    holders.contains(field)
                        && holders.stream()
                            .anyMatch(other -> !other.equals(field) && ends.contains(other)));
  }

  private boolean leavesOpen(Element closer, Set<Element> holders) {
    Analysis analysis = methods.get(closer);
    return analysis != null && Collections.disjoint(analysis.emptied(), holders);
  }
}

package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.FieldEffects;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.rules.ClassFields;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** What closing an object of the compilation releases, and who else can get at its fields. */
final class Releases {
  private record Slot(TypeElement type, Element field) {}

  private final Catalog catalog;
  private final Program program;
  private final Inference inference;
  private final Dispatch dispatch;
  private final Reaches reaches;
  private final Fixpoint.Table<TypeElement, Inferences.Release> releases;
  private final Fixpoint.Table<Slot, Boolean> reached;

  Releases(
      Catalog catalog,
      Program program,
      Inference inference,
      Dispatch dispatch,
      Reaches reaches,
      Fixpoint fixpoint) {
    this.catalog = catalog;
    this.program = program;
    this.inference = inference;
    this.dispatch = dispatch;
    this.reaches = reaches;
    releases = fixpoint.new Table<>(Inferences.Release.NOTHING, this::find);
    reached = fixpoint.new Table<>(false, this::isReached);
  }

  Inferences.Release of(TypeElement type) {
    return releases.get(type);
  }

  boolean canReach(TypeElement type, Element field) {
    return reached.get(new Slot(type, field));
  }

  private Inferences.Release find(TypeElement type) {
    ExecutableElement close =
        catalog.classes().isCloseable(type.asType())
            ? catalog.hierarchy().closeOf(type.asType())
            : null;
    Element base = inference.code(type).fields().base();
    if (close == null) {
      return Inferences.Release.NOTHING;
    }
    if (!catalog.isCompiled(JavaTypes.owner(close))) {
      return Inferences.Release.unread(
          base == null ? Set.of() : Set.of(base),
          base == null && !ClassFields.doesNothing(close)
              ? Inferences.Reach.OUTSIDE
              : Inferences.Reach.NOWHERE);
    }

    Member body = program.method(close);
    Summary summary = inference.summary(body, Summaries.NO_ARGUMENT);
    if (body == null || summary == null) {
      return Inferences.Release.unread(Set.of(), Inferences.Reach.OUTSIDE);
    }
    Set<Element> ended = new LinkedHashSet<>();
    for (Element field : summary.fields().ended()) {
      // What a library's class keeps in a field is what its constructor was given.
      ended.add(
          base != null
                  && !catalog.isCompiled(
                      field instanceof TypeElement ? field : JavaTypes.owner(field))
              ? base
              : field);
    }
    Inferences.Reach beyond = reaches.of(close, type);
    // What a wrapper notes in memory as it closes is no resource of its own.
    boolean onlyNotes =
        beyond == Inferences.Reach.MEMORY
            && (!summary.fields().released().isEmpty() || ended.contains(base));
    return new Inferences.Release(
        ended,
        onlyNotes || isALock(type, summary) ? Inferences.Reach.NOWHERE : beyond,
        isFilledLater(type, ended),
        delegates(close),
        reaches.completer(body, type),
        body.fieldReads().stream().map(Op.Read::variable).anyMatch(Releases::isFinalFlag));
  }

  /** Whether the close lets go of what another method takes, so that a new object holds nothing. */
  private boolean isALock(TypeElement type, Summary close) {
    return !close.releases().isEmpty()
        && inherited(type)
            .filter(member -> !member.constructs() && !member.isStatic())
            .map(member -> inference.summary(member, Summaries.NO_ARGUMENT))
            .anyMatch(
                summary -> summary != null && summary.acquires().containsAll(close.releases()));
  }

  private static boolean isFinalFlag(Element field) {
    return field.asType().getKind() == TypeKind.BOOLEAN
        && field.getModifiers().contains(Modifier.FINAL)
        && !JavaTypes.isStatic(field);
  }

  private Set<Element> delegates(ExecutableElement close) {
    Set<Element> delegates = new LinkedHashSet<>();
    Member member = program.method(close);
    while (member != null
        && member.calls().size() == 1
        && member.calls().get(0).onSelf()
        && delegates.add(member.calls().get(0).method())) {
      member = program.method(member.calls().get(0).method());
    }
    return delegates;
  }

  private Stream<Member> inherited(TypeElement type) {
    return catalog.hierarchy().of(type).stream().flatMap(each -> program.members(each).stream());
  }

  private Stream<FieldEffects> effects(Stream<Member> members) {
    return members
        .map(member -> inference.summary(member, Summaries.NO_ARGUMENT))
        .filter(Objects::nonNull)
        .map(Summary::fields);
  }

  private boolean isFilledLater(TypeElement type, Set<Element> fields) {
    return effects(
            inherited(type)
                .filter(
                    member ->
                        !member.constructs()
                            && (member.writes().stream()
                                    .anyMatch(write -> fields.contains(write.variable()))
                                || member.fieldReads().stream()
                                    .anyMatch(
                                        read ->
                                            fields.contains(read.variable())
                                                && catalog
                                                        .components()
                                                        .items(read.variable().asType())
                                                    != null))))
        .anyMatch(effects -> !Collections.disjoint(effects.filled(), fields));
  }

  private boolean isReached(Slot slot) {
    Element field = slot.field;
    Set<Modifier> modifiers = field.getModifiers();
    if (field instanceof TypeElement) {
      return catalog.hierarchy().of(slot.type).stream()
          .noneMatch(
              each ->
                  catalog.isCompiled(each)
                      && program.members(each).stream().anyMatch(this::isClose));
    }
    if (JavaTypes.owner(field).getKind() == ElementKind.RECORD
        || !(modifiers.contains(Modifier.PRIVATE) || modifiers.contains(Modifier.PROTECTED))) {
      return true;
    }
    Predicate<Member> reads =
        member -> member.fieldReads().stream().anyMatch(read -> read.variable().equals(field));
    Stream<Member> below =
        dispatch.subtypes(slot.type).stream().flatMap(each -> program.members(each).stream());
    return isReadByItsNest(field)
        || effects(
                Stream.concat(inherited(slot.type), below)
                    .filter(reads)
                    .filter(member -> !member.constructs()))
            .anyMatch(
                effects -> effects.ended().contains(field) || effects.returned().contains(field));
  }

  private boolean isClose(Member member) {
    return member.declared() instanceof ExecutableElement method
        && catalog.contract(method).consumes();
  }

  /** Whether code beside the field's class reads it, or that class reads another object's. */
  private boolean isReadByItsNest(Element field) {
    Element top = JavaTypes.owner(field);
    while (JavaTypes.owner(top) instanceof TypeElement outer) {
      top = outer;
    }
    for (Deque<Element> work = new ArrayDeque<>(List.of(top)); !work.isEmpty(); ) {
      TypeElement type = (TypeElement) work.pop();
      boolean inherits = catalog.hierarchy().of(type).contains(JavaTypes.owner(field));
      if (program.members(type).stream()
          .flatMap(member -> member.fieldReads().stream())
          .anyMatch(read -> read.variable().equals(field) && !(inherits && read.onSelf()))) {
        return true;
      }
      work.addAll(ElementFilter.typesIn(type.getEnclosedElements()));
    }
    return false;
  }
}

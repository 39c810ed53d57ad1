package dev.graded.processor.check.contract;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.types.JavaTypes;
import java.util.Collections;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Who answers for the result of a call, by what the audit has read in the bodies that it may run.
 */
public final class InferredResults {
  private final Catalog catalog;

  InferredResults(Catalog catalog) {
    this.catalog = catalog;
  }

  /** What the close of an anonymous class releases, if the class has one of its own. */
  static Inferences.@Nullable Release ofAnonymous(Catalog catalog, Question call) {
    Inferences inferences = call.code().inferences();
    ExecutableElement close =
        inferences != null && call.anonymous() ? catalog.hierarchy().closeOf(call.result()) : null;
    return close != null
            && JavaTypes.owner(close) instanceof TypeElement owner
            && owner.equals(catalog.types().asElement(call.result()))
        ? requireNonNull(inferences).release(owner)
        : null;
  }

  /** Whether what looks like a getter makes a new resource, or a part that holds its receiver. */
  static boolean isMoreThanAGetter(Catalog catalog, Question call) {
    Summary summary =
        catalog.isAudit()
                && (catalog.classes().isCloseable(call.result())
                    || catalog.classes().isCloseable(call.receiverType()))
            ? InferredTerms.summary(call, Summaries.NO_ARGUMENT)
            : null;
    return summary != null
        && (summary.gives().contains(Summary.Gives.NEW)
            || InferredTerms.givesItsHolder(catalog, call, summary.receiver()));
  }

  Terms.@Nullable Result of(Question call) {
    if (call.code().inferences() == null) {
      return null;
    }
    Inferences.Release anonymous = ofAnonymous(catalog, call);
    if (anonymous != null
        && (anonymous.more()
            || anonymous.fields().isEmpty()
            || call.contract().parameter(0).effect() == Word.WRAPS)) {
      return new Terms.Made(
          catalog.budget(call), anonymous.more() ? byReach(anonymous) : Ownership.HOLLOW);
    }
    Budget typed = catalog.budget(call);
    boolean hidden =
        typed == null
            && !call.contract().isConstructor()
            && catalog.classes().isCloseable(call.result());
    Summary summary =
        hidden || (typed != null && typed.is(Budget.Trait.UNMARKED))
            ? InferredTerms.summary(call, Summaries.NO_ARGUMENT)
            : null;
    if (summary == null || summary.givesTheUnknown()) {
      return null;
    }
    if (summary.isPending()) {
      return Terms.Plain.FREE;
    }
    Ownership ownership =
        call.contract().isConstructor() ? ofNewObject(call, summary) : ofResult(summary.gives());
    if (ownership == null) {
      return null;
    }
    if (!call.contract().isConstructor()
        && !JavaTypes.isStatic(call.contract().method())
        && catalog.classes().isCloseable(call.receiverType())
        && ownership != Ownership.SHARED
        && ownership != Ownership.HOLLOW) {
      ownership = ofChild(call, summary.gives(), ownership);
    }
    if (summary.gives().equals(Set.of(Summary.Gives.GIVEN))
        && call.receiver() != null
        && summary.receiver().result() == Link.SAME
        && summary.parameters().stream().allMatch(each -> each.result() == null)) {
      return Terms.Plain.RECEIVER;
    }
    return hidden && (ownership == Ownership.SHARED || ownership == Ownership.HOLLOW)
        ? Terms.Made.UNTRACKED
        : new Terms.Made(
            typed != null ? typed : catalog.budgets(true).unmarked(call.result()), ownership);
  }

  /**
   * What one resource gives may end with it. One of its own kind is a view, if any implementation
   * makes it so.
   */
  private Ownership ofChild(Question call, Set<Summary.Gives> gives, Ownership ownership) {
    boolean anyKind =
        JavaTypes.is(call.result(), "java.io.Closeable")
            || JavaTypes.is(call.result(), "java.lang.AutoCloseable");
    boolean ownKind =
        !anyKind
            && (catalog.hierarchy().isSubtype(call.receiverType(), call.result())
                || catalog.hierarchy().isSubtype(call.result(), call.receiverType()));
    if (ownKind && !gives.equals(Set.of(Summary.Gives.NEW))) {
      return Ownership.HOLLOW;
    }
    // A stream can be read only once, so whoever gets it has it.
    return gives.contains(Summary.Gives.FIELD)
            && !(gives.contains(Summary.Gives.NEW) && Guesses.isByteStream(catalog, call.result()))
        ? Ownership.SHARED
        : ownership == Ownership.OWNED ? Ownership.ATTACHED : ownership;
  }

  /** Who answers for a result that comes from these places. */
  public static Ownership ofResult(Set<Summary.Gives> gives) {
    boolean shared = gives.contains(Summary.Gives.FIELD) || gives.contains(Summary.Gives.SHARED);
    if (gives.contains(Summary.Gives.NEW)) {
      return shared || gives.contains(Summary.Gives.GIVEN) ? Ownership.UNCLEAR : Ownership.OWNED;
    }
    if (gives.contains(Summary.Gives.UNCLEAR)
        ? !gives.contains(Summary.Gives.FIELD)
        : gives.contains(Summary.Gives.REGISTERED) && !shared) {
      return Ownership.UNCLEAR;
    }
    return shared
        ? Ownership.SHARED
        : gives.contains(Summary.Gives.EMPTY) ? Ownership.DORMANT : Ownership.HOLLOW;
  }

  private @Nullable Ownership ofNewObject(Question call, Summary constructor) {
    if (!catalog.classes().isCloseable(call.result())) {
      return null;
    }
    return ofNewObject(
        catalog,
        call.contract().method(),
        constructor,
        InferredTerms.release(catalog, call, call.result()));
  }

  /** An object owes nothing itself if its close releases only what it was given. */
  public static Ownership ofNewObject(
      Catalog catalog, ExecutableElement method, Summary constructor, Inferences.Release release) {
    if (constructor.fields().filled().stream()
        .anyMatch(
            field ->
                release.fields().contains(field)
                    || catalog.classes().isCloseable(field.asType()))) {
      return Ownership.OWNED;
    }
    if (!release.more()) {
      return release.filledLater() ? Ownership.DORMANT : Ownership.HOLLOW;
    }
    // What its close does outside, it may well do to the resources that it was given.
    return wraps(catalog, method, constructor, release) && !release.filledLater()
        ? Ownership.UNCLEAR
        : byReach(release);
  }

  /**
   * Whether a constructor is given a resource that the close ends, or keeps a container of them.
   */
  private static boolean wraps(
      Catalog catalog, ExecutableElement method, Summary constructor, Inferences.Release release) {
    return IntStream.range(0, method.getParameters().size())
        .anyMatch(
            i -> {
              Handling given = constructor.parameter(i);
              return catalog.components().items(method.getParameters().get(i).asType()) != null
                  ? given.keeps()
                  : !Collections.disjoint(given.fields().keySet(), release.fields());
            });
  }

  /** A close that only changes other objects is weak evidence that anyone means it to be called. */
  private static Ownership byReach(Inferences.Release release) {
    return release.beyond() == Inferences.Reach.OUTSIDE || release.filledLater()
        ? Ownership.OWNED
        : Ownership.UNCLEAR;
  }
}

package dev.graded.processor.check.contract;

import static dev.graded.processor.check.contract.Terms.Handover.doing;
import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.types.JavaTypes;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What the audit has read in the bodies that a call may run. It speaks only of resources with no
 * annotation.
 */
public final class InferredTerms implements TermsSource {
  private final Catalog catalog;

  InferredTerms(Catalog catalog) {
    this.catalog = catalog;
  }

  private static @Nullable Summary summary(Question call, int argument) {
    Inferences inferences = call.code().inferences();
    return inferences == null
        ? null
        : inferences.ofCall(call.contract().method(), call.direct(), argument);
  }

  private static boolean isUnmarked(Question.Given value) {
    return value.budget() == null ? value.namesAValue() : value.is(Budget.Trait.UNMARKED);
  }

  private Inferences.Release release(Question call, TypeMirror type) {
    return catalog.types().asElement(JavaTypes.upper(type)) instanceof TypeElement element
            && catalog.isCompiled(element)
        ? requireNonNull(call.code().inferences()).release(element)
        : Inferences.Release.NOTHING;
  }

  @Override
  public Terms.@Nullable Handover receiver(Question call, Question.Given receiver) {
    Summary summary =
        isUnmarked(receiver)
                && !receiver.is(Budget.Kind.HOLDER)
                && !call.contract().name().equals("close")
            ? summary(call, Summaries.NO_ARGUMENT)
            : null;
    if (summary == null) {
      return null;
    }
    Handling self = summary.receiver();
    // What needs nothing that the close ends may follow it.
    boolean needsIt =
        receiver.budget() == null
            || !Collections.disjoint(
                summary.fields().needed(), release(call, receiver.type()).fields());
    Terms.Handover look = doing(needsIt ? Act.TOUCH : Act.INSPECT);
    if (summary.isPending()) {
      return doing(Act.VANISH);
    }
    boolean pays =
        self.alwaysPays() && (self.mayTake() || call.result().getKind() == TypeKind.VOID);
    if (pays || doesAllOfClose(call, receiver, summary.fields())) {
      boolean evenOnAThrow = !pays || Handling.pays(self.onThrow()) || self.onThrow().isEmpty();
      Act end = self.onReturn().equals(Set.of(Handling.End.KEPT)) ? Act.WAIVE : Act.RELEASE;
      return evenOnAThrow ? doing(Act.INSPECT, end) : doing(Act.INSPECT).onReturn(end);
    }
    if (self.opens() || !summary.fields().filled().isEmpty()) {
      look = look.onReturn(Act.OPEN);
    }
    if (self.onThrow().contains(Handling.End.CLOSED)) {
      look = look.onThrow(Act.RELEASE);
    }
    boolean givesAll =
        !summary.fields().returned().isEmpty()
            && (receiver.budget() == null
                || isAll(summary.fields().returned(), release(call, receiver.type())));
    boolean escapes =
        receiver.isUnnamed()
            && self.onReturn().contains(Handling.End.KEPT)
            && call.result().getKind() == TypeKind.DECLARED
            && !JavaTypes.inJdk(catalog.types().asElement(call.result()));
    return self.result() != null || givesAll || escapes
        ? look.linked(doubtful(call.result()), false)
        : look;
  }

  /** Whether closing the object does nothing but end these fields. */
  public static boolean isAll(Set<Element> fields, Inferences.Release release) {
    return !release.more() && !release.fields().isEmpty() && fields.containsAll(release.fields());
  }

  private boolean doesAllOfClose(Question call, Question.Given receiver, FieldEffects effects) {

    // An object that is no resource only holds what it was given.
    if (receiver.budget() == null) {
      return !effects.released().isEmpty();
    }
    return doesAllOfClose(call.contract().method(), effects, release(call, receiver.type()));
  }

  /** Whether a method is all that the close calls, or ends all that it ends. */
  public static boolean doesAllOfClose(
      ExecutableElement method, FieldEffects effects, Inferences.Release release) {
    return release.delegates().contains(method)
        || (effects.filled().isEmpty()
            && isAll(Summary.common(effects.ended(), effects.emptied()), release));
  }

  @Override
  public Terms.@Nullable Handover argument(Question call, int index, Question.Given argument) {
    Contract.Parameter parameter = call.contract().parameter(index);
    boolean looked =
        argument.is(Budget.Kind.RESOURCE)
            && (parameter.declared() == Contract.Declared.CLOSEABLE
                || parameter.declared() == Contract.Declared.OBJECT);
    Summary summary =
        (isUnmarked(argument) || looked) && parameter.effect() == null
            ? summary(call, index)
            : null;
    if (summary == null || summary.isPending()) {
      return summary == null ? null : doing(Act.VANISH);
    }
    Handling handling = summary.parameter(index);
    if (!handling.known()) {
      return null;
    }
    Terms.Handover handover =
        doing(
            !handling.mayTake()
                    && parameter.declared() == Contract.Declared.CLOSEABLE
                    && StatedTerms.isUselessOnceClosed(call, argument)
                ? Act.TOUCH
                : Act.INSPECT);
    boolean transfers = true;
    if (handling.onReturn().isEmpty()) {
      handover = handover.onReturn(Act.VANISH);
    } else if (Handling.pays(handling.onReturn())) {
      boolean closes =
          !handling.onReturn().contains(Handling.End.KEPT)
              && !handling.onReturn().contains(Handling.End.HELD);
      boolean surely =
          handling.onReturn().equals(Set.of(Handling.End.CLOSED))
              && StatedTerms.isUselessOnceClosed(call, argument);
      handover = handover.onReturn(surely ? Act.SHUT : closes ? Act.RELEASE : Act.WAIVE);
    } else if (!handling.fields().isEmpty()) {
      handover = held(call, handling.fields(), handover);
      transfers =
          handover.link() != null || !handover.onReturn().isEmpty() || !handover.fields().isEmpty();
    } else {
      transfers = handling.result() != null;
      handover = handling.opens() ? handover.onReturn(Act.OPEN) : handover;
    }
    if (handling.result() != null && handover.link() == null) {
      handover =
          handover.linked(
              handling.result().wraps() ? handling.result() : doubtful(call.result()), false);
    }
    Set<Handling.End> onThrow = handling.onThrow();
    if (transfers && onThrow.isEmpty()) {
      return handover.onThrow(Act.VANISH);
    }
    return Handling.pays(onThrow) || (transfers && onThrow.contains(Handling.End.HELD))
        ? handover.onThrow(Act.PRESUME)
        : handover;
  }

  /**
   * The callee leaves the value in fields. It is still owed if that object is new, and cannot close
   * it.
   */
  private Terms.Handover held(Question call, Map<Element, Link> fields, Terms.Handover look) {
    if (call.onSelf()) {
      return look.heldIn(fields);
    }
    boolean makes = call.contract().isConstructor();
    Question.Given receiver = call.receiver();
    if ((!makes && (receiver == null || !receiver.constructed()))
        || !(call.contract().owner() instanceof TypeElement owner)) {
      return look.onReturn(Act.WAIVE);
    }
    TypeMirror type = makes ? call.result() : call.receiverType();
    Inferences.Release release = release(call, type);
    Set<Element> released = release.fields();
    // The class of a variable, or of an anonymous object, may not be the whole truth.
    boolean exact = makes ? !call.anonymous() : catalog.types().asElement(type).equals(owner);
    Link link = null;
    for (Map.Entry<Element, Link> field : fields.entrySet()) {
      if (released.contains(field.getKey())) {
        link =
            field.getValue().isDoubtful()
                ? Link.PERHAPS
                : release.more() ? Link.WRAPS : Link.ENCLOSES;
        break;
      } else if (!exact
          || requireNonNull(call.code().inferences()).canReach(owner, field.getKey())) {
        link = doubtful(type);
      }
    }
    return link == null
        ? look
        : makes ? look.linked(link, false) : look.heldIn(Map.of(owner, link));
  }

  private Link doubtful(TypeMirror holder) {
    return catalog.classes().isCloseable(holder) ? Link.PERHAPS : Link.HOLDS;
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

  /** Whether what looks like a getter makes a new resource. */
  static boolean opensInSpiteOfItsName(Catalog catalog, Question call) {
    Summary summary =
        catalog.isAudit() && catalog.classes().isCloseable(call.result())
            ? summary(call, Summaries.NO_ARGUMENT)
            : null;
    return summary != null && summary.gives().contains(Summary.Gives.NEW);
  }

  @Override
  public Terms.@Nullable Result result(Question call) {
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
            ? summary(call, Summaries.NO_ARGUMENT)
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
    boolean ownKind =
        catalog.hierarchy().isSubtype(call.receiverType(), call.result())
            || catalog.hierarchy().isSubtype(call.result(), call.receiverType());
    if (ownKind && !gives.equals(Set.of(Summary.Gives.NEW))) {
      return Ownership.HOLLOW;
    }
    return gives.contains(Summary.Gives.FIELD)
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
    return ofNewObject(release(call, call.result()), constructor);
  }

  /** An object owes nothing itself if its close releases only what it was given. */
  public static Ownership ofNewObject(Inferences.Release release, Summary constructor) {
    if (!Collections.disjoint(release.fields(), constructor.fields().filled())) {
      return Ownership.OWNED;
    }
    return release.more()
        ? byReach(release)
        : release.filledLater() ? Ownership.DORMANT : Ownership.HOLLOW;
  }

  /** A close that only changes other objects is weak evidence that anyone means it to be called. */
  private static Ownership byReach(Inferences.Release release) {
    return release.beyond() == Inferences.Reach.OUTSIDE || release.filledLater()
        ? Ownership.OWNED
        : Ownership.UNCLEAR;
  }
}

package dev.graded.processor.check.contract;

import static dev.graded.processor.check.contract.Terms.Handover.doing;
import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.types.JavaTypes;
import java.util.Collections;
import java.util.List;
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
  private final InferredResults results;

  InferredTerms(Catalog catalog) {
    this.catalog = catalog;
    this.results = new InferredResults(catalog);
  }

  static @Nullable Summary summary(Question call, int argument) {
    Inferences inferences = call.code().inferences();
    return inferences == null
        ? null
        : inferences.ofCall(call.contract().method(), call.direct(), argument);
  }

  private static boolean isUnmarked(Question.Given value) {
    return value.budget() == null ? value.namesAValue() : value.is(Budget.Trait.UNMARKED);
  }

  static Inferences.Release release(Catalog catalog, Question call, TypeMirror type) {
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
    Inferences.Release release = release(catalog, call, receiver.type());
    // What needs nothing that the close ends may follow it.
    boolean needsIt =
        receiver.budget() == null
            || !Collections.disjoint(summary.fields().needed(), release.fields());
    Act glance = needsIt ? Act.TOUCH : Act.INSPECT;
    Terms.Handover look =
        call.contract().method().equals(release.completer())
            ? doing(glance, Act.COMPLETE)
            : doing(glance);
    if (summary.isPending()) {
      return doing(Act.VANISH);
    }
    boolean pays =
        self.alwaysPays() && (self.mayTake() || call.result().getKind() == TypeKind.VOID);
    if (pays || doesAllOfClose(call, receiver, summary.fields(), release)) {
      boolean evenOnAThrow = !pays || Handling.pays(self.onThrow()) || self.onThrow().isEmpty();
      Act end = self.onReturn().equals(Set.of(Handling.End.KEPT)) ? Act.WAIVE : Act.RELEASE;
      return evenOnAThrow ? doing(Act.INSPECT, end) : doing(Act.INSPECT).onReturn(end);
    }
    if (self.opens() || !summary.fields().filled().isEmpty()) {
      look = look.onReturn(Act.OPEN);
    }
    if (self.onThrow().contains(Handling.End.CLOSED)) {
      look = look.onThrow(Act.DOUBT);
    }
    boolean givesAll =
        !summary.fields().returned().isEmpty()
            && (receiver.budget() == null || isAll(summary.fields().returned(), release));

    return self.result() != null || givesAll || givesItsHolder(catalog, call, self)
        ? look.linked(doubtful(call.result()), false)
        : look;
  }

  /** Whether the receiver goes into some object, which the result may be. */
  static boolean givesItsHolder(Catalog catalog, Question call, Handling self) {
    return !call.onSelf()
        && self.onReturn().contains(Handling.End.KEPT)
        && call.result().getKind() == TypeKind.DECLARED
        && !JavaTypes.inJdk(catalog.types().asElement(call.result()));
  }

  /** Whether closing the object does nothing but end these fields. */
  public static boolean isAll(Set<Element> fields, Inferences.Release release) {
    return !release.more() && !release.fields().isEmpty() && fields.containsAll(release.fields());
  }

  private static boolean doesAllOfClose(
      Question call, Question.Given receiver, FieldEffects effects, Inferences.Release release) {

    // An object that is no resource only holds what it was given.
    if (receiver.budget() == null) {
      return !effects.released().isEmpty();
    }
    return doesAllOfClose(call.contract().method(), effects, release);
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
    // What becomes of the items cannot be told through a type that is no container, such as
    // Iterable.
    boolean hidesItems =
        argument.is(Budget.Trait.CONTAINER)
            && parameter.declared() == Contract.Declared.UNCLOSEABLE
            && catalog.components().items(declaredType(call, index)) == null;
    Summary summary =
        (isUnmarked(argument) || looked) && parameter.effect() == null && !hidesItems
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
    } else if (isOnlyUsedByANewObject(call, parameter, argument, handling)) {
      handover = handover.linked(doubtful(call.result()), false);
    } else if (handling.isTrusted()) {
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

  private static TypeMirror declaredType(Question call, int index) {
    List<? extends Element> parameters = call.contract().method().getParameters();
    return parameters.get(Math.min(index, parameters.size() - 1)).asType();
  }

  /** Whether a constructor keeps a resource under a type through which it cannot be closed. */
  private static boolean isOnlyUsedByANewObject(
      Question call, Contract.Parameter parameter, Question.Given argument, Handling handling) {
    return call.contract().isConstructor()
        && !call.onSelf()
        && argument.is(Budget.Kind.RESOURCE)
        && parameter.declared() == Contract.Declared.UNCLOSEABLE
        && handling.onReturn().equals(Set.of(Handling.End.KEPT));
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
    Inferences.Release release = release(catalog, call, type);
    Set<Element> released = release.fields();
    // The class of a variable, or of an anonymous object, may not be the whole truth.
    boolean exact = makes ? !call.anonymous() : catalog.types().asElement(type).equals(owner);
    Link link = null;
    for (Map.Entry<Element, Link> field : fields.entrySet()) {
      if (released.contains(field.getKey())) {
        link =
            field.getValue().isDoubtful() || release.optional()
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

  @Override
  public Terms.@Nullable Result result(Question call) {
    return results.of(call);
  }
}

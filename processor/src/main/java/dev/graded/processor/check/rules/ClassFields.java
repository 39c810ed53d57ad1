package dev.graded.processor.check.rules;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Lifecycle;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.flow.Op;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What can be told of the fields of a class from its declarations and its flows. */
public final class ClassFields {
  private final Catalog catalog;
  private final TypeElement type;
  private final Supplier<List<Member>> members;
  private final List<Element> followed = new ArrayList<>();
  private final Set<Element> declared = new LinkedHashSet<>();
  private final Map<Element, Set<Element>> writers = new HashMap<>();
  private final Map<List<Object>, Set<Element>> setters = new HashMap<>();
  private final Map<Element, List<Element>> callers = new HashMap<>();
  private @Nullable List<Member> closers;
  private boolean classified;

  /** The members are asked for only when a question needs them. */
  public ClassFields(Catalog catalog, TypeElement type, Supplier<List<Member>> members) {
    this.catalog = catalog;
    this.type = type;
    this.members = members;
  }

  /** The instance fields that strict code follows. */
  public List<Element> followed() {
    if (!classified) {
      classified = true;
      Optional.ofNullable(base()).ifPresent(followed::add);
      for (TypeElement owner : catalog.hierarchy().of(type)) {
        for (VariableElement field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
          if (!JavaTypes.isStatic(field)
              && (owner.equals(type)
                  || !field.getModifiers().contains(Modifier.PRIVATE)
                  || (catalog.isAudit() && catalog.isCompiled(owner)))) {
            classify(field);
          }
        }
      }
    }
    return followed;
  }

  /**
   * For the audit, the nearest superclass that it cannot read, if that is a resource. It is
   * followed as if it were a field, for what it holds.
   */
  public @Nullable Element base() {
    TypeElement above = type;
    while (catalog.isCompiled(above)
        && catalog.types().asElement(above.getSuperclass()) instanceof TypeElement parent) {
      above = parent;
    }
    ExecutableElement close =
        catalog.isAudit() && !catalog.isCompiled(above) && budget(above) != null
            ? catalog.hierarchy().closeOf(above.asType())
            : null;
    return close != null && !close.getModifiers().contains(Modifier.ABSTRACT) && !doesNothing(close)
        ? above
        : null;
  }

  /** Whether it is the close that a stream inherits from the JDK. */
  public static boolean doesNothing(ExecutableElement close) {
    Element owner = JavaTypes.owner(close);
    return close.getSimpleName().contentEquals("close")
        && (JavaTypes.named(owner, "java.io.InputStream")
            || JavaTypes.named(owner, "java.io.OutputStream"));
  }

  private void classify(VariableElement field) {
    Budget budget = budget(field);
    Boolean owning = catalog.classes().isOwning(field);
    if (budget != null && !Annotated.borrowed(field) && !Boolean.FALSE.equals(owning)) {
      followed.add(field);
      if (Annotated.linear(field)
          || Boolean.TRUE.equals(owning)
          || (!budget.is(Budget.Trait.UNMARKED)
              && type.getKind() == ElementKind.RECORD
              && budget.is(Budget.Trait.NEEDS_CLOSING))) {
        declared.add(field);
      }
    }
  }

  @Nullable Budget budget(Element field) {
    return catalog.budgets(true).of(field.asType(), Annotated.uses(field), Assumptions.NONE);
  }

  /** The fields that the class owns by their declaration. */
  Set<Element> declared() {
    return followed().isEmpty() ? Set.of() : declared;
  }

  /** The methods that end an instance. */
  List<Member> closers() {
    if (closers == null) {
      closers =
          members.get().stream()
              .filter(
                  member ->
                      !member.isStatic()
                          && ((consumes(member) && !isHelper(member))
                              || Lifecycle.tearsDown(member.declared())))
              .toList();
    }
    return closers;
  }

  /** No user of the object can call a private close. */
  private boolean isHelper(Member member) {
    return catalog.isAudit()
        && requireNonNull(member.declared()).getModifiers().contains(Modifier.PRIVATE);
  }

  boolean consumes(Member member) {
    return member.declared() instanceof ExecutableElement method
        && catalog.contract(method).consumes();
  }

  /**
   * Whether a member, one that it calls or one that ends the object gives a boolean field this
   * value.
   */
  boolean meansClosed(Member member, Element flag, boolean value) {
    Set<Element> methods =
        setters.computeIfAbsent(
            List.of(flag, value),
            key ->
                members.get().stream()
                    .filter(each -> each.sets(flag, value))
                    .map(Member::declared)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet()));
    return member.sets(flag, value)
        || member.calls().stream().anyMatch(call -> methods.contains(call.method()))
        || closers().stream().anyMatch(closer -> methods.contains(closer.declared()));
  }

  /** Whether a method of this object or class may assign a field, itself or through others. */
  boolean mayWrite(ExecutableElement method, Element field) {
    if (field.getModifiers().contains(Modifier.FINAL)) {
      return false;
    }
    if (!type.equals(method.getEnclosingElement())
        || method.getModifiers().contains(Modifier.ABSTRACT)) {
      return !field.getModifiers().contains(Modifier.PRIVATE)
          && !JavaTypes.inJdk(method.getEnclosingElement());
    }
    return writers.computeIfAbsent(field, this::findWriters).contains(method);
  }

  private Set<Element> findWriters(Element field) {
    Deque<Element> work = new ArrayDeque<>();
    boolean indexed = !callers.isEmpty();
    for (Member member : members.get()) {
      if (member.declared() instanceof ExecutableElement method) {
        if (member.writes().stream().anyMatch(write -> write.variable().equals(field))) {
          work.add(method);
        }
        for (Op.Call call : indexed ? List.<Op.Call>of() : member.calls()) {
          callers.computeIfAbsent(call.method(), key -> new ArrayList<>()).add(method);
        }
      }
    }
    Set<Element> found = new HashSet<>();
    while (!work.isEmpty()) {
      Element method = work.pop();
      if (found.add(method)) {
        work.addAll(callers.getOrDefault(method, List.of()));
      }
    }
    return found;
  }
}

package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what is derivable for a subject, and under which side conditions. */
public final class Planner {
  private final Subject subject;
  private final List<Integer> elements;
  private final List<HeldForm> heldForms;
  private final List<HeldForm> boxed;
  private final Nesting nesting;
  private final List<String> errors = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Planner(Subject subject) {
    this.subject = subject;
    Map<Integer, FixedParameters.Reason> fixed = new FixedParameters(subject).of(subject.root());
    List<Declaration.TypeParameter> parameters = subject.declaration().parameters();
    fixed.forEach(
        (position, reason) -> {
          if (!reason.why().isEmpty()) {
            notes.add(
                Problem.PARAMETER_FIXED.textFor(
                    remedy(true),
                    subject.simpleName(),
                    parameters.get(position).name(),
                    reason.why(),
                    reason
                        .listable()
                        .map(name -> " To derive over it, add " + name + ".class to through.")
                        .orElse("")));
          }
        });
    elements =
        IntStream.range(0, parameters.size()).filter(i -> !fixed.containsKey(i)).boxed().toList();
    List<HeldForm> all = Survey.of(subject, Set.copyOf(elements));
    heldForms = all.stream().filter(seen -> !seen.in(HeldForm.Place.CONSTANT_BOX)).toList();
    boxed = all.stream().filter(HeldForm::isLeftInBox).toList();
    nesting = new Nesting(subject);
  }

  public static Plan plan(Subject subject) {
    return new Planner(subject).plan();
  }

  private Plan plan() {
    Set<Combinator> wanted = subject.options().listed().orElse(EnumSet.allOf(Combinator.class));
    Set<Combinator> derived = EnumSet.noneOf(Combinator.class);
    for (Combinator combinator : wanted) {
      if (derivable(combinator)) {
        derived.add(combinator);
      }
    }
    if (derived.contains(Combinator.DROP)) {
      noteWhatDropLeaves();
    }
    if (wanted.contains(Combinator.COPY_SHAPE)) {
      List<String> veiled = Veils.components(subject);
      if (!veiled.isEmpty()) {
        notes.add(
            Problem.NOT_SHOWN.textFor(
                remedy(true), subject.simpleName(), String.join(", ", veiled)));
      }
    }
    Set<Combinator> direct = EnumSet.copyOf(derived);
    direct.removeIf(this::needsTheWhole);
    return new Plan(
        subject,
        elements,
        derived,
        direct,
        nesting.deep(),
        new Disposables(subject),
        wanted.contains(Combinator.COPY_SHAPE),
        shows(),
        product(),
        failures(),
        errors,
        notes);
  }

  private boolean derivable(Combinator combinator) {
    if (combinator == Combinator.PULL && subject.duties().linear().isPresent()) {
      return refuse(combinator, Problem.LINEAR_TYPE, false, subject.duties().linear().get(), "");
    }
    // A type with no element is the tuple of its components, so only drop looks inside them.
    if (elements.isEmpty() && combinator != Combinator.DROP) {
      if (combinator == Combinator.MAP && subject.options().listed().isPresent()) {
        errors.add(Problem.NO_ELEMENT.text(title(combinator), subject.simpleName()));
      }
      return combinator == Combinator.COPY_SHAPE
          || (combinator != Combinator.MAP && hasTwin(combinator));
    }
    Obstacles obstacles = new Obstacles(subject);
    for (HeldForm seen : heldForms) {
      Obstacles.Obstacle found = obstacles.to(combinator, seen).orElse(null);
      if (found != null) {
        HeldForm.Path where = found.component();
        return refuse(
            combinator, found.problem(), where.isComponent(), where.toString(), found.culprit());
      }
    }
    return true;
  }

  /** Only a twin has to name the type of every component. */
  private boolean hasTwin(Combinator combinator) {
    for (Declaration.Constructor constructor : subject.declaration().constructors()) {
      Declaration.Component hidden = constructor.hiddenComponent().orElse(null);
      if (hidden != null) {
        return refuse(
            combinator, Problem.HIDDEN_COMPONENT, true, hidden.name(), hidden.type().text());
      }
    }
    return true;
  }

  private boolean refuse(
      Combinator combinator, Problem problem, boolean inComponent, String where, String culprit) {
    List<String> report = subject.options().listed().isPresent() ? errors : notes;
    report.add(
        problem.textFor(
            remedy(inComponent), title(combinator), subject.simpleName(), where, culprit));
    return false;
  }

  private Problem.Remedy remedy(boolean inComponent) {
    if (subject.options().included()) {
      return Problem.Remedy.INCLUDE;
    }
    return inComponent ? Problem.Remedy.SOURCE : Problem.Remedy.OPTIONS;
  }

  private void noteWhatDropLeaves() {
    if (subject.duties().closeable() && elements.isEmpty() && !disposes()) {
      notes.add(Problem.NOTHING_TO_DROP.text(subject.simpleName()));
    }
    for (HeldForm seen : boxed) {
      if (seen.form() instanceof TypeForm.Resource resource) {
        notes.add(
            Problem.LEFT_IN_BOX.text(subject.simpleName(), seen.component(), resource.name()));
        return;
      }
      if (seen.form() instanceof TypeForm.Boxed box && box.owed()) {
        notes.add(Problem.LEFT_IN_BOX.text(subject.simpleName(), seen.component(), box.name()));
        return;
      }
    }
  }

  /** Whether a drop may have a resource to close or a box to discard. */
  private boolean disposes() {
    return heldForms.stream()
        .filter(
            seen ->
                seen.form() instanceof TypeForm.Resource || seen.form() instanceof TypeForm.Boxed)
        .anyMatch(HeldForm::isOwned);
  }

  /** Whether a combinator must see the whole value before it is done with any part. */
  private boolean needsTheWhole(Combinator combinator) {
    return switch (combinator) {
      // A pushed function checks at each call what the whole push showed.
      case PUSH -> heldForms.stream().anyMatch(seen -> seen.in(HeldForm.Place.RESULT));
      // Boxes are moved all together or not at all.
      case MAP -> heldForms.stream().anyMatch(seen -> seen.in(HeldForm.Place.BOX));
      // A resource is closed once, and a cycle or an owed box is refused with nothing dropped.
      case DROP -> nesting.mayCycle() || disposes();
      case PULL, COPY_SHAPE -> false;
    };
  }

  /** The suffix of a combinator's generated class. */
  public static String title(Combinator combinator) {
    return switch (combinator) {
      case PUSH -> "Push";
      case PULL -> "Pull";
      case DROP -> "Drop";
      case COPY_SHAPE -> "CopyShape";
      case MAP -> "Functor";
    };
  }

  /** What push rebuilds; the arguments of a function are pulled instead. */
  private Stream<HeldForm> pushed() {
    return heldForms.stream()
        .filter(seen -> !elements.isEmpty() && !seen.isSubject())
        .filter(seen -> !seen.in(HeldForm.Place.ARGUMENT))
        .filter(seen -> !seen.in(HeldForm.Place.UNOPENED) && !seen.in(HeldForm.Place.WHOLE));
  }

  private Stream<Declaration> opened() {
    Set<String> names = new HashSet<>(Set.of(subject.root()));
    pushed().forEach(seen -> seen.form().mentions(names));
    return names.stream().map(subject::declaration).filter(declaration -> !declaration.function());
  }

  private boolean shows() {
    return opened()
            .anyMatch(
                declaration ->
                    declaration.constructors().stream()
                            .mapToInt(constructor -> constructor.constants().orElse(1))
                            .sum()
                        > 1)
        || pushed()
            .anyMatch(
                seen ->
                    seen.form() instanceof TypeForm.Container
                        || !(seen.holdsElement()
                            || seen.form() instanceof TypeForm.Unit
                            || seen.form() instanceof TypeForm.Parameter))
        || (!elements.isEmpty() && (nesting.isRecursive() || showsFixedParameter()));
  }

  /**
   * A fixed parameter of the subject is a constant; those of other types stand for their arguments.
   */
  private boolean showsFixedParameter() {
    return subject.declaration().forms().stream()
        .flatMap(form -> form.parameters(new HashSet<>()).stream())
        .anyMatch(position -> !elements.contains(position));
  }

  private boolean product() {
    return opened()
            .flatMap(declaration -> declaration.constructors().stream())
            .anyMatch(constructor -> constructor.components().size() > 1)
        || pushed()
            .anyMatch(
                seen ->
                    seen.holdsElement()
                        && seen.form() instanceof TypeForm.Container container
                        && container.kind() != TypeForm.Container.Kind.OPTIONAL);
  }

  private List<JavaType> failures() {
    List<TypeForm.Failure> all =
        heldForms.stream()
            .filter(HeldForm::isOwned)
            .flatMap(
                seen ->
                    seen.form() instanceof TypeForm.Resource resource
                        ? resource.failures().stream()
                        : Stream.empty())
            .toList();
    Set<JavaType> thrown = all.stream().map(TypeForm.Failure::type).collect(Collectors.toSet());
    return all.stream()
        .filter(failure -> Collections.disjoint(failure.supertypes(), thrown))
        .map(TypeForm.Failure::type)
        .distinct()
        .toList();
  }
}

package dev.graded.processor.derive;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists every form that a subject can hold. A declaration is visited once for each place and each
 * choice of which arguments hold elements or are reusable grades, so mutual and non-regular
 * recursion end.
 */
final class Survey {
  private record Visit(
      String declaration,
      Set<Integer> elements,
      Set<Integer> reusable,
      Set<HeldForm.Place> places) {}

  private record Site(TypeForm.Mention mention, Visit from, HeldForm.Path component) {}

  private record Use(int position, Set<HeldForm.Place> places) {}

  private record Step(
      TypeForm form, Visit visit, Set<HeldForm.Place> places, HeldForm.Path component) {}

  private final Subject subject;
  private final List<HeldForm> heldForms = new ArrayList<>();
  private final Deque<Step> pending = new ArrayDeque<>();
  private final Map<Visit, Set<Site>> sites = new HashMap<>();
  private final Map<Visit, Set<Use>> uses = new HashMap<>();

  private final Visit root;

  private Survey(Subject subject, Set<Integer> elements) {
    this.subject = subject;
    this.root = new Visit(subject.root(), elements, Set.of(), Set.of());
  }

  static List<HeldForm> of(Subject subject, Set<Integer> elements) {
    Survey survey = new Survey(subject, elements);
    survey.enter(survey.root, HeldForm.Path.ROOT);
    while (!survey.pending.isEmpty()) {
      survey.take(survey.pending.remove());
    }
    return survey.heldForms;
  }

  private void enter(Visit visit, HeldForm.Path path) {
    if (uses.putIfAbsent(visit, new LinkedHashSet<>()) != null) {
      return;
    }
    Declaration declaration = subject.declaration(visit.declaration());
    for (Declaration.Constructor constructor : declaration.constructors()) {
      int remaining = constructor.components().size();
      // The subject's close methods may call its drop, which then has their components to deal
      // with.
      Set<HeldForm.Place> around =
          constructor.resources().isEmpty() || visit.equals(root)
              ? visit.places()
              : with(visit.places(), HeldForm.Place.RESOURCE);
      for (Declaration.Component component : constructor.components()) {
        Set<HeldForm.Place> places =
            component.borrowed() ? with(around, HeldForm.Place.BORROWED) : around;
        if (declaration.function()) {
          pending.add(
              new Step(
                  component.form(),
                  visit,
                  with(places, --remaining == 0 ? HeldForm.Place.RESULT : HeldForm.Place.ARGUMENT),
                  path));
        } else {
          pending.add(new Step(component.form(), visit, places, path.then(component.name())));
        }
      }
      constructor
          .resources()
          .forEach(resource -> pending.add(new Step(resource, visit, visit.places(), path)));
      constructor
          .opaque()
          .ifPresent(opaque -> enter(opaque, visit, path.inside(constructor.name())));
    }
  }

  private void enter(Declaration.Opaque opaque, Visit visit, HeldForm.Path path) {
    pending.add(new Step(TypeForm.Constant.PLAIN, visit, visit.places(), path));
    Set<HeldForm.Place> places = with(visit.places(), HeldForm.Place.WHOLE);
    pending.add(new Step(opaque.items(), visit, places, path));
    pending.add(new Step(new TypeForm.Constant(opaque.hidden(), true), visit, places, path));
  }

  private void take(Step step) {
    TypeForm form = step.form();
    if (form instanceof TypeForm.Boxed box && isReusable(box.grade(), step.visit())) {
      form = new TypeForm.Boxed(box.name(), false, box.owed(), box.grade(), box.contents());
    }
    boolean holdsElement = holdsElement(form, step.visit());
    heldForms.add(new HeldForm(form, holdsElement, step.places(), step.component()));
    if (form instanceof TypeForm.Parameter parameter) {
      Use use = new Use(parameter.position(), step.places());
      if (requireNonNull(uses.get(step.visit())).add(use)) {
        sites.getOrDefault(step.visit(), Set.of()).forEach(site -> follow(site, use));
        if (step.visit().equals(root)) {
          unopened(subject.duties().bounds().get(parameter.position()), step);
        }
      }
    } else if (form instanceof TypeForm.Mention mention) {
      if (holdsElement || !subject.declaration(mention.declaration()).function()) {
        call(mention, step);
      }
    } else if (form instanceof TypeForm.Container) {
      descend(step, step.places());
    } else if (form instanceof TypeForm.Boxed) {
      descend(
          step,
          with(step.places(), holdsElement ? HeldForm.Place.BOX : HeldForm.Place.CONSTANT_BOX));
    } else if (form instanceof TypeForm.Unopened unopened) {
      descend(step, with(step.places(), HeldForm.Place.STATED));
      unopened(unopened.inside(), step);
    } else if (form instanceof TypeForm.Constant constant && constant.holdsParts()) {
      descend(step, with(step.places(), HeldForm.Place.HIDDEN));
    }
  }

  private void unopened(TypeForm inside, Step step) {
    pending.add(
        new Step(
            inside, step.visit(), with(step.places(), HeldForm.Place.UNOPENED), step.component()));
  }

  private void descend(Step step, Set<HeldForm.Place> places) {
    step.form()
        .parts()
        .forEach(part -> pending.add(new Step(part, step.visit(), places, step.component())));
  }

  private void call(TypeForm.Mention mention, Step step) {
    Set<Integer> elements = new HashSet<>();
    Set<Integer> reusable = new HashSet<>();
    for (int i = 0; i < mention.parts().size(); i++) {
      if (holdsElement(mention.parts().get(i), step.visit())) {
        elements.add(i);
      } else if (isReusable(mention.parts().get(i), step.visit())) {
        reusable.add(i);
      }
    }
    Visit callee = new Visit(mention.declaration(), elements, reusable, step.places());

    enter(callee, step.component());
    Site site = new Site(mention, step.visit(), step.component());
    if (sites.computeIfAbsent(callee, key -> new LinkedHashSet<>()).add(site)) {
      requireNonNull(uses.get(callee)).forEach(use -> follow(site, use));
    }
  }

  private void follow(Site site, Use use) {
    pending.add(
        new Step(
            site.mention().parts().get(use.position()),
            site.from(),
            use.places(),
            site.component()));
  }

  private static boolean isReusable(TypeForm grade, Visit visit) {
    return (grade instanceof TypeForm.Reusable || grade instanceof TypeForm.Parameter)
        && visit.reusable().containsAll(grade.parameters(new HashSet<>()));
  }

  private static boolean holdsElement(TypeForm form, Visit visit) {
    return !Collections.disjoint(form.parameters(new HashSet<>()), visit.elements());
  }

  private static Set<HeldForm.Place> with(Set<HeldForm.Place> places, HeldForm.Place place) {
    Set<HeldForm.Place> more = EnumSet.of(place);
    more.addAll(places);
    return more;
  }
}

package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.Subject;
import java.util.Optional;

/** Says why a combinator cannot go through a form. */
record Obstacles(Subject subject) {
  record Obstacle(Problem problem, Sighting.Path component, String culprit) {}

  Optional<Obstacle> to(Combinator combinator, Sighting seen) {
    return switch (combinator) {
      case PUSH -> toPush(seen);
      case PULL -> toPull(seen);
      case DROP -> toDrop(seen);
      case COPY_SHAPE -> toCopyShape(seen);
      case MAP -> toMap(seen);
    };
  }

  private Optional<Obstacle> toPush(Sighting seen) {
    return insideBox(seen)
        .or(() -> compared(seen))
        .or(
            () ->
                toPull(seen)
                    .filter(inner -> seen.in(Sighting.Place.ARGUMENT))
                    .flatMap(inner -> at(seen, Problem.UNPULLABLE_ARGUMENT, inner.culprit())));
  }

  private Optional<Obstacle> toPull(Sighting seen) {
    if (seen.holdsElement()
        && seen.form() instanceof Form.Mention mention
        && subject.declaration(mention.declaration()).function()) {
      return at(
          seen,
          Problem.THROUGH_FUNCTION,
          subject.declaration(mention.declaration()).type().simpleName());
    }
    return insideBox(seen).or(() -> compared(seen)).or(() -> shared(seen));
  }

  private Optional<Obstacle> toDrop(Sighting seen) {
    if (!seen.isOwned()) {
      return Optional.empty();
    }
    if (seen.form() instanceof Form.Resource resource) {
      if (seen.in(Sighting.Place.HIDDEN)) {
        return at(seen, Problem.OUT_OF_REACH, resource.name());
      }
      if (!resource.closeable()) {
        return at(seen, Problem.CANNOT_CLOSE, resource.name());
      }
      return subject.options().closeResources()
          ? Optional.empty()
          : at(seen, Problem.MUST_CLOSE, resource.name());
    }
    return seen.form() instanceof Form.Boxed box && box.owed()
        ? at(seen, Problem.BOX_OWED, box.name())
        : Optional.empty();
  }

  private Optional<Obstacle> toCopyShape(Sighting seen) {
    if (seen.holdsElement()
        && seen.form() instanceof Form.Container container
        && (container.kind() == Form.Container.Kind.SET
            || container.listing().filter(Listing::distinct).isPresent())) {
      return compared(seen)
          .or(
              () ->
                  at(
                      seen,
                      Problem.SET_COLLAPSES,
                      container.listing().map(each -> each.type().simpleName()).orElse("Set")));
    }
    return toMap(seen).or(() -> insideBox(seen)).or(() -> shared(seen));
  }

  private static Optional<Obstacle> toMap(Sighting seen) {
    return seen.holdsElement() && seen.in(Sighting.Place.ARGUMENT)
        ? at(seen, Problem.FUNCTION_ARGUMENT, "as an argument")
        : compared(seen);
  }

  private static Optional<Obstacle> compared(Sighting seen) {
    return seen.holdsElement() && seen.form() instanceof Form.Container container
        ? container
            .listing()
            .filter(each -> each.way() == Listing.Way.NONE)
            .flatMap(each -> at(seen, Problem.COMPARES, each.type().simpleName()))
        : Optional.empty();
  }

  private static Optional<Obstacle> insideBox(Sighting seen) {
    return seen.holdsElement() && seen.form() instanceof Form.Boxed box
        ? at(seen, Problem.INSIDE_BOX, box.name())
        : Optional.empty();
  }

  private Optional<Obstacle> shared(Sighting seen) {
    // A closeable record of the subject is rebuilt, so the result does not share the old one.
    if (seen.in(Sighting.Place.BORROWED)
        || seen.in(Sighting.Place.UNOPENED)
        || (seen.isSubject() && isRebuilt(seen.form()))) {
      return Optional.empty();
    }
    if (seen.form() instanceof Form.Resource resource) {
      return at(seen, Problem.SHARED_LINEAR, resource.name());
    }
    return seen.form() instanceof Form.Boxed box && box.bounded()
        ? at(seen, Problem.SHARED_LINEAR, box.name())
        : Optional.empty();
  }

  private boolean isRebuilt(Form resource) {
    return subject.declaration().constructors().stream()
        .anyMatch(each -> each.opaque().isEmpty() && each.resources().contains(resource));
  }

  private static Optional<Obstacle> at(Sighting seen, Problem problem, String culprit) {
    return Optional.of(new Obstacle(problem, seen.component(), culprit));
  }
}

package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.Optional;

/** Says why a combinator cannot go through a form. */
record Obstacles(Subject subject) {
  record Obstacle(Problem problem, HeldForm.Path component, String culprit) {}

  Optional<Obstacle> to(Combinator combinator, HeldForm seen) {
    return switch (combinator) {
      case PUSH -> toPush(seen);
      case PULL -> toPull(seen);
      case DROP -> toDrop(seen);
      case COPY_SHAPE -> toCopyShape(seen);
      case MAP -> toMap(seen);
    };
  }

  private Optional<Obstacle> toPush(HeldForm seen) {
    return insideBox(seen)
        .or(() -> compared(seen))
        .or(
            () ->
                toPull(seen)
                    .filter(inner -> seen.in(HeldForm.Place.ARGUMENT))
                    .flatMap(inner -> at(seen, Problem.UNPULLABLE_ARGUMENT, inner.culprit())));
  }

  private Optional<Obstacle> toPull(HeldForm seen) {
    if (seen.holdsElement()
        && seen.form() instanceof TypeForm.Mention mention
        && subject.declaration(mention.declaration()).function()) {
      return at(
          seen,
          Problem.THROUGH_FUNCTION,
          subject.declaration(mention.declaration()).type().simpleName());
    }
    return insideBox(seen).or(() -> compared(seen)).or(() -> shared(seen));
  }

  private Optional<Obstacle> toDrop(HeldForm seen) {
    if (!seen.isOwned()) {
      return Optional.empty();
    }
    if (seen.form() instanceof TypeForm.Resource resource) {
      if (seen.in(HeldForm.Place.HIDDEN)) {
        return at(seen, Problem.OUT_OF_REACH, resource.name());
      }
      if (!resource.closeable()) {
        return at(seen, Problem.CANNOT_CLOSE, resource.name());
      }
      return subject.options().closeResources()
          ? Optional.empty()
          : at(seen, Problem.MUST_CLOSE, resource.name());
    }
    return seen.form() instanceof TypeForm.Boxed box && box.owed()
        ? at(seen, Problem.BOX_OWED, box.name())
        : Optional.empty();
  }

  private Optional<Obstacle> toCopyShape(HeldForm seen) {
    if (seen.holdsElement()
        && seen.form() instanceof TypeForm.Container container
        && (container.kind() == TypeForm.Container.Kind.SET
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

  private static Optional<Obstacle> toMap(HeldForm seen) {
    return seen.holdsElement() && seen.in(HeldForm.Place.ARGUMENT)
        ? at(seen, Problem.FUNCTION_ARGUMENT, "as an argument")
        : compared(seen);
  }

  private static Optional<Obstacle> compared(HeldForm seen) {
    return seen.holdsElement() && seen.form() instanceof TypeForm.Container container
        ? container
            .listing()
            .filter(each -> each.way() == Listing.Way.NONE)
            .flatMap(each -> at(seen, Problem.COMPARES, each.type().simpleName()))
        : Optional.empty();
  }

  private static Optional<Obstacle> insideBox(HeldForm seen) {
    return seen.holdsElement() && seen.form() instanceof TypeForm.Boxed box
        ? at(seen, Problem.INSIDE_BOX, box.name())
        : Optional.empty();
  }

  private Optional<Obstacle> shared(HeldForm seen) {
    // A closeable record of the subject is rebuilt, so the result does not share the old one.
    if (seen.in(HeldForm.Place.BORROWED)
        || seen.in(HeldForm.Place.UNOPENED)
        || (seen.isSubject() && isRebuilt(seen.form()))) {
      return Optional.empty();
    }
    if (seen.form() instanceof TypeForm.Resource resource) {
      return at(seen, Problem.SHARED_LINEAR, resource.name());
    }
    return seen.form() instanceof TypeForm.Boxed box && box.bounded()
        ? at(seen, Problem.SHARED_LINEAR, box.name())
        : Optional.empty();
  }

  private boolean isRebuilt(TypeForm resource) {
    return subject.declaration().constructors().stream()
        .anyMatch(each -> each.opaque().isEmpty() && each.resources().contains(resource));
  }

  private static Optional<Obstacle> at(HeldForm seen, Problem problem, String culprit) {
    return Optional.of(new Obstacle(problem, seen.component(), culprit));
  }
}

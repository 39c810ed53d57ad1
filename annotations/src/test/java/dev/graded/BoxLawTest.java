package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Never;
import dev.graded.grade.Privacy;
import dev.graded.grade.Secret;
import dev.graded.grade.Usage;
import dev.graded.grade.Uses;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Runs random operations on boxes beside a model, which is the table in the manual. */
class BoxLawTest {
  private static final String CONTENTS = "the contents";
  private static final Grade<?> NOTHING = Grade.of(Never.class);

  /** A box, and what the model says of it. */
  private static final class Tracked {
    final Box<?, String> box;
    final Grade<?> grade;
    Grade<?> left;
    boolean spent;

    Tracked(Box<?, String> box, Grade<?> grade, Grade<?> left) {
      this.box = box;
      this.grade = grade;
      this.left = left;
    }

    boolean has(Predicate<Grade<?>> need) {
      return left != null && need.test(left);
    }

    void move() {
      left = left.isReusable() ? left : null;
    }

    /** Even a box that is never used up owes fewer uses after some. */
    void pay(long count) {
      if (left != null) {
        Usage uses = left.valueIn(Usage.SEMIRING);
        Grade<?> owed = Grade.uses(Math.max(0, uses.min() - count), uses.max());
        left = left.without(Usage.SEMIRING).meet(owed).orElseThrow();
      }
    }
  }

  private final List<Tracked> boxes = new ArrayList<>();
  private Random random;

  @Property
  @AddLifecycleHook(Seeded.class)
  void everyOperationDoesWhatTheModelSaysAndARefusalChangesNothing(@ForAll long seed) {
    random = new Random(seed);
    boxes.clear();
    for (int step = 0; step < 30; step++) {
      if (step % 6 == 0) {
        Grade<?> grade = grade();
        add(Box.of(grade, CONTENTS), grade);
      }
      step(recent());
      for (Tracked each : boxes) {
        assertThat(List.of(each.box.grade(), each.box.remaining()))
            .isEqualTo(List.of(each.grade, each.left == null ? NOTHING : each.left));
      }
    }
  }

  private void step(Tracked it) {
    Box<?, String> box = it.box;
    Grade<?> left = it.left;
    Grade<?> s = grade();
    Grade<?> t = grade();
    switch (random.nextInt(13)) {
      case 0, 1 -> use(it, "get", Grade.unrestricted(), box::get);
      case 2, 3 -> use(it, "reveal", s, () -> box.reveal(s));
      case 4 ->
          move(it, "extract", r -> r.allowsUses(1), box::extract)
              .ifPresent(
                  value -> {
                    assertThat(value).isEqualTo(CONTENTS);
                    it.pay(1);
                  });
      case 5 ->
          move(it, "copy", r -> r.allowsUses(2), box::copy)
              .ifPresent(
                  pair -> {
                    assertThat(pair).isEqualTo(new Pair<>(CONTENTS, CONTENTS));
                    it.pay(2);
                  });
      case 6 -> discard(it);
      case 7 ->
          move(it, "map", r -> true, () -> box.map(String::intern))
              .ifPresent(mapped -> boxes.add(new Tracked(mapped, it.grade, left)));
      case 8 ->
          move(it, "move", r -> true, box::dynamic)
              .ifPresent(moved -> boxes.add(new Tracked(moved, it.grade, left)));
      case 9 ->
          move(it, "change the grade", r -> r.allows(s), () -> box.as(s))
              .ifPresent(moved -> add(moved, s));
      case 10 ->
          move(it, "split", r -> r.allows(s.plus(t)), () -> box.split(s, t))
              .ifPresent(
                  pair -> {
                    add(pair.first(), s);
                    add(pair.second(), t);
                  });
      case 11 ->
          move(it, "disject", r -> r.allows(s.times(t)), () -> box.disject(s, t))
              .ifPresent(
                  outer -> {
                    assertThat(outer.remaining()).isEqualTo(s);
                    outer.map(inner -> add(inner, t));
                  });
      default -> pull(it, recent());
    }
  }

  private void use(Tracked it, String name, Grade<?> clearance, Supplier<String> operation) {
    Grade<?> labels = it.left == null ? NOTHING : labelsOf(it.left);
    boolean allowed =
        it.has(r -> r.without(Privacy.SEMIRING).afterOneUse().isPresent())
            && labels.allows(labelsOf(clearance));
    Optional<String> value = attempt(it, name, allowed, operation);
    if (value.isPresent() && it.left.isReusable()) {
      it.pay(1);
    } else if (value.isPresent()) {
      assertThat(value).hasValue(CONTENTS);
      Grade<?> after = it.left.without(Privacy.SEMIRING).afterOneUse().orElseThrow();
      it.spent = NOTHING.allows(after) || Grade.sensitivity(0).allows(after);
      it.left = it.spent ? null : after.meet(labels).orElseThrow();
    }
  }

  private static Grade<?> labelsOf(Grade<?> grade) {
    return Grade.of(Privacy.SEMIRING, grade.valueIn(Privacy.SEMIRING));
  }

  private static void discard(Tracked it) {
    if (it.spent) {
      it.box.discard();
      return;
    }
    move(
        it,
        "discard",
        r -> r.allowsUses(0),
        () -> {
          it.box.discard();
          return Unit.UNIT;
        });
  }

  private void pull(Tracked first, Tracked second) {
    Optional<Grade<Dynamic>> meet =
        first.has(r -> second.left != null && (first != second || r.isReusable()))
            ? first.left.meet(second.left)
            : Optional.empty();
    Supplier<Box<?, String>> pull =
        () -> Pull.pairMeet(new Pair<>(first.box, second.box)).map(Pair::second);
    if (meet.isEmpty()) {
      assertThrows(GradeException.class, pull::get);
      return;
    }
    add(pull.get(), meet.get());
    first.move();
    second.move();
  }

  private static <T> Optional<T> move(
      Tracked it, String name, Predicate<Grade<?>> need, Supplier<T> operation) {
    Optional<T> result = attempt(it, name, it.has(need), operation);
    result.ifPresent(moved -> it.move());
    return result;
  }

  private static <T> Optional<T> attempt(
      Tracked it, String name, boolean allowed, Supplier<T> operation) {
    if (allowed) {
      return Optional.of(operation.get());
    }
    String message = assertThrows(GradeException.class, operation::get).getMessage();
    assertThat(message).startsWith("cannot " + name);
    assertThat(message).contains(it.grade + " with " + it.box.remaining() + " remaining");
    assertThat(message).doesNotContain(CONTENTS);
    if (it.left == null) {
      assertThat(message).endsWith(it.spent ? "used up" : "moved");
    }
    return Optional.empty();
  }

  private boolean add(Box<?, String> box, Grade<?> grade) {
    return boxes.add(new Tracked(box, grade, grade));
  }

  private Tracked recent() {
    return boxes.get(boxes.size() - 1 - random.nextInt(Math.min(3, boxes.size())));
  }

  /** Small, so that budgets run out and operations are often allowed. */
  private Grade<?> grade() {
    int min = random.nextInt(3);
    return Values.all(
        Grade.uses(min, random.nextInt(4) == 0 ? Uses.UNBOUNDED : min + random.nextInt(4)),
        random.nextInt(4) > 0
            ? Grade.unrestricted()
            : List.of(Grade.labels("a"), Grade.labels("a", "b"), Grade.of(Secret.class))
                .get(random.nextInt(3)),
        random.nextInt(5) > 0 ? Grade.unrestricted() : Grade.sensitivity(random.nextInt(7) / 2.0));
  }
}

package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.laws.JavaValues.match;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.GradeException;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.grade.Never;
import dev.graded.grade.Once;
import dev.graded.grade.Twice;
import dev.graded.processor.laws.Term.Atom;
import dev.graded.processor.laws.Term.Boxed;
import dev.graded.processor.laws.Type.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Push and pull against the interpreter: the two inverse laws, the grades, and that a refusal loses
 * nothing. A type with no element is taken as the tuple of its components.
 */
final class DistributionLaws {
  private static final Grade<Dynamic> BOUNDED = Grade.uses(1, 3);

  /** Up to this many positions, a fault is tried at each. */
  private static final int POSITIONS = 12;

  private final Generated code;
  private final Term value;
  private final Grades grades;
  private final UnaryOperator<Term> twin;

  DistributionLaws(Generated code, Term drawn, Grades grades, Compiled compiled) {
    this.code = code;
    this.grades = grades;
    boolean tuple = code.family().elements() == 0;
    value = tuple ? drawn.over(component -> new Term.Element(0, component)) : drawn;
    twin = tuple ? term -> twinOf(term, code.family(), compiled) : term -> term;
  }

  private static Term twinOf(Term term, Family family, Compiled compiled) {
    String name = family.head().packageName() + "." + family.head().prefix() + "Boxed";
    Function<Class<?>, Class<?>> twin =
        type -> compiled.load(family.sealed() ? name + "$" + type.getSimpleName() : name);
    if (term instanceof Term.Choice choice) {
      return new Term.Data(
          twin.apply(choice.constant().getDeclaringClass()), Set.of(), List.of(choice));
    }
    if (term instanceof Term.Whole whole) {
      return new Term.Data(twin.apply(whole.type()), Set.of(), whole.parts());
    }
    return term instanceof Term.Data data
        ? new Term.Data(twin.apply(data.type()), Set.of(), data.parts())
        : term;
  }

  void check(Consumer<String> checked) {
    if (code.has("push")) {
      pushHandsWhatRemainsToEachElement();
      aThrowingConstructorLeavesThePushedBoxWhole();
      checked.accept("push");
      if (value.contains(Term.Lambda.class::isInstance)) {
        checked.accept("push beside or through a function");
      }
    }
    if (code.has("push", "pull")) {
      pushAndPullAreInverse();
      checked.accept(code.family().elements() == 0 ? "inverse laws on a twin" : "inverse laws");
    }
    for (String pull : List.of("pull", "pullMeet")) {
      if (code.has(pull)) {
        checked.accept(pull + (pullGivesTheMeet(pull) ? " gives the meet" : " finds no meet"));
      }
    }
    if (code.has("pull")) {
      aBadBoxLeavesEveryOtherWhole();
      if (code.smallStack()) {
        aPullThatRacesAUseTakesEveryBoxOrNone();
      }
      aThrowingConstructorLeavesEveryPulledBoxWhole(checked);
    }
  }

  private void pushHandsWhatRemainsToEachElement() {
    Grade<?> grade = grades.allowingOneUse();
    match(pushed(grade), code.push(Box.of(grade, JavaValues.of(value))));

    Box<?, ?> used = Box.of(Twice.class, JavaValues.of(value));
    used.get();
    match(pushed(Grade.of(Once.class)), code.push(used));
    assertThrows(GradeException.class, () -> code.push(used));
  }

  /** Whether push accepts a grade that does not allow one use. Either way nothing may be lost. */
  boolean pushesUnseen() {
    Grade<?> grade = grades.forbiddingOneUse();
    Box<?, ?> box = Box.of(grade, JavaValues.of(value));
    Object result;
    try {
      result = code.push(box);
    } catch (GradeException refused) {
      match(new Boxed(grade, value), box);
      return false;
    }
    match(pushed(grade), result);
    return true;
  }

  private void pushAndPullAreInverse() {
    Grade<?> grade = grades.allowingOneUse();
    // With no element there is no box to carry the grade, and the meet of none is unrestricted.
    Grade<?> kept = value.contains(Term.Element.class::isInstance) ? grade : Grade.unrestricted();
    match(new Boxed(kept, value), code.pull(code.push(Box.of(grade, JavaValues.of(value)))));
    match(pushed(grade), code.push(code.pull(JavaValues.of(pushed(grade)))));
  }

  private boolean pullGivesTheMeet(String pull) {
    Supplier<Grade<?>> mixture = grades.mixture();
    Term term = Equations.map(value, element -> new Boxed(mixture.get(), element.value()));
    Optional<Boxed> expected = Equations.pull(term);
    List<Box<?, ?>> boxes = new ArrayList<>();
    Object input = withBoxes(term, element -> (Box<?, ?>) JavaValues.of(element), boxes);
    if (expected.isEmpty()) {
      assertThrows(GradeException.class, () -> code.call(pull, input));
      assertWhole(boxes);
      return false;
    }
    match(expected.get(), code.call(pull, input));
    for (Box<?, ?> box : boxes) {
      assertThat(box.remaining())
          .isEqualTo(box.grade().isReusable() ? box.grade() : Grade.of(Never.class));
    }
    return true;
  }

  private void aBadBoxLeavesEveryOtherWhole() {
    List<Box<?, ?>> boxes = new ArrayList<>();
    withBoxes(value, DistributionLaws::bounded, boxes);
    // Some containers cannot hold null, and a Set cannot hold a box twice.
    boolean holdsAnything =
        !value.contains(
            term ->
                term instanceof Term.Items items
                    && (!items.container().takesNull() || items.container() == Container.SET));
    for (int position : positions(boxes.size())) {
      refused(boxes, position, element -> spent(bounded(element)));
      if (boxes.size() > 1) {
        refused(boxes, position, element -> Box.of(Grade.uses(4, 4), JavaValues.of(element)));
      }
      if (holdsAnything) {
        refused(boxes, position, element -> null);
      }
      // The components of a tuple differ in type, so one box does not fit in two of them.
      if (holdsAnything && boxes.size() > 1 && code.family().elements() > 0) {
        refused(boxes, position, element -> boxes.get(position == 0 ? boxes.size() - 1 : 0));
      }
    }
  }

  private static Box<?, ?> spent(Box<?, ?> box) {
    box.extract();
    return box;
  }

  private void refused(List<Box<?, ?>> good, int position, Function<Term, Box<?, ?>> bad) {
    List<Box<?, ?>> placed = new ArrayList<>();
    Object input =
        withBoxes(
            value,
            element -> placed.size() == position ? bad.apply(element) : good.get(placed.size()),
            placed);
    assertThrows(GradeException.class, () -> code.pull(input));
    assertWhole(good);
  }

  private void aPullThatRacesAUseTakesEveryBoxOrNone() {
    List<Box<?, ?>> boxes = new ArrayList<>();
    Object input = withBoxes(value, DistributionLaws::bounded, boxes);
    if (boxes.isEmpty()) {
      return;
    }
    Box<?, ?> contested = boxes.remove(grades.random().nextInt(boxes.size()));
    CompletableFuture<Boolean> pulled =
        CompletableFuture.supplyAsync(() -> succeeds(() -> code.pull(input)));
    LockSupport.parkNanos(grades.random().nextInt(1_000_000));
    boolean used = succeeds(contested::extract);
    assertThat(pulled.join()).isEqualTo(!used);
    assertThat(boxes.stream().allMatch(box -> box.remaining().equals(BOUNDED) == used)).isTrue();
  }

  private static boolean succeeds(Runnable action) {
    try {
      action.run();
      return true;
    } catch (GradeException refused) {
      return false;
    }
  }

  private void aThrowingConstructorLeavesEveryPulledBoxWhole(Consumer<String> checked) {
    List<Box<?, ?>> boxes = new ArrayList<>();
    Object input = withBoxes(value, DistributionLaws::bounded, boxes);
    for (int call = 1; Tripwire.trips(call, () -> code.pull(input)); call = after(call)) {
      assertWhole(boxes);
      checked.accept("a constructor throws in a pull");
    }
  }

  private void aThrowingConstructorLeavesThePushedBoxWhole() {
    Box<?, ?> box = Box.of(BOUNDED, JavaValues.of(value));
    for (int call = 1; Tripwire.trips(call, () -> code.push(box)); call = after(call)) {
      assertWhole(List.of(box));
    }
  }

  /** Each of the first calls, and then ever fewer. */
  private int after(int call) {
    return call < POSITIONS && !code.smallStack() ? call + 1 : call * 9;
  }

  private int[] positions(int count) {
    return count <= POSITIONS
        ? IntStream.range(0, count).toArray()
        : new int[] {grades.random().nextInt(count), count - 1};
  }

  private Term pushed(Grade<?> grade) {
    return twin.apply(Equations.push(new Boxed(grade, value)));
  }

  private static Box<?, ?> bounded(Term element) {
    return Box.of(BOUNDED, JavaValues.of(element));
  }

  /** The Java value of {@code term} with a box for each element, noted in {@code made}. */
  private Object withBoxes(Term term, Function<Term, Box<?, ?>> boxing, List<Box<?, ?>> made) {
    return JavaValues.of(
        twin.apply(
            Equations.map(
                term,
                element -> {
                  Box<?, ?> box = boxing.apply(element);
                  made.add(box);
                  return new Atom(box);
                })));
  }

  private static void assertWhole(List<Box<?, ?>> boxes) {
    assertThat(boxes.stream().filter(box -> !box.remaining().equals(box.grade())).toList())
        .isEmpty();
  }
}

package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.Combinator.COPY_SHAPE;
import static dev.graded.Combinator.DROP;
import static dev.graded.Combinator.MAP;
import static dev.graded.Combinator.PULL;
import static dev.graded.Combinator.PUSH;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.TICKET;
import static dev.graded.processor.derive.Models.WRITER;
import static dev.graded.processor.derive.Models.classOf;
import static dev.graded.processor.derive.Models.closeable;
import static dev.graded.processor.derive.Models.constructor;
import static dev.graded.processor.derive.Models.in;
import static dev.graded.processor.derive.Models.pinning;
import static dev.graded.processor.derive.Models.plan;
import static dev.graded.processor.derive.Models.record;
import static dev.graded.processor.derive.Models.sum;
import static dev.graded.processor.derive.Models.use;
import static dev.graded.processor.model.TypeForm.Container.Kind.LIST;

import dev.graded.processor.message.Problem;
import dev.graded.processor.message.Problem.Remedy;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** What a type and its constructors must be used for, apart from their components. */
class ConstructorDutyTest {
  private static final Subject.Options CLOSING =
      new Subject.Options("F", Optional.empty(), true, false);
  private static final TypeForm CONSTANT_G = new TypeForm.Unopened(List.of(), use("G"));

  private static Plan closing(Declaration... declarations) {
    return plan(Optional.empty(), true, declarations);
  }

  @Test
  void aCloseableRecordConstructorMustBeClosedAndStopsNothingElse() {
    Plan plan = plan(sum("F", 1, closeable(constructor(A))));
    assertThat(plan.notes())
        .containsExactly(
            Problem.MUST_CLOSE.textFor(
                Remedy.OPTIONS, "Drop", "F", "one of its constructors", "Writer"));
    assertThat(plan.shows()).isFalse();
  }

  @Test
  void aCloseableClassConstructorWouldBeSharedByACopy() {
    assertThat(closing(sum("F", 1, constructor(A), closeable(classOf(TEXT, TEXT)))).combinators())
        .containsExactly(PUSH, DROP, MAP);
  }

  @Test
  void whatACloseableConstructorHoldsMattersOnlyToTheDropOfItsOwnFamily() {
    Declaration family = sum("G", 0, closeable(constructor(TICKET)));
    assertThat(closing(family).combinators()).doesNotContain(DROP);
    Plan outer = closing(record("F", 0, CONSTANT_G), family);
    assertThat(outer.combinators()).contains(DROP);
    assertThat(outer.disposables().mayBeIn(CONSTANT_G)).isTrue();
  }

  @Test
  void theItemsOfAClassAreInReachAndItsFieldsAreNot() {
    Plan items = closing(record("F", 0, CONSTANT_G), sum("G", 0, classOf(in(LIST, WRITER), TEXT)));
    assertThat(items.notes()).isEmpty();
    assertThat(items.disposables().mayBeIn(CONSTANT_G)).isTrue();
    assertThat(closing(sum("F", 0, classOf(TEXT, WRITER))).notes())
        .containsExactly(
            Problem.OUT_OF_REACH.textFor(Remedy.OPTIONS, "Drop", "F", "a part of C", "Writer"));
  }

  @Test
  void aResourceInAFieldStopsACopyOnlyWhereItsFamilyIsOpened() {
    Declaration family = sum("G", 0, classOf(TEXT, WRITER));
    assertThat(closing(record("F", 1, A, CONSTANT_G), family).combinators())
        .containsExactly(PUSH, PULL, COPY_SHAPE, MAP);
    assertThat(closing(record("F", 1, A, use("G")), family).combinators())
        .containsExactly(PUSH, MAP);
  }

  @Test
  void aLinearTypeHasNoPull() {
    Subject.Duties linear = new Subject.Duties(false, Optional.of("F"), List.of(TEXT));
    assertThat(plan(CLOSING, linear, record("F", 1, A)).notes())
        .containsExactly(Problem.LINEAR_TYPE.text("Pull", "F", "F"));
  }

  @Test
  void aCloseableTypeGetsANoteOnlyIfItsDropHasNothingToDo() {
    Subject.Duties closeable = new Subject.Duties(true, Optional.empty(), List.of(TEXT));
    assertThat(plan(CLOSING, closeable, record("F", 0, TEXT)).notes())
        .containsExactly(Problem.NOTHING_TO_DROP.text("F"));
    assertThat(plan(CLOSING, closeable, record("F", 0, WRITER)).notes()).isEmpty();
    assertThat(plan(CLOSING, closeable, record("F", 1, A)).notes()).isEmpty();
  }

  @Test
  void theBoundOfAParameterCountsAndAnIncludeGetsAdviceOfItsOwn() {
    Plan plan =
        plan(
            new Subject.Options("F", Optional.empty(), false, true),
            new Subject.Duties(false, Optional.empty(), List.of(in(LIST, WRITER))),
            pinning(0, record("F", 1, A)));
    assertThat(plan.notes())
        .containsExactly(
            Problem.MUST_CLOSE.textFor(Remedy.INCLUDE, "Drop", "F", "component c0", "Writer"));
  }
}

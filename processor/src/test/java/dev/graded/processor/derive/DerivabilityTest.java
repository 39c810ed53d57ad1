package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.Combinator.COPY_SHAPE;
import static dev.graded.Combinator.DROP;
import static dev.graded.Combinator.MAP;
import static dev.graded.Combinator.PULL;
import static dev.graded.Combinator.PUSH;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.B;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.TICKET;
import static dev.graded.processor.derive.Models.WRITER;
import static dev.graded.processor.derive.Models.borrowed;
import static dev.graded.processor.derive.Models.box;
import static dev.graded.processor.derive.Models.closeable;
import static dev.graded.processor.derive.Models.constructor;
import static dev.graded.processor.derive.Models.function;
import static dev.graded.processor.derive.Models.in;
import static dev.graded.processor.derive.Models.named;
import static dev.graded.processor.derive.Models.opaque;
import static dev.graded.processor.derive.Models.pinning;
import static dev.graded.processor.derive.Models.plan;
import static dev.graded.processor.derive.Models.record;
import static dev.graded.processor.derive.Models.sum;
import static dev.graded.processor.derive.Models.use;
import static dev.graded.processor.model.TypeForm.Container.Kind.LIST;
import static dev.graded.processor.model.TypeForm.Container.Kind.SET;

import dev.graded.Combinator;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.TypeForm;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is derivable, and why not. */
class DerivabilityTest {
  @Test
  void everythingIsDerivedForATreeWithConstantsAndContainers() {
    Plan plan = plan(sum("F", 1, constructor(), constructor(A, TEXT, in(LIST, use("F", A)))));
    assertThat(plan.combinators()).containsExactlyElementsIn(Combinator.values());
    assertThat(plan.notes()).isEmpty();
    assertThat(plan.errors()).isEmpty();
  }

  @Test
  void elementsInASetRuleOutCopyShapeButNotShapeOf() {
    Plan plan = plan(record("F", 1, in(SET, TEXT), in(SET, A)));
    assertThat(plan.combinators()).containsExactly(PUSH, PULL, DROP, MAP);
    assertThat(plan.shapeOf()).isTrue();
    assertThat(plan.notes())
        .containsExactly(Problem.SET_COLLAPSES.text("CopyShape", "F", "component c1", "Set"));
  }

  @Test
  void onlyWhatIsListedIsDerivedAndAnObstacleToItIsAnError() {
    Plan plan = plan(Optional.of(Set.of(PUSH, DROP)), false, record("F", 1, A, WRITER));
    assertThat(plan.combinators()).containsExactly(PUSH);
    assertThat(plan.shapeOf()).isFalse();
    assertThat(plan.errors())
        .containsExactly(Problem.MUST_CLOSE.text("Drop", "F", "component c1", "Writer"));
    assertThat(plan.notes()).isEmpty();
  }

  @Test
  void aTypeWithNoElementHasNoFunctorAndOnlyDropLooksInsideIt() {
    Plan plan = plan(record("F", 0, WRITER));
    assertThat(plan.combinators()).containsExactly(PUSH, PULL, COPY_SHAPE);
    assertThat(plan.errors()).isEmpty();
    assertThat(plan(Optional.of(Set.of(MAP, PUSH)), false, record("F", 0, TEXT)).errors())
        .containsExactly(Problem.NO_ELEMENT.text("Functor", "F"));
  }

  @Test
  void anElementInAFunctionsResultRulesOutOnlyPull() {
    assertThat(plan(record("F", 1, use("Fn", TEXT, A)), function()).notes())
        .containsExactly(Problem.THROUGH_FUNCTION.text("Pull", "F", "component c0", "Fn"));
  }

  @Test
  void anElementInAFunctionsArgumentIsPushedButNotMapped() {
    Plan plan = plan(record("F", 1, use("Fn", A, TEXT)), function());
    assertThat(plan.combinators()).containsExactly(PUSH, DROP);
    assertThat(plan.notes())
        .contains(Problem.FUNCTION_ARGUMENT.text("Functor", "F", "component c0", "as an argument"));
  }

  @Test
  void pushNeedsToPullAFunctionsArgument() {
    assertThat(plan(record("F", 1, use("Fn", use("Fn", TEXT, A), A)), function()).notes())
        .contains(Problem.UNPULLABLE_ARGUMENT.text("Push", "F", "component c0", "Fn"));
  }

  @Test
  void aFunctionThatMentionsNoElementIsAConstant() {
    assertThat(plan(record("F", 1, A, use("Fn", WRITER, WRITER)), function()).notes()).isEmpty();
  }

  @Test
  void anElementInsideABoxIsOnlyMappedAndDropped() {
    Plan plan = plan(record("F", 1, box("Many", A)));
    assertThat(plan.combinators()).containsExactly(DROP, MAP);
    assertThat(plan.notes())
        .contains(Problem.INSIDE_BOX.text("Push", "F", "component c0", "Box of grade Many"));
    assertThat(plan(record("F", 1, box("Many", use("Fn", A, TEXT))), function()).combinators())
        .containsExactly(DROP);
  }

  @Test
  void aBoxOfAConstantIsAnObstacleAsFarAsItsGradeIs() {
    assertThat(plan(record("F", 1, A, box("Many", TEXT))).notes()).isEmpty();
    assertThat(plan(record("F", 1, A, box("AtMostOnce", TEXT))).combinators())
        .containsExactly(PUSH, DROP, MAP);
    assertThat(plan(record("F", 1, A, box("Once", TEXT))).notes())
        .containsExactly(
            Problem.SHARED_LINEAR.text("Pull", "F", "component c1", "Box of grade Once"),
            Problem.BOX_OWED.text("Drop", "F", "component c1", "Box of grade Once"),
            Problem.SHARED_LINEAR.text("CopyShape", "F", "component c1", "Box of grade Once"));
  }

  @Test
  void aResourceIsDroppedOnlyIfItMayBeClosedCanBeAndIsInReach() {
    assertThat(closing(record("F", 1, A, in(LIST, WRITER))).combinators())
        .containsExactly(PUSH, DROP, MAP);
    assertThat(closing(record("F", 0, TICKET)).notes())
        .containsExactly(Problem.CANNOT_CLOSE.text("Drop", "F", "component c0", "Ticket"));
    assertThat(closing(record("F", 0, opaque(WRITER))).notes())
        .containsExactly(Problem.OUT_OF_REACH.text("Drop", "F", "component c0", "Writer"));
  }

  @Test
  void whatADiscardedBoxTakesWithItGetsANoteButStopsNothing() {
    Plan plan = plan(record("F", 1, A, box("Many", WRITER)));
    assertThat(plan.combinators()).containsExactlyElementsIn(Combinator.values());
    assertThat(plan.notes())
        .containsExactly(Problem.LEFT_IN_BOX.text("F", "component c1", "Writer"));
    assertThat(plan(record("F", 0, box("Many", box("Once", TEXT)))).notes())
        .containsExactly(Problem.LEFT_IN_BOX.text("F", "component c0", "Box of grade Once"));
    assertThat(plan(record("F", 0, borrowed(box("Many", WRITER)))).notes()).isEmpty();
  }

  @Test
  void anUnopenedTypeFixesItsParametersAndYetDropAnswersForWhatItHolds() {
    TypeForm unopened = new TypeForm.Unopened(List.of(B), use("G", B));
    Plan plan = closing(record("F", 2, A, unopened), record("G", 1, A, WRITER));
    assertThat(plan.elements()).containsExactly(0);
    assertThat(plan.combinators()).containsExactly(PUSH, PULL, DROP, COPY_SHAPE, MAP);
    assertThat(plan.direct()).doesNotContain(DROP);
    assertThat(plan.failures()).containsExactly(named("IOException"));
  }

  @Test
  void aResourceThatAnUnopenedTypeStatesStopsACopyAndIsNoObstacleToDrop() {
    TypeForm unopened = new TypeForm.Unopened(List.of(WRITER), use("G", WRITER));
    assertThat(closing(record("F", 1, A, unopened), record("G", 1, A)).combinators())
        .containsExactly(PUSH, DROP, MAP);
  }

  @Test
  void dropStaysOutOfAnUnopenedTypeThatCanHoldNothingForIt() {
    Disposables disposables =
        plan(record("F", 0, use("G")), record("G", 0, in(LIST, WRITER)), record("H", 1, A))
            .disposables();
    assertThat(
            Stream.of(use("F"), use("H", A), use("H", box("Many", TEXT)), use("H", TEXT))
                .map(inside -> disposables.mayBeIn(new TypeForm.Unopened(List.of(), inside)))
                .toList())
        .containsExactly(true, true, true, false)
        .inOrder();
  }

  @Test
  void theClassOfAResourceIsNoResource() {
    assertThat(plan(record("F", 1, A, new TypeForm.Constant(List.of(WRITER), false))).notes())
        .isEmpty();
  }

  @Test
  void aBorrowedComponentIsNoObstacleHoweverDeepItsResourceLies() {
    Declaration inner = record("G", 1, opaque(TICKET), A);
    assertThat(plan(record("F", 1, A, borrowed(use("G", WRITER))), inner).notes()).isEmpty();
  }

  @Test
  void anObstacleInAnotherTypeIsNamedByItsPath() {
    assertThat(plan(record("F", 0, TEXT, use("G")), record("G", 0, WRITER)).notes())
        .containsExactly(Problem.MUST_CLOSE.text("Drop", "F", "component c1.c0", "Writer"));
  }

  @Test
  void anArgumentCountsOnlyWhereItsParameterIsUsed() {
    Declaration second = record("G", 2, B);
    assertThat(plan(record("F", 0, use("G", WRITER, TEXT)), second).notes()).isEmpty();
    assertThat(plan(record("F", 0, use("G", TEXT, WRITER)), second).notes()).hasSize(1);
  }

  @Test
  void anArgumentIsFollowedIntoATypeThatWasSeenBefore() {
    TypeForm late = in(LIST, in(LIST, in(LIST, use("G", WRITER))));
    assertThat(plan(record("F", 0, use("G", TEXT), late), record("G", 1, A)).notes())
        .containsExactly(Problem.MUST_CLOSE.text("Drop", "F", "component c1", "Writer"));
  }

  @Test
  void recursionThatChangesItsArgumentsEndsAndIsSeenThrough() {
    Declaration swapping = record("G", 2, in(SET, B), use("G", in(LIST, B), A));
    assertThat(plan(record("F", 1, use("G", A, TEXT)), swapping).combinators())
        .containsExactly(PUSH, PULL, DROP, MAP);
  }

  @Test
  void aParameterOutOfReachIsFixedWithANoteAndAListedOneWithout() {
    Plan hidden = plan(record("F", 2, in(LIST, opaque(A)), B));
    assertThat(hidden.elements()).containsExactly(1);
    assertThat(hidden.notes().get(0)).startsWith("type parameter A of F is left alone");
    Plan listed = plan(pinning(1, record("F", 2, A, opaque(B))));
    assertThat(listed.elements()).containsExactly(0);
    assertThat(listed.notes()).isEmpty();
    assertThat(
            plan(record("F", 1, new TypeForm.Resource("R", true, false, List.of(), List.of(A))))
                .elements())
        .isEmpty();
  }

  @Test
  void beingFixedSpreadsThroughAnyChainOfTypes() {
    Plan plan =
        plan(
            record("F", 2, use("G", B, A)),
            record("G", 2, use("H", A), B),
            record("H", 1, use("K", in(LIST, A))),
            pinning(0, record("K", 1, A)));
    assertThat(plan.elements()).containsExactly(0);
    assertThat(plan.notes().get(0)).contains("passed to a type parameter that is fixed");
  }

  @Test
  void dropDeclaresTheWidestExceptionsOfWhatItOwns() {
    TypeForm narrow = closeable("EOFException", "IOException", "Exception");
    TypeForm other = closeable("SQLException", "Exception");
    assertThat(
            closing(record("F", 0, narrow, WRITER, WRITER, other, borrowed(closeable("Exception"))))
                .failures())
        .containsExactly(named("IOException"), named("SQLException"));
  }

  private static Plan closing(Declaration... declarations) {
    return plan(Optional.empty(), true, declarations);
  }
}

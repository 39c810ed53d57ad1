package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.Combinator.COPY_SHAPE;
import static dev.graded.Combinator.DROP;
import static dev.graded.Combinator.MAP;
import static dev.graded.Combinator.PULL;
import static dev.graded.Combinator.PUSH;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.WRITER;
import static dev.graded.processor.derive.Models.borrowed;
import static dev.graded.processor.derive.Models.box;
import static dev.graded.processor.derive.Models.constructor;
import static dev.graded.processor.derive.Models.function;
import static dev.graded.processor.derive.Models.in;
import static dev.graded.processor.derive.Models.named;
import static dev.graded.processor.derive.Models.plan;
import static dev.graded.processor.derive.Models.record;
import static dev.graded.processor.derive.Models.sum;
import static dev.graded.processor.derive.Models.use;
import static dev.graded.processor.model.TypeForm.Container.Kind.LIST;
import static dev.graded.processor.model.TypeForm.Container.Kind.OPTIONAL;
import static dev.graded.processor.model.TypeForm.Container.Kind.SET;
import static java.util.Collections.nCopies;

import dev.graded.Combinator;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.TypeForm;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where plain recursion is enough, and where it must watch its depth or see the whole first. */
class RecursionPlanTest {
  @Test
  void aTreeOfRecordsAndOptionalsCannotHoldItselfSoEverythingIsDirect() {
    Plan plan = plan(record("F", 1, in(LIST, A), use("F", A), in(OPTIONAL, TEXT)));
    assertThat(plan.direct()).containsExactlyElementsIn(Combinator.values());
    assertThat(plan(record("F", 1, A, in(OPTIONAL, use("F", A)))).direct()).contains(DROP);
    assertThat(plan(record("F", 1, in(LIST, use("G", A))), record("G", 1, A)).direct())
        .contains(DROP);
  }

  @Test
  void dropLooksForACycleFirstWhereRecursionGoesThroughAChangeableContainer() {
    assertThat(plan(record("F", 1, A, in(OPTIONAL, in(LIST, use("F", A))))).direct())
        .containsExactly(PUSH, PULL, COPY_SHAPE, MAP);
    Declaration bag = record("Bag", 1, in(LIST, A));
    assertThat(plan(record("F", 1, A, use("Bag", use("F", A))), bag).direct()).doesNotContain(DROP);
  }

  @Test
  void aContainerThatOnlyLeadsToRecursionMakesNoCycle() {
    Declaration chain = record("Chain", 0, use("Chain"));
    assertThat(plan(record("F", 1, A, in(LIST, use("Chain"))), chain).direct()).contains(DROP);
    Declaration cell = record("Cell", 1, A, in(LIST, TEXT));
    assertThat(plan(record("F", 1, use("Cell", use("F", A))), cell).direct()).contains(DROP);
  }

  @Test
  void functionsBoxesAndOwnedResourcesTakeTheWholeValue() {
    assertThat(plan(record("F", 1, use("Fn", TEXT, A)), function()).direct())
        .containsExactly(DROP, COPY_SHAPE, MAP);
    assertThat(plan(record("F", 1, box("Many", A))).direct()).isEmpty();
    assertThat(plan(Optional.empty(), true, record("F", 1, A, WRITER)).direct())
        .containsExactly(PUSH, MAP);
    assertThat(plan(record("F", 1, A, borrowed(WRITER))).direct()).contains(DROP);
  }

  @Test
  void whatReachesRecursionIsDeep() {
    Plan plan =
        plan(record("F", 1, use("G", A), use("H")), record("G", 1, use("G", A)), record("H", 0));
    assertThat(plan.deep()).containsExactly("F", "G");
  }

  @Test
  void soIsTheTopOfALongChainOfTypes() {
    Declaration[] chain =
        IntStream.rangeClosed(1, 14)
            .mapToObj(i -> record("T" + i, 1, i == 14 ? A : use("T" + (i + 1), A)))
            .toArray(Declaration[]::new);
    assertThat(plan(chain).deep()).containsExactly("T1", "T2");
  }

  @Test
  void anotherTypeMayCallWhatIsDirectIfThereAreElements() {
    assertThat(Peer.of(plan(record("F", 1, in(SET, use("F", A))))))
        .isEqualTo(new Peer("F", "F", List.of(0), Set.of(PUSH, PULL, MAP), true));
    assertThat(Peer.of(plan(record("F", 0, TEXT))))
        .isEqualTo(new Peer("F", "F", List.of(), Set.of(), false));
  }

  @Test
  void anEntryIsNamedForItsTypeAndNeverOverloadsPullMeet() {
    assertThat(Peer.of(plan(record("Tree", 1, A))).entry(COPY_SHAPE)).isEqualTo("copyShapeTree");
    assertThat(Peer.of(plan(record("Meet", 1, A))).entry(PULL)).isEqualTo("pullMeet_");
  }

  @Test
  void aListHasOneLinkAfterWhichNoElementComes() {
    Declaration.Constructor cons = constructor(in(LIST, A), use("F", A), TEXT);
    List<SelfComponent> links = links(sum("F", 1, constructor(), cons, constructor(A)));
    assertThat(links).containsExactly(new SelfComponent(cons, cons.components().get(1), true));
    assertThat(links.get(0).before()).containsExactly(cons.components().get(0));
    assertThat(links.get(0).after()).containsExactly(cons.components().get(2));
  }

  @Test
  void aLinkIsNotTheLastIfAnElementOrAnotherLinkFollows() {
    TypeForm self = use("F", A);
    assertThat(links(record("F", 1, A, self, self)).stream().map(SelfComponent::last).toList())
        .containsExactly(false, true)
        .inOrder();
    assertThat(links(record("F", 1, self, A)).get(0).last()).isFalse();
  }

  @Test
  void aBorrowedLinkOtherDepthOrTooManyLinksMakeNoLoop() {
    TypeForm self = use("F", A);
    assertThat(links(record("F", 1, A, borrowed(self)))).isEmpty();
    assertThat(links(record("F", 1, in(LIST, self), self))).isEmpty();
    assertThat(links(record("F", 1, nCopies(16, self).toArray(TypeForm[]::new)))).hasSize(16);
    assertThat(links(record("F", 1, nCopies(17, self).toArray(TypeForm[]::new)))).isEmpty();
  }

  @Test
  void ofTypesWithManyConstructorsOnlyAListMakesALoop() {
    TypeForm self = use("F", A);
    Declaration.Constructor[] many =
        nCopies(17, constructor(A)).toArray(Declaration.Constructor[]::new);
    many[0] = constructor(A, self);
    assertThat(links(sum("F", 1, many))).hasSize(1);
    many[0] = constructor(self, A);
    assertThat(links(sum("F", 1, many))).isEmpty();
    assertThat(links(sum("F", 1, Arrays.copyOf(many, 16)))).hasSize(1);
  }

  private static List<SelfComponent> links(Declaration declaration) {
    return SelfComponent.of(plan(declaration), new Instance(named("T"), use("F", A)), declaration);
  }
}

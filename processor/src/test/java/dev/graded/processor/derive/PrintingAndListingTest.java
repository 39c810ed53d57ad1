package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.B;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.UNIT;
import static dev.graded.processor.derive.Models.classOf;
import static dev.graded.processor.derive.Models.function;
import static dev.graded.processor.derive.Models.in;
import static dev.graded.processor.derive.Models.named;
import static dev.graded.processor.derive.Models.opaque;
import static dev.graded.processor.derive.Models.plan;
import static dev.graded.processor.derive.Models.record;
import static dev.graded.processor.derive.Models.sum;
import static dev.graded.processor.derive.Models.use;
import static dev.graded.processor.model.TypeForm.Container.Kind.LIST;

import dev.graded.Combinator;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.TypeForm;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a plan makes of shown components, listed containers, grade arguments and hidden types. */
class PrintingAndListingTest {
  private static final TypeForm LOGIN = use("Login");

  private static Declaration.Constructor one(TypeForm form, JavaType type, boolean shown) {
    Declaration.Component component =
        new Declaration.Component("it", form, type, type, false, shown);
    return new Declaration.Constructor(
        "C",
        named("C"),
        List.of(),
        List.of(),
        List.of(component),
        Optional.empty(),
        false,
        false,
        Optional.empty(),
        List.of());
  }

  private static Declaration.Constructor shown(Declaration.Constructor whole) {
    return new Declaration.Constructor(
        "C",
        named("C"),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        false,
        true,
        whole.opaque(),
        List.of());
  }

  private static boolean isVeiled(TypeForm form, boolean shown) {
    Plan plan =
        plan(
            sum("F", 0, one(form, named("T"), shown)),
            record("Login", 0, TEXT),
            function(),
            sum("Shows", 1, one(A, named("T"), true)),
            sum("Prints", 2, one(opaque(B), named("T"), true)),
            sum("Maybe", 1, classOf(TEXT, A)),
            sum("Bag", 1, classOf(in(LIST, A), TEXT)),
            sum("ShownMaybe", 1, shown(classOf(TEXT, A))),
            sum("ShownBag", 1, shown(classOf(in(LIST, A), TEXT))));
    return plan.notes().stream().anyMatch(note -> note.contains("in spite of @Shown, in C.it"));
  }

  @Test
  void aShownClassAroundARecordIsVeiled() {
    TypeForm keyed =
        new TypeForm.Container(
            TypeForm.Container.Kind.VALUES, TEXT, opaque(opaque(LOGIN)), named("T"));
    for (TypeForm form :
        List.of(
            opaque(LOGIN),
            opaque(in(LIST, LOGIN)),
            opaque(new TypeForm.Unopened(List.of(), LOGIN)),
            opaque(new TypeForm.Unopened(List.of(), in(LIST, LOGIN))),
            opaque(new TypeForm.Unopened(List.of(), opaque(LOGIN))),
            opaque(new TypeForm.Resource("Open", true, true, List.of(), List.of())),
            new TypeForm.Unopened(List.of(), opaque(LOGIN)),
            in(LIST, opaque(LOGIN)),
            keyed,
            use("Fn", TEXT, LOGIN),
            use("Maybe", LOGIN),
            use("Bag", opaque(LOGIN)))) {
      assertWithMessage("%s, shown", form).that(isVeiled(form, true)).isTrue();
      assertWithMessage("%s, not shown", form).that(isVeiled(form, false)).isFalse();
    }
  }

  @Test
  void soIsOneThatAnotherTypeShows() {
    for (TypeForm form :
        List.of(
            use("Shows", opaque(LOGIN)),
            use("Prints", TEXT, LOGIN),
            use("ShownMaybe", LOGIN),
            use("ShownBag", opaque(LOGIN)))) {
      assertWithMessage("%s", form).that(isVeiled(form, false)).isTrue();
    }
  }

  @Test
  void whatIsOpenedOrHoldsNoRecordIsNot() {
    for (TypeForm form :
        List.of(
            LOGIN,
            in(LIST, LOGIN),
            opaque(TEXT),
            opaque(Models.WRITER),
            opaque(use("Fn", TEXT, TEXT)),
            opaque(Models.box("Many", LOGIN)),
            new TypeForm.Constant(List.of(LOGIN), false),
            use("Shows", LOGIN),
            use("Prints", LOGIN, TEXT),
            use("Maybe", TEXT),
            use("Bag", LOGIN),
            use("ShownBag", LOGIN))) {
      assertWithMessage("%s", form).that(isVeiled(form, true)).isFalse();
    }
  }

  private static Set<Combinator> through(Listing.Way way, boolean distinct) {
    Listing listing = new Listing(named("Page"), false, distinct, way, "", Optional.empty());
    return plan(record(
            "F",
            1,
            new TypeForm.Container(
                TypeForm.Container.Kind.LISTED, A, UNIT, named("Page"), Optional.of(listing))))
        .combinators();
  }

  @Test
  void aListedSetHasNoCopyShapeAndAContainerThatComparesHasOnlyDrop() {
    assertThat(through(Listing.Way.OWN_MAP, false)).containsExactlyElementsIn(Combinator.values());
    assertThat(through(Listing.Way.FACTORY, true))
        .isEqualTo(EnumSet.complementOf(EnumSet.of(Combinator.COPY_SHAPE)));
    assertThat(through(Listing.Way.NONE, false)).containsExactly(Combinator.DROP);
  }

  @Test
  void aBoxIsBoundedUnlessItsGradeArgumentIsReusable() {
    Declaration holder =
        record(
            "Holder",
            1,
            new TypeForm.Boxed("Box", true, false, new TypeForm.Reusable(List.of(A)), TEXT));
    Declaration outer = record("Outer", 1, use("Holder", A));
    assertThat(
            plan(record("F", 1, A, use("Outer", new TypeForm.Reusable(List.of()))), outer, holder)
                .combinators())
        .contains(Combinator.PULL);
    assertThat(plan(record("F", 1, A, use("Outer", TEXT)), outer, holder).combinators())
        .doesNotContain(Combinator.PULL);
    assertThat(plan(record("F", 2, A, use("Outer", B)), outer, holder).combinators())
        .doesNotContain(Combinator.PULL);
  }

  @Test
  void aHiddenComponentStopsWhatNeedsATwin() {
    assertThat(plan(sum("F", 0, one(TEXT, new JavaType.Hidden("Key"), false))).combinators())
        .containsExactly(Combinator.DROP, Combinator.COPY_SHAPE);
  }
}

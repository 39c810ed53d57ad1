package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.B;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.UNIT;
import static dev.graded.processor.derive.Models.constructor;
import static dev.graded.processor.derive.Models.enumOf;
import static dev.graded.processor.derive.Models.function;
import static dev.graded.processor.derive.Models.in;
import static dev.graded.processor.derive.Models.pinning;
import static dev.graded.processor.derive.Models.plan;
import static dev.graded.processor.derive.Models.record;
import static dev.graded.processor.derive.Models.sum;
import static dev.graded.processor.derive.Models.use;
import static dev.graded.processor.model.TypeForm.Container.Kind.LIST;
import static dev.graded.processor.model.TypeForm.Container.Kind.OPTIONAL;

import dev.graded.processor.model.Declaration;
import org.junit.jupiter.api.Test;

/** When push needs one use of its grade, and when it goes into a product. */
class SideConditionTest {
  @Test
  void aPlainProductOfElementsAndUnitsShowsNothing() {
    assertThat(plan(record("F", 2, A, UNIT, use("G", B)), record("G", 1, A, A)).shows()).isFalse();
  }

  @Test
  void aChoiceOfConstructorShowsAtAnyDepth() {
    Declaration maybe = sum("G", 1, constructor(), constructor(A));
    assertThat(plan(maybe).shows()).isTrue();
    assertThat(plan(record("F", 1, use("G", A)), maybe).shows()).isTrue();
  }

  @Test
  void eachConstantOfAnEnumIsAConstructor() {
    assertThat(plan(sum("F", 0, enumOf(1))).shows()).isFalse();
    assertThat(plan(sum("F", 0, enumOf(2))).shows()).isTrue();
  }

  @Test
  void aSizeAConstantAndAFixedParameterShow() {
    assertThat(plan(record("F", 1, in(OPTIONAL, A))).shows()).isTrue();
    assertThat(plan(record("F", 1, A, TEXT)).shows()).isTrue();
    assertThat(plan(pinning(1, record("F", 2, A, B))).shows()).isTrue();
    assertThat(plan(pinning(1, record("F", 2, A))).shows()).isFalse();
  }

  @Test
  void aRecursiveLinkShowsWhetherItIsNull() {
    assertThat(plan(record("F", 1, A, use("G", A)), record("G", 1, use("F", A))).shows()).isTrue();
    assertThat(
            plan(record("F", 1, use("G", A)), record("G", 1, use("H", A)), record("H", 1, A))
                .shows())
        .isFalse();
  }

  @Test
  void aTupleBoxesWhateverItsComponentsWouldShow() {
    assertThat(plan(record("F", 0, TEXT, in(LIST, use("F")))).shows()).isFalse();
  }

  @Test
  void aFunctionShowsItsResultButNotItsArgument() {
    assertThat(plan(record("F", 1, use("Fn", in(LIST, A), A)), function()).shows()).isFalse();
    assertThat(plan(record("F", 1, use("Fn", A, in(LIST, A))), function()).shows()).isTrue();
  }

  @Test
  void twoComponentsOrACollectionOfElementsMakeAProduct() {
    assertThat(plan(record("F", 0, TEXT, TEXT)).product()).isTrue();
    assertThat(plan(record("F", 1, use("G", A)), record("G", 1, A, A)).product()).isTrue();
    assertThat(plan(record("F", 1, in(LIST, A))).product()).isTrue();
  }

  @Test
  void aSumAnOptionalAndAFunctionAreNoProducts() {
    Declaration choice =
        sum(
            "F",
            1,
            constructor(in(OPTIONAL, A)),
            constructor(in(LIST, TEXT)),
            constructor(use("Fn", A, A)));
    assertThat(plan(choice, function()).product()).isFalse();
  }
}

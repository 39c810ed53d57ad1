package dev.graded.processor.derive;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.derive.Models.A;
import static dev.graded.processor.derive.Models.B;
import static dev.graded.processor.derive.Models.TEXT;
import static dev.graded.processor.derive.Models.UNIT;
import static dev.graded.processor.derive.Models.WRITER;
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
import static dev.graded.processor.model.TypeForm.Container.Kind.VALUES;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Following a type into its constructors and containers. */
class InstanceTest {
  private static final JavaType X = new JavaType.Variable("X");
  private static final JavaType Y = new JavaType.Variable("Y");
  private static final JavaType STRING = named("String");
  private static final JavaType OBJECT =
      new JavaType.Named("java.lang", List.of("Object"), List.of(), Optional.empty());

  /** {@code F<Element, String>}. */
  private static final Instance MENTION =
      new Instance(applied("F", named("Element"), STRING), use("F", B, UNIT));

  @Test
  void theSubjectIsItsTypeAtItsOwnParameters() {
    assertThat(Instance.of(plan(record("F", 2, A)).subject()))
        .isEqualTo(
            new Instance(
                applied("F", new JavaType.Variable("A"), new JavaType.Variable("B")),
                use("F", A, B)));
  }

  @Test
  void aConstructorsParametersAreMatchedByPositionNotByName() {
    assertThat(MENTION.typeOf(swapped(OBJECT, false)))
        .isEqualTo(applied("C", STRING, named("Element")));
  }

  @Test
  void aPartHasTheArgumentsInPlaceOfTheParametersAndNoAnnotations() {
    JavaType element = named("Element");
    assertThat(part(new JavaType.Annotated(Y, named("Nullable")), A))
        .isEqualTo(new Instance(element, B));
    assertThat(part(applied("G", X, new JavaType.Array(Y)), use("G", B, A)))
        .isEqualTo(
            new Instance(applied("G", STRING, new JavaType.Array(element)), use("G", UNIT, B)));
    assertThat(part(new JavaType.Primitive("int"), WRITER))
        .isEqualTo(new Instance(new JavaType.Primitive("int"), TEXT));
    assertThat(part(applied("Box", STRING, Y), box("Many", A)).form()).isEqualTo(box("Many", B));
    assertThat(part(inner(applied("Outer", X)), TEXT).type())
        .isEqualTo(inner(applied("Outer", STRING)));
  }

  @Test
  void theItemOfAContainerIsItsLastArgumentWithoutTheWildcard() {
    JavaType wildcard = new JavaType.Wildcard(Optional.of(Y), true);
    Instance item = new Instance(named("Element"), B);
    assertThat(part(applied("Map", X, wildcard), in(VALUES, A)).item()).isEqualTo(item);
    assertThat(part(applied("List", Y), in(LIST, A)).item()).isEqualTo(item);
  }

  @Test
  void aFamilyIsPlainIfEachConstructorWithComponentsPassesItsParametersOn() {
    assertThat(Instance.isPlain(sum("F", 2, constructor(), swapped(OBJECT, false)))).isTrue();
    assertThat(Instance.isPlain(record("C", 1, A))).isTrue();
  }

  @Test
  void aBoundAnOverloadAnIndexOrAFunctionIsNotPlain() {
    assertThat(Instance.isPlain(sum("F", 2, swapped(STRING, false)))).isFalse();
    assertThat(Instance.isPlain(sum("F", 2, swapped(OBJECT, true)))).isFalse();
    assertThat(Instance.isPlain(sum("F", 3, swapped(OBJECT, false)))).isFalse();
    assertThat(Instance.isPlain(sum("F", 2, declared(List.of(X, STRING), OBJECT, false))))
        .isFalse();
    assertThat(Instance.isPlain(function())).isFalse();
  }

  private static Instance part(JavaType type, TypeForm form) {
    return MENTION.part(
        swapped(OBJECT, false), new Declaration.Component("c", form, type, OBJECT, false, false));
  }

  /** {@code C<X extends bound, Y> implements F<Y, X>}. */
  private static Declaration.Constructor swapped(JavaType bound, boolean overloaded) {
    return declared(List.of(Y, X), bound, overloaded);
  }

  private static Declaration.Constructor declared(
      List<JavaType> arguments, JavaType bound, boolean overloaded) {
    return new Declaration.Constructor(
        "C",
        named("C"),
        List.of(
            new Declaration.TypeParameter("X", List.of(bound)),
            new Declaration.TypeParameter("Y", List.of())),
        arguments,
        constructor(A).components(),
        Optional.empty(),
        overloaded,
        false,
        Optional.empty(),
        List.of());
  }

  private static JavaType.Named applied(String name, JavaType... arguments) {
    return named(name).with(List.of(arguments));
  }

  private static JavaType inner(JavaType.Named owner) {
    return new JavaType.Named("", List.of("Outer", "Inner"), List.of(), Optional.of(owner));
  }
}

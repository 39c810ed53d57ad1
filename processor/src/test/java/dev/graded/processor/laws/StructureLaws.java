package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Shape;
import dev.graded.Shaped;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Drop, the shape and the redacted text of one value, against the interpreter. */
record StructureLaws(Generated code, Term value, List<Term> dropped) {
  void check(Consumer<String> checked) {
    theShapeIsTheOutlineOfTheValue();
    redactedIsTheTextOfTheValueWithEveryLeafBlank();
    checked.accept("shapeOf");
    if (value.contains(Term.Whole.class::isInstance)) {
      checked.accept("a constructor is a class");
    }
    if (code.has("drop")) {
      dropVisitsEachElementOnceInOrderWhateverFails();
      checked.accept("drop");
      if (dropped.stream().anyMatch(Equations::isResource)) {
        checked.accept("drop closes resources");
      }
    }
  }

  private void theShapeIsTheOutlineOfTheValue() {
    Object input = JavaValues.of(value);
    Shape shape = (Shape) code.call("shapeOf", input);
    assertThat(new Equations.Outline(shape.toString(), shape.size(), shape.depth()))
        .isEqualTo(Equations.shape(value));
    if (code.family().elements() == 0) {
      Shaped<?, ?> copied = (Shaped<?, ?>) code.call("copyShape", input);
      assertThat(copied.value() == input).isTrue();
      assertThat(copied.shape()).isEqualTo(shape);
    }
    JavaValues.match(value, input);
  }

  private void redactedIsTheTextOfTheValueWithEveryLeafBlank() {
    StringBuilder text = new StringBuilder();
    Equations.redact(value, text);
    assertThat(code.call("redacted", JavaValues.of(value)))
        .isEqualTo(text.length() > 4096 ? text.substring(0, 4093) + "..." : text.toString());
  }

  private void dropVisitsEachElementOnceInOrderWhateverFails() {
    List<Term> expected = Equations.dropped(value);
    dropped.clear();
    code.drop(JavaValues.of(value), this::note);
    assertThat(dropped).isEqualTo(expected);
    if (expected.stream().noneMatch(Term.Element.class::isInstance)) {
      return;
    }

    dropped.clear();
    List<Throwable> failures = new ArrayList<>();
    Throwable thrown =
        assertThrows(
            ArithmeticException.class,
            () ->
                code.drop(
                    JavaValues.of(value),
                    (position, element) -> {
                      note(position, element);
                      if (failures.size() < 3 || dropped.size() == expected.size()) {
                        ArithmeticException failure = new ArithmeticException();
                        failures.add(failure);
                        throw failure;
                      }
                    }));
    assertThat(dropped).isEqualTo(expected);
    assertThat(Stream.concat(Stream.of(thrown), Stream.of(thrown.getSuppressed())).toList())
        .isEqualTo(failures);
  }

  private void note(int position, Object element) {
    dropped.add(new Term.Element(position, new Term.Atom(element)));
  }
}

package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import dev.graded.processor.laws.Type.Container;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A cyclic value: {@code value}, with its container {@code inner} leading back to {@code outer}.
 */
record Lasso(Term value, Term.Items outer, Term.Items inner) {
  /** The containers that can be filled after they are put in a value. */
  static final Set<Container> KNOTS =
      Set.of(
          Container.LIST,
          Container.COLLECTION,
          Container.VALUES,
          Container.ARRAY_LIST,
          Container.PAGE);

  private static final Grade<Once> ONCE = Grade.of(Once.class);

  /** Every operation refuses the value, and none takes a box or drops an element on the way. */
  void check(Generated code, Consumer<String> checked) {
    // A loop that holds no element is a constant, and drop skips one that is borrowed.
    if (!inner.contains(Term.Element.class::isInstance)
        || value.contains(term -> term instanceof Term.Data data && !data.borrowed().isEmpty())) {
      return;
    }
    List<Box<?, ?>> boxes = new ArrayList<>();
    Object plain = tied(Term.Element::value);
    Object boxed =
        tied(
            element -> {
              Box<?, ?> box = Box.of(ONCE, JavaValues.of(element));
              boxes.add(box);
              return new Term.Atom(box);
            });
    Box<?, ?> whole = Box.of(ONCE, plain);
    boxes.add(whole);
    Map<String, Runnable> operations =
        Map.of(
            "push", () -> code.push(whole),
            "pull", () -> code.pull(boxed),
            "drop", () -> code.drop(boxed, (position, box) -> ((Box<?, ?>) box).extract()),
            "map", () -> code.map(plain, (position, element) -> element),
            "copyShape", () -> code.call("copyShape", plain),
            "shapeOf", () -> code.call("shapeOf", plain));
    operations.forEach(
        (name, operation) -> {
          if (code.has(name)) {
            assertThat(assertThrows(IllegalArgumentException.class, operation::run, name))
                .hasMessageThat()
                .contains("cycle");
          }
        });
    assertThat(boxes.stream().allMatch(box -> box.remaining().equals(ONCE))).isTrue();
    checked.accept("cyclic value");
  }

  @SuppressWarnings("unchecked") // JavaValues makes maps of this type.
  private Object tied(Function<Term.Element, Term> elements) {
    List<Object> list = new ArrayList<>();
    Map<String, Object> map = new LinkedHashMap<>();
    Term knot =
        new Term.Atom(
            switch (inner.container()) {
              case VALUES -> map;
              case PAGE -> new Page<>(0, list);
              default -> list;
            });
    Object loop = JavaValues.of(Equations.map(replace(outer, knot), elements));
    if (loop instanceof Iterable<?> items) {
      items.forEach(list::add);
    } else {
      map.putAll((Map<String, Object>) loop);
    }
    return JavaValues.of(Equations.map(replace(value, knot), elements));
  }

  @SuppressWarnings("ReferenceEquality") // An equal container elsewhere is not on the path.
  private Term replace(Term term, Term knot) {
    return term == inner ? knot : term.over(part -> replace(part, knot));
  }
}

package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.laws.JavaValues.match;

import dev.graded.Box;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import dev.graded.processor.laws.Term.Atom;
import dev.graded.processor.laws.Term.Boxed;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The six propositions of the paper and the functor laws, on one value of a type with elements.
 * Each side of a law is run by generated code and compared with the interpreter's answer.
 */
final class ElementLaws {
  private static final Grade<Once> ONE = Grade.of(Once.class);

  private final Generated code;
  private final Term value;
  private final Grade<?> r;
  private final Grade<?> s;

  ElementLaws(Generated code, Term value, Grades grades) {
    this.code = code;
    this.value = value;
    r = grades.allowingOneUse();
    s = grades.allowingOneUse();
  }

  void check(Consumer<String> checked) {
    if (code.has("map")) {
      mapKeepsIdentityAndComposition();
      checked.accept("functor laws");
    }
    if (code.has("push", "map")) {
      pushIsNatural();
      pushPreservesExtractAndDisject();
      checked.accept("push is natural and preserves extract and disject");
    }
    if (code.has("pull", "map")) {
      pullIsNatural();
      pullPreservesExtractAndDisject();
      checked.accept("pull is natural and preserves extract and disject");
    }
    if (code.has("copyShape")) {
      copyShapeGivesItsInputBesideTheMapToUnit();
      checked.accept("copyShape is the map to unit");
    }
  }

  private void mapKeepsIdentityAndComposition() {
    match(value, code.map(java(value), (position, x) -> x));
    Term twice = f(f(value));
    match(twice, mapF(mapF(java(value))));
    match(twice, code.map(java(value), (position, x) -> f(position, f(position, x))));
    if (!value.contains(Term.Lambda.class::isInstance)) {
      List<Term> expected = new ArrayList<>();
      Equations.map(value, element -> noted(expected, element));
      List<Term> visited = new ArrayList<>();
      code.map(java(value), (i, x) -> noted(visited, new Term.Element(i, new Atom(x))));
      assertThat(visited).isEqualTo(expected);
    }
  }

  private static Term noted(List<Term> log, Term term) {
    log.add(term);
    return term;
  }

  /** F □f ∘ push = push ∘ □ F f. */
  private void pushIsNatural() {
    Term expected = Equations.push(new Boxed(r, f(value)));
    match(expected, mapBoxedF(code.push(box(r))));
    match(expected, code.push(box(r).map(this::mapF)));
  }

  /** □ F f ∘ pull = pull ∘ F □f. */
  private void pullIsNatural() {
    Term expected = Equations.pull(Equations.push(new Boxed(r, f(value)))).orElseThrow();
    match(expected, code.pull(boxes(r)).map(this::mapF));
    match(expected, code.pull(mapBoxedF(boxes(r))));
  }

  /** F ε ∘ push = ε, and F δ ∘ push = push ∘ □ push ∘ δ. */
  private void pushPreservesExtractAndDisject() {
    match(value, code.mapBoxes(code.push(box(ONE)), Box::extract));
    Term expected = Equations.push(new Boxed(r, Equations.push(new Boxed(s, value))));
    match(expected, code.mapBoxes(code.push(box(r.times(s))), box -> box.disject(r, s)));
    match(expected, code.push(box(r.times(s)).disject(r, s).map(code::push)));
  }

  /** ε ∘ pull = F ε, and δ ∘ pull = □ pull ∘ pull ∘ F δ. */
  private void pullPreservesExtractAndDisject() {
    match(value, code.pull(boxes(ONE)).extract());
    match(value, code.mapBoxes(boxes(ONE), Box::extract));
    match(new Boxed(r, new Boxed(s, value)), code.pull(boxes(r.times(s))).disject(r, s));
    // A value with no element has no box to take a grade from, so its pull is unrestricted.
    Term expected =
        value.contains(Term.Element.class::isInstance)
            ? new Boxed(r, new Boxed(s, value))
            : new Boxed(Grade.unrestricted(), new Boxed(Grade.unrestricted(), value));
    match(
        expected,
        code.pull(code.mapBoxes(boxes(r.times(s)), box -> box.disject(r, s))).map(code::pull));
  }

  private void copyShapeGivesItsInputBesideTheMapToUnit() {
    Object input = java(value);
    Shaped<?, ?> copied = (Shaped<?, ?>) code.call("copyShape", input);
    assertThat(copied.value() == input).isTrue();
    match(value, input);
    Term units = Equations.map(value, element -> new Atom(Unit.UNIT));
    // Of a new input, since matching has moved any borrowed box that the first shape shares.
    match(units, ((Shaped<?, ?>) code.call("copyShape", java(value))).shape());
    match(units, code.map(java(value), (position, x) -> Unit.UNIT));
  }

  private Box<?, Object> box(Grade<?> grade) {
    return Box.of(grade, java(value));
  }

  private Object boxes(Grade<?> grade) {
    return java(Equations.push(new Boxed(grade, value)));
  }

  private Object mapF(Object structure) {
    return code.map(structure, ElementLaws::f);
  }

  private Object mapBoxedF(Object structure) {
    return code.map(structure, (position, box) -> ((Box<?, ?>) box).map(x -> f(position, x)));
  }

  /** One function for each position. It is injective, so that no set shrinks. */
  private static Object f(int position, Object element) {
    return position + ":" + element;
  }

  private static Term f(Term term) {
    return Equations.map(term, each -> new Atom(f(each.position(), java(each.value()))));
  }

  private static Object java(Term term) {
    return JavaValues.of(term);
  }
}

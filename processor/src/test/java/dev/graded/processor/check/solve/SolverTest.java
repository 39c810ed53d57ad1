package dev.graded.processor.check.solve;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.grade.Usage;
import dev.graded.processor.check.body.Act;
import dev.graded.processor.check.body.BodyBuilder;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.body.Flag;
import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Ownership;
import dev.graded.processor.check.body.Part;
import dev.graded.processor.check.body.Place;
import dev.graded.processor.check.body.Step;
import dev.graded.processor.check.body.Variable;
import dev.graded.processor.check.graph.Block;
import dev.graded.processor.check.graph.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The solver, on bodies that no compiler has made. */
class SolverTest {
  private record Line(long line) implements Site {}

  private static final Budget RESOURCE =
      Budget.of(Budget.Kind.RESOURCE, Budget.ONCE, "", Budget.Trait.NEEDS_CLOSING);

  private final BodyBuilder code = new BodyBuilder();
  private int lines;

  private Variable declare(String name, Budget budget) {
    return code.declare(
        new Variable.Declaration(
            name, Variable.Kind.LOCAL, budget, Ownership.OWNED, new Line(++lines)));
  }

  private Variable make(String name, Budget budget) {
    Variable variable = declare(name, budget);
    code.emit(new Step.Assign(variable, true, List.of(), variable.declaration().site()));
    return variable;
  }

  private void assign(Variable target, Link link, Variable source) {
    var from = new Step.Source(new Place(source, null), link, false);
    code.emit(new Step.Assign(target, false, List.of(from), new Line(++lines)));
  }

  private void use(Act act, Variable variable, Part part) {
    var once = code.once();
    code.emit(
        new Step.Use(
            act, new Place(variable, part), Budget.ONCE, once, "", null, new Line(++lines)));
  }

  private void use(Act act, Variable variable) {
    use(act, variable, null);
  }

  private void either(Runnable yes, Runnable no) {
    code.join(List.of(code.aside(yes), code.aside(no)));
  }

  private List<String> findings(Step.Way way) {
    code.emit(new Step.Leave(0, way));
    return Solver.solve(code.build()).findings().stream()
        .map(
            finding ->
                (finding instanceof Finding.Misused misused
                        ? misused.kind()
                        : ((Finding.Leaked) finding).loss())
                    + " "
                    + finding.part().origin().name()
                    + finding.part().path())
        .toList();
  }

  private List<String> findings() {
    return findings(Step.Way.NORMAL);
  }

  @Test
  void aNameStandsForAnotherValueOnEachPath() {
    Variable first = make("first", RESOURCE);
    Variable second = make("second", RESOURCE);
    Variable chosen = declare("chosen", null);
    Variable other = declare("other", null);
    either(
        () -> {
          assign(chosen, Link.SAME, first);
          assign(other, Link.SAME, second);
        },
        () -> {
          assign(chosen, Link.SAME, second);
          assign(other, Link.SAME, first);
        });
    use(Act.CLOSE, chosen);
    use(Act.LOOK, other);
    use(Act.LOOK, first);
    use(Act.CLOSE, other);
    assertThat(findings()).containsExactly("USED_AFTER_END first");
  }

  @Test
  void aFlagTellsThePathsOfAValueApart() {
    Variable guarded = make("guarded", RESOURCE);
    Variable careless = make("careless", RESOURCE);
    Flag done = code.flag("done");
    code.emit(new Step.SetFlag(done, false));
    either(
        () -> {
          use(Act.CLOSE, guarded);
          code.emit(new Step.SetFlag(done, true));
        },
        () -> {});
    either(
        () -> code.emit(new Step.TestFlag(done, true)),
        () -> {
          code.emit(new Step.TestFlag(done, false));
          use(Act.CLOSE, guarded);
          use(Act.CLOSE, careless);
        });
    assertThat(findings()).containsExactly("SCOPE_ENDS careless");
  }

  @Test
  void aCountThatALoopKeepsRaisingBecomesUnbounded() {
    Variable box = make("box", Budget.of(Budget.Kind.BOX, new Usage(0, 1_000_000), ""));
    Block<Step> head = code.start();
    use(Act.USE, box);
    code.link(code.here(), head);
    assertThat(findings()).containsExactly("USED_TOO_OFTEN box");
  }

  @Test
  void thePartsOfAnOpenedHolderOweInItsStead() {
    Variable pair = make("pair", Budget.of(Budget.Kind.HOLDER, Budget.ONCE, ""));
    use(Act.CLOSE, pair, pair.whole().add(".in()", RESOURCE));
    pair.whole().add(".out()", RESOURCE);
    assertThat(findings()).containsExactly("SCOPE_ENDS pair.out()");
  }

  @Test
  void aDeclaredExceptionExcusesABoxButNoResource() {
    make("box", Budget.of(Budget.Kind.BOX, Budget.ONCE, ""));
    make("resource", RESOURCE);
    assertThat(findings(Step.Way.DECLARED)).containsExactly("EXCEPTION resource");
  }

  @Test
  void aSecretGoesWhereItIsCarriedAndAResourceDoesNot() {
    Variable text = declare("text", null);
    Variable name = declare("name", null);
    assign(text, Link.CARRIES, make("key", Budget.of(Budget.Kind.SECRET, Budget.ANY, "")));
    assign(name, Link.CARRIES, make("resource", RESOURCE));
    use(Act.SHOW, text);
    use(Act.CLOSE, name);
    assertThat(findings()).containsExactly("SECRET_SHOWN key", "SCOPE_ENDS resource");
  }

  @Test
  void tooManyCombinationsOfNamesAreBlurredAndHideNoFault() {
    Variable resource = make("resource", RESOURCE);
    Variable last = resource;
    for (int i = 0; i < 200; i++) {
      Variable name = declare("name" + i, null);
      either(() -> assign(name, Link.SAME, resource), () -> {});
      last = name;
    }
    use(Act.CLOSE, last);
    use(Act.CLOSE, resource);
    assertThat(findings()).containsExactly("USED_AFTER_END resource");
  }
}

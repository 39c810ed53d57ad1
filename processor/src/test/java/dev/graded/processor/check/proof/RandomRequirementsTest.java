package dev.graded.processor.check.proof;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.grade.Grade;
import dev.graded.grade.Uses;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

class RandomRequirementsTest {
  private static final List<Grade<?>> GRADES =
      List.of(
          Grade.uses(0, 0),
          Grade.uses(1, 1),
          Grade.uses(2, 2),
          Grade.uses(0, 1),
          Grade.uses(1, 4),
          Grade.uses(1, Uses.UNBOUNDED),
          Grade.labels("a"),
          Grade.sensitivity(1.5),
          Grade.unrestricted(),
          Term.Known.ONE.grade());

  @Provide
  Arbitrary<String> terms() {
    return term(2);
  }

  private static Arbitrary<String> term(int depth) {
    Arbitrary<String> atom = Arbitraries.of("R", "R", "S", "S", "0", "1", "2", "0..1");
    return depth == 0
        ? atom
        : Arbitraries.oneOf(
            atom,
            Combinators.combine(term(depth - 1), Arbitraries.of(" + ", "*"), term(depth - 1))
                .as((left, operator, right) -> "(" + left + operator + right + ")"));
  }

  @Provide
  Arbitrary<String> requirements() {
    return Combinators.combine(terms(), terms()).as((use, grade) -> use + " <= " + grade);
  }

  /** A requirement with a stretch replaced by noise. */
  @Provide
  Arbitrary<String> damaged() {
    Arbitrary<String> noise =
        Arbitraries.oneOf(
            Arbitraries.strings().ofMaxLength(3),
            Arbitraries.of(
                "",
                "..",
                "(",
                ")",
                "<=",
                "-1",
                "3..2",
                "9223372036854775807",
                "9".repeat(20),
                "%s"));
    return Combinators.combine(requirements(), Arbitraries.integers().between(0, 99), noise)
        .as(
            (text, at, insert) -> {
              int cut = at % text.length();
              return text.substring(0, cut) + insert + text.substring(cut + at % 2);
            });
  }

  private static Requirement parse(String text) {
    return new RequirementParser(text, name -> new Term.Variable(name, name)).parse();
  }

  private static boolean holds(Requirement requirement, Grade<?> r, Grade<?> s) {
    Requirement closed =
        requirement.with(name -> new Term.Known(name.text().equals("R") ? r : s, ""));
    return ((Term.Known) closed.grade()).grade().allows(((Term.Known) closed.use()).grade());
  }

  @Property(seed = "1", tries = 5_000)
  void damagedTextIsReadOrRefusedWithAReason(@ForAll("damaged") String text) {
    boolean read = false;
    try {
      assertThat(parse(text).text()).contains(" <= ");
      read = true;
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageThat().containsMatch("expected|not a count|min <= max");
    }
    Statistics.collect(read);
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 5);
          coverage.check(false).percentage(share -> share > 5);
        });
  }

  @Property(seed = "2", tries = 1_500)
  void whatIsProvedHoldsAtEveryGradeThatMeetsTheAssumptions(
      @ForAll("requirements") String first,
      @ForAll("requirements") String second,
      @ForAll("requirements") String wanted) {
    List<Requirement> assumed = List.of(parse(first), parse(second));
    Requirement goal = parse(wanted);
    boolean proved = Assumptions.NONE.and(assumed).entail(goal.use(), goal.grade());
    Statistics.collect(proved);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 5));
    for (Grade<?> r : proved ? GRADES : List.<Grade<?>>of()) {
      for (Grade<?> s : GRADES) {
        assertThat(holds(goal, r, s) || !assumed.stream().allMatch(fact -> holds(fact, r, s)))
            .isTrue();
      }
    }
  }
}

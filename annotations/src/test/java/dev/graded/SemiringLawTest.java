package dev.graded;

import dev.graded.grade.Factor;
import dev.graded.grade.Grade;
import dev.graded.grade.Never;
import dev.graded.grade.Once;
import dev.graded.grade.Privacy;
import dev.graded.grade.Secret;
import dev.graded.grade.Semiring;
import dev.graded.grade.Usage;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Group;

@SuppressWarnings("ClassCanBeStatic") // jqwik wants a group to be an inner class.
class SemiringLawTest {
  @Group
  class Usages extends SemiringLaws<Usage> {
    Usages() {
      super(Usage.SEMIRING, Values.usages());
    }
  }

  @Group
  class Privacies extends SemiringLaws<Privacy> {
    Privacies() {
      super(Privacy.SEMIRING, Values.privacies());
    }
  }

  @Group
  class Sensitivities extends SemiringLaws<Factor> {
    Sensitivities() {
      super(Factor.SEMIRING, Values.factors());
    }
  }

  @Group
  class LinearLogic extends SemiringLaws<Bang> {
    LinearLogic() {
      super(Bang.SEMIRING, Arbitraries.of(Bang.class));
    }
  }

  @Group
  class SecurityLevels extends SemiringLaws<Level> {
    SecurityLevels() {
      super(Level.SEMIRING, Arbitraries.of(Level.class));
    }
  }

  @Group
  class CombinedGrades extends SemiringLaws<Grade<?>> {
    CombinedGrades() {
      super(new Combined(), Values.grades());
    }
  }

  /** The operations of {@link Grade}, seen as one semiring. */
  private record Combined() implements Semiring<Grade<?>> {
    @Override
    public Grade<?> zero() {
      return Values.all(
          Grade.of(Never.class),
          Grade.of(Secret.class),
          Grade.sensitivity(0),
          Grade.of(Level.SEMIRING, Level.CLASSIFIED));
    }

    @Override
    public Grade<?> one() {
      return Values.all(Grade.of(Once.class), Grade.sensitivity(1));
    }

    @Override
    public Grade<?> unrestricted() {
      return Grade.unrestricted();
    }

    @Override
    public Grade<?> plus(Grade<?> left, Grade<?> right) {
      return left.plus(right);
    }

    @Override
    public Grade<?> times(Grade<?> left, Grade<?> right) {
      return left.times(right);
    }

    @Override
    public boolean allows(Grade<?> grade, Grade<?> use) {
      return grade.allows(use);
    }

    @Override
    public Optional<Grade<?>> meet(Grade<?> left, Grade<?> right) {
      return left.meet(right).map(meet -> meet);
    }

    @Override
    public Optional<Grade<?>> afterOneUse(Grade<?> grade) {
      return grade.afterOneUse().map(left -> left);
    }
  }
}

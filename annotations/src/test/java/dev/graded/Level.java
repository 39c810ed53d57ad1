package dev.graded;

import dev.graded.grade.Semiring;
import java.util.Optional;

/** A three-point security lattice, defined through the public interface alone. */
enum Level {
  OPEN,
  INTERNAL,
  CLASSIFIED;

  static final Semiring<Level> SEMIRING = new Lattice();

  private record Lattice() implements Semiring<Level> {
    @Override
    public Level zero() {
      return CLASSIFIED;
    }

    @Override
    public Level one() {
      return OPEN;
    }

    @Override
    public Level unrestricted() {
      return OPEN;
    }

    @Override
    public Level plus(Level left, Level right) {
      return allows(left, right) ? left : right;
    }

    @Override
    public Level times(Level left, Level right) {
      return allows(left, right) ? right : left;
    }

    @Override
    public boolean allows(Level grade, Level use) {
      return grade.compareTo(use) <= 0;
    }

    @Override
    public Optional<Level> meet(Level left, Level right) {
      return Optional.of(times(left, right));
    }

    @Override
    public Optional<Level> afterOneUse(Level grade) {
      return Optional.of(grade).filter(OPEN::equals);
    }
  }
}

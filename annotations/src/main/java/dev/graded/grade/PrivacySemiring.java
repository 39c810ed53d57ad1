package dev.graded.grade;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Tracks who may see a value. */
final class PrivacySemiring implements Semiring<Privacy> {
  @Override
  public Privacy zero() {
    return new Privacy(true, Set.of());
  }

  @Override
  public Privacy one() {
    return new Privacy(false, Set.of());
  }

  @Override
  public Privacy unrestricted() {
    return one();
  }

  @Override
  public Privacy plus(Privacy left, Privacy right) {
    if (left.all() || right.all()) {
      return left.all() ? right : left;
    }
    Set<String> shared = new HashSet<>(left.labels());
    shared.retainAll(right.labels());
    return new Privacy(false, shared);
  }

  @Override
  public Privacy times(Privacy left, Privacy right) {
    Set<String> union = new HashSet<>(left.labels());
    union.addAll(right.labels());
    return new Privacy(left.all() || right.all(), union);
  }

  @Override
  public boolean allows(Privacy grade, Privacy use) {
    return use.all() || (!grade.all() && use.labels().containsAll(grade.labels()));
  }

  @Override
  public Optional<Privacy> meet(Privacy left, Privacy right) {
    return Optional.of(times(left, right));
  }

  @Override
  public Optional<Privacy> afterOneUse(Privacy grade) {
    return allows(grade, one()) ? Optional.of(grade) : Optional.empty();
  }
}

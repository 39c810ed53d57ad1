package dev.graded.grade;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** A set of privacy labels, or all of them. */
public record Privacy(boolean all, Set<String> labels) {
  /** Label sets, in which a grade allows the uses that are at least as secret. */
  public static final Semiring<Privacy> SEMIRING = new PrivacySemiring();

  /** Keeps a sorted copy of the labels, or none where {@code all} makes them redundant. */
  public Privacy {
    labels = all ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(labels));
  }

  @Override
  public String toString() {
    return all ? "{all labels}" : "{" + String.join(", ", labels) + "}";
  }
}

package dev.graded.grade;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A set of privacy labels, or all of them. */
public record Privacy(boolean all, Set<String> labels) {
  /** Label sets, in which a grade allows the uses that are at least as secret. */
  public static final Semiring<Privacy> SEMIRING = new PrivacySemiring();

  /** Keeps a sorted copy of the labels, or none where {@code all} makes them redundant. */
  public Privacy {
    labels = all ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(labels));
  }

  // Written out for the same reason as in Usage.
  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Privacy that && all == that.all && labels.equals(that.labels);
  }

  @Override
  public final int hashCode() {
    return 31 * Boolean.hashCode(all) + labels.hashCode();
  }

  @Override
  public String toString() {
    return all ? "{all labels}" : "{" + String.join(", ", labels) + "}";
  }
}

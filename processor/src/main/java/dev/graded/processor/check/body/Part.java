package dev.graded.processor.check.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values that one variable makes, or one component of them. Parts appear as code reads them.
 */
public final class Part {
  private final Variable origin;
  private final @Nullable Part parent;
  private final String path;
  private final Budget budget;
  private final List<Part> parts = new ArrayList<>(0);

  Part(Variable origin, @Nullable Part parent, String path, Budget budget) {
    this.origin = origin;
    this.parent = parent;
    this.path = path;
    this.budget = budget;
  }

  /** Adds a component, which code reaches by writing {@code accessor} after this part. */
  public Part add(String accessor, Budget inner) {
    Part part = new Part(origin, this, path + accessor, inner);
    parts.add(part);
    return part;
  }

  /** The variable in which the whole is made. */
  public Variable origin() {
    return origin;
  }

  public Ownership ownership() {
    return origin.declaration().ownership();
  }

  /** The accessors that lead here from the whole. */
  public String path() {
    return path;
  }

  public Budget budget() {
    return budget;
  }

  public List<Part> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Whether its parts owe uses in its stead. */
  public boolean isOpened() {
    return !parts.isEmpty();
  }

  /** Whether this is {@code outer} or lies inside it. */
  public boolean isWithin(Part outer) {
    for (Part each = this; each != null; each = each.parent) {
      if (each.equals(outer)) {
        return true;
      }
    }
    return false;
  }
}

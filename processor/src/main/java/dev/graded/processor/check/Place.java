package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A tracked variable or temporary, or a part of one. Parts appear once the code looks inside. */
final class Place {
  enum Ownership {
    OWNED,
    BORROWED,
    /** Read from a field, array or collection, which keeps whatever is owed. */
    SHARED
  }

  final String name;
  final TypeMirror type;
  final Budget budget;
  final Place root;
  final @Nullable Place parent;
  final Ownership ownership;
  final Tree declaration;

  /** How many lambdas and inner classes lie around the declaration. */
  final int depth;

  final Map<Holdings.Part, Place> parts = new LinkedHashMap<>();

  Place(
      String name,
      TypeMirror type,
      Budget budget,
      @Nullable Place parent,
      Ownership ownership,
      Tree declaration,
      int depth) {
    this.name = name;
    this.type = type;
    this.budget = budget;
    this.parent = parent;
    this.root = parent == null ? this : parent.root;
    this.ownership = ownership;
    this.declaration = declaration;
    this.depth = depth;
  }

  /** The tracked parts, over all constructors. */
  Map<Holdings.Part, Place> open(Holdings holdings, Facts facts) {
    if (budget.kind() == Budget.Kind.HOLDER && parts.isEmpty()) {
      for (Holdings.Part part : holdings.parts(type)) {
        Budget inner = holdings.budget(part.type(), part.linear() ? Marks.ONCE : null, facts);
        if (inner != null
            && parts.keySet().stream()
                .noneMatch(
                    other ->
                        other.constructor().equals(part.constructor())
                            && other.name().equals(part.name()))) {
          parts.put(
              part,
              new Place(
                  part.name().isEmpty() ? name : name + "." + part.name() + "()",
                  part.type(),
                  inner,
                  this,
                  ownership,
                  declaration,
                  depth));
        }
      }
    }
    return parts;
  }

  boolean within(Place other) {
    return equals(other) || (parent != null && parent.within(other));
  }
}

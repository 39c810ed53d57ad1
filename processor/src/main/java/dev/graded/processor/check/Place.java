package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A tracked variable or temporary, or a part of one. Parts appear once the code looks inside. */
final class Place {
  enum Ownership {
    OWNED,
    BORROWED,
    /** Read from a field, array or collection, which keeps whatever is owed. */
    SHARED,
    /** A variable whose value is shared. It is owned, unless the code does nothing but look. */
    KEPT
  }

  final String name;
  final TypeMirror type;
  final Budget budget;
  final Place root;
  final Tree declaration;

  /** How many lambdas and inner classes lie around the declaration. */
  final int depth;

  final Map<Holdings.Part, Place> parts = new LinkedHashMap<>();

  /** How many assignments to this variable the code has had so far. */
  int assignments;

  /** The place and its parts have the numbers from {@code slot} up to {@code slotsEnd}. */
  int slot;

  int slotsEnd;

  private final @Nullable Place parent;
  private final Set<String> aliases = new LinkedHashSet<>();
  private Ownership ownership;
  private boolean open;
  private boolean looked;
  private int spendings;
  private @Nullable Place origin;

  Place(String name, TypeMirror type, Budget budget, Ownership ownership, Tree at, int depth) {
    this.name = name;
    this.type = type;
    this.budget = budget;
    this.parent = null;
    this.root = this;
    this.ownership = ownership;
    this.declaration = at;
    this.depth = depth;
  }

  private Place(Place parent, Holdings.Part part, Budget budget) {
    this.name = part.name().isEmpty() ? parent.name : parent.name + "." + part.name() + "()";
    this.type = part.type();
    this.budget = budget;
    this.parent = parent;
    this.root = parent.root;
    this.ownership = parent.ownership;
    this.declaration = parent.declaration;
    this.depth = parent.depth;
  }

  Ownership ownership() {
    if (root.ownership == Ownership.KEPT) {
      return root.looked && root.spendings == 0 ? Ownership.SHARED : Ownership.OWNED;
    }
    return root.ownership;
  }

  /** Says of a variable that is not borrowed whether its values stay where they came from. */
  void keptElsewhere(boolean kept) {
    if (ownership == Ownership.OWNED || ownership == Ownership.KEPT) {
      ownership = kept ? Ownership.KEPT : Ownership.OWNED;
    }
  }

  /** Whether the value is in a field or collection too. */
  boolean staysElsewhere() {
    return root.ownership == Ownership.SHARED || root.ownership == Ownership.KEPT;
  }

  void note(Event event) {
    root.looked |= event.isFree();
    root.spendings += event.spends() ? 1 : 0;
    if (root.origin != null) {
      root.origin.note(event);
    }
  }

  /** The move from {@code other} into this variable spends it only if this one is ever spent. */
  void standFor(Place other) {
    origin = other;
    for (Place each = other; each != null; each = each.root.origin) {
      each.root.spendings--;
    }
  }

  /** Makes a variable another name for something borrowed. */
  void borrowFrom(String lender) {
    ownership = Ownership.BORROWED;
    alias(lender);
  }

  void alias(String other) {
    aliases.add(other);
  }

  /** The tracked parts, over all constructors. */
  Map<Holdings.Part, Place> open(Holdings holdings, Facts facts) {
    if (budget.kind() == Budget.Kind.HOLDER && !open) {
      open = true;
      for (Holdings.Part part : holdings.parts(type)) {
        Budget inner = holdings.budget(part.type(), part.linear() ? Marks.ONCE : null, facts);
        if (inner != null) {
          parts.put(part, new Place(this, part, inner));
        }
      }
    }
    return parts;
  }

  /** Gives this place and its parts the next slots. */
  void number(List<Place> slots) {
    slot = slots.size();
    slots.add(this);
    for (Place part : parts.values()) {
      part.number(slots);
    }
    slotsEnd = slots.size();
  }

  /** The name, and the names under which the code may know it. */
  String title() {
    List<String> others = otherNames().filter(other -> !other.equals(name)).limit(3).toList();
    return others.isEmpty() ? name : name + " (also called " + String.join(", ", others) + ")";
  }

  private Stream<String> otherNames() {
    if (parent == null || !aliases.isEmpty()) {
      return aliases.stream();
    }
    String accessor = name.substring(parent.name.length());
    return parent.otherNames().map(other -> other + accessor);
  }
}

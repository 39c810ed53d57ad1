package dev.graded.processor.check.solve;

import dev.graded.processor.check.body.Link;
import dev.graded.processor.check.body.Route;
import dev.graded.processor.check.body.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that stand for one value, in the order in which they got it. */
final class Names {
  private final List<Name> all;

  private Names(List<Name> all) {
    this.all = all;
  }

  static Names of(Variable variable) {
    return new Names(List.of(new Name(variable, Link.SAME, false, true, Route.WHOLE)));
  }

  List<Name> all() {
    return all;
  }

  @Nullable Name find(Variable variable) {
    for (int i = all.size() - 1; i >= 0; i--) {
      if (all.get(i).variable().equals(variable)) {
        return all.get(i);
      }
    }
    return null;
  }

  /** These names, with the variable's replaced by {@code name}. */
  Names with(Variable variable, @Nullable Name name) {
    List<Name> others = new ArrayList<>(all.size() + 1);
    for (Name each : all) {
      if (!each.variable().equals(variable)) {
        others.add(each);
      }
    }
    if (name != null) {
      others.add(name);
    }
    return new Names(others);
  }

  /** The names that lie inside fewer than {@code scope} scopes. */
  Names outside(int scope) {
    List<Name> others = new ArrayList<>(all.size());
    for (Name each : all) {
      if (each.variable().scope() < scope) {
        others.add(each);
      }
    }
    return new Names(others);
  }

  /** The names that have another link. It is this object if all have. */
  Names without(Link link) {
    List<Name> others = new ArrayList<>(all);
    return others.removeIf(each -> each.link() == link) ? new Names(others) : this;
  }

  int deepestScope() {
    int deepest = -1;
    for (Name each : all) {
      deepest = Math.max(deepest, each.variable().scope());
    }
    return deepest;
  }

  /** Whether the value can still be ended. */
  boolean holdIt() {
    for (Name each : all) {
      if (each.holds()) {
        return true;
      }
    }
    return false;
  }

  /** The variable that took the value into its care last. */
  @Nullable Variable owner() {
    Variable enclosing = null;
    for (int i = all.size() - 1; i >= 0; i--) {
      Name name = all.get(i);
      if (name.holds()
          && name.variable().isOwner()
          && (name.link() != Link.HOLDS || name.variable().kind() == Variable.Kind.FIELD)) {
        if ((name.link() != Link.ENCLOSES && name.link() != Link.MAY_ENCLOSE)
            || name.variable().kind() == Variable.Kind.FIELD) {
          return name.variable();
        }
        enclosing = enclosing == null ? name.variable() : enclosing;
      }
    }
    return enclosing;
  }

  boolean matches(Names other) {
    if (all.size() != other.all.size()) {
      return false;
    }
    for (int i = 0; i < all.size(); i++) {
      if (!all.get(i).matches(other.all.get(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * The names on either path, sure only if on both. It is this object if the other adds nothing.
   */
  Names join(Names other) {
    if (matches(other)) {
      return this;
    }
    List<Name> both = new ArrayList<>();
    for (Name mine : all) {
      Name theirs = other.find(mine.variable());
      both.add(theirs != null && mine.matches(theirs) ? mine : unsure(mine, theirs));
    }
    for (Name theirs : other.all) {
      if (find(theirs.variable()) == null) {
        both.add(unsure(theirs, null));
      }
    }
    Names joined = new Names(both);
    return matches(joined) ? this : joined;
  }

  private static Name unsure(Name name, @Nullable Name other) {
    return new Name(
        name.variable(),
        name.link(),
        name.loose(),
        false,
        other == null ? name.route() : name.route().join(other.route()));
  }
}

package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the type parameters that are not elements, in every declaration at once. */
final class FixedParameters {
  /**
   * Why a parameter is fixed.
   *
   * @param why empty where the user has said so
   * @param listable the container that fixes it, if {@code through} could list that
   */
  record Reason(String why, Optional<String> listable) {}

  /** A component, and the declaration that it is part of. */
  private record Owner(String declaration, Declaration.Component component) {}

  private final Subject subject;
  private final Map<String, Map<Integer, Reason>> reasons = new HashMap<>();
  private final Deque<String> pending;

  /** For each declaration, those that mention it and so depend on what it fixes. */
  private final Map<String, Set<String>> users = new HashMap<>();

  FixedParameters(Subject subject) {
    this.subject = subject;
    subject
        .declarations()
        .forEach(
            (name, declaration) ->
                declaration
                    .pinned()
                    .forEach(
                        (position, pin) ->
                            of(name).put(position, new Reason(why(pin), Optional.empty()))));
    pending = new ArrayDeque<>(subject.declarations().keySet());
    while (!pending.isEmpty()) {
      String name = pending.remove();
      for (Declaration.Constructor constructor : subject.declaration(name).constructors()) {
        for (Declaration.Component component : constructor.components()) {
          scan(new Owner(name, component), component.form());
        }
      }
    }
  }

  Map<Integer, Reason> of(String declaration) {
    return reasons.computeIfAbsent(declaration, name -> new TreeMap<>());
  }

  private static String why(Declaration.Pin pin) {
    return switch (pin) {
      case STATED -> "";
      case INDEX -> "an index, for which a constructor puts in a type of its own";
      case IN_A_BOUND -> "bounded by a constructor, or part of a bound";
      case IN_A_CLASS -> "held by a constructor that cannot be taken apart";
    };
  }

  private void scan(Owner owner, TypeForm form) {
    if (form instanceof TypeForm.Unopened unopened && unopened.listable().isPresent()) {
      fix(owner, form, "inside a container that is not listed", unopened.listable());
    } else if (form instanceof TypeForm.Constant
        || form instanceof TypeForm.Reusable
        || form instanceof TypeForm.Resource
        || form instanceof TypeForm.Unopened) {
      fix(
          owner,
          form,
          "in a map key, in an array or inside a type that cannot be opened",
          Optional.empty());
    } else if (form instanceof TypeForm.Mention mention) {
      users
          .computeIfAbsent(mention.declaration(), name -> new LinkedHashSet<>())
          .add(owner.declaration());
      for (Map.Entry<Integer, Reason> fixed : new TreeMap<>(of(mention.declaration())).entrySet()) {
        String callee = subject.declaration(mention.declaration()).type().simpleName();
        fix(
            owner,
            mention.parts().get(fixed.getKey()),
            "passed to a type parameter that is fixed in " + callee,
            fixed.getValue().listable());
      }
    }
    for (TypeForm part : form.parts()) {
      scan(owner, part);
    }
  }

  private void fix(Owner owner, TypeForm form, String why, Optional<String> listable) {
    for (int position : form.parameters(new TreeSet<>())) {
      if (!of(owner.declaration()).containsKey(position)) {
        String place =
            ": component "
                + owner.component().name()
                + " has the type "
                + owner.component().type().text();
        of(owner.declaration()).put(position, new Reason(why + place, listable));
        pending.addAll(users.getOrDefault(owner.declaration(), Set.of()));
      }
    }
  }
}

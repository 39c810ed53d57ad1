package dev.graded.processor.derive;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.Subject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the type parameters that are not elements, in every declaration at once. */
final class FixedParameters {
  private static final String PINNED = "passed to a type parameter that is fixed";

  /** For each declaration, why each fixed parameter is; empty where the user has said so. */
  private final Map<String, Map<Integer, String>> reasons = new HashMap<>();

  private final Deque<String> pending;

  /** For each declaration, those that mention it and so depend on what it fixes. */
  private final Map<String, Set<String>> users = new HashMap<>();

  FixedParameters(Subject subject) {
    subject
        .declarations()
        .forEach(
            (name, declaration) ->
                declaration
                    .pinned()
                    .forEach((position, pin) -> of(name).put(position, reason(pin))));
    pending = new ArrayDeque<>(subject.declarations().keySet());
    while (!pending.isEmpty()) {
      String name = pending.remove();
      subject.declaration(name).forms().forEach(form -> scan(name, form));
    }
  }

  Map<Integer, String> of(String declaration) {
    return reasons.computeIfAbsent(declaration, name -> new TreeMap<>());
  }

  private static String reason(Declaration.Pin pin) {
    return switch (pin) {
      case STATED -> "";
      case INDEX -> "an index, for which a constructor puts in a type of its own";
      case IN_A_BOUND -> "bounded by a constructor, or part of a bound";
      case IN_A_CLASS -> "held by a constructor that cannot be taken apart";
    };
  }

  private void scan(String owner, Form form) {
    if (form instanceof Form.Constant
        || form instanceof Form.Reusable
        || form instanceof Form.Resource
        || form instanceof Form.Unopened) {
      fix(owner, form, "in a map key, in an array or inside a type that cannot be opened");
    } else if (form instanceof Form.Mention mention) {
      users.computeIfAbsent(mention.declaration(), name -> new LinkedHashSet<>()).add(owner);
      List.copyOf(of(mention.declaration()).keySet())
          .forEach(position -> fix(owner, mention.parts().get(position), PINNED));
    }
    form.parts().forEach(part -> scan(owner, part));
  }

  private void fix(String owner, Form form, String reason) {
    for (int position : form.parameters(new TreeSet<>())) {
      if (of(owner).putIfAbsent(position, reason) == null) {
        pending.addAll(users.getOrDefault(owner, Set.of()));
      }
    }
  }
}

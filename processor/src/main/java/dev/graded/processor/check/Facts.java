package dev.graded.processor.check;

import dev.graded.grade.Grade;
import dev.graded.grade.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requirements that a body may assume, and what follows from them. */
record Facts(List<Requirement> assumed) {
  static final Facts NONE = new Facts(List.of());

  Facts and(List<Requirement> more) {
    return more.isEmpty()
        ? this
        : new Facts(Stream.concat(assumed.stream(), more.stream()).toList());
  }

  boolean entail(Term use, Term grade) {
    return new Search().entails(use, grade);
  }

  /** The counts that a grade is known to allow, or null if there are none. */
  @Nullable Usage counts(Term grade) {
    return new Search().counts(grade);
  }

  /** The most uses that a grade may turn out to allow. */
  Usage ceiling(Term grade) {
    if (grade instanceof Term.Known known) {
      return Budget.counts(known.grade());
    }
    Usage ceiling = Marks.ANY;
    for (Requirement fact : assumed) {
      if (fact.grade() instanceof Term.Known known
          && entail(/* use= */ grade, /* grade= */ fact.use())) {
        ceiling = Usage.SEMIRING.meet(ceiling, Budget.counts(known.grade())).orElse(ceiling);
      }
    }
    return ceiling;
  }

  /** A search for a proof. Each goal is tried once, so circular facts end. */
  private final class Search {
    private final Map<Requirement, Boolean> goals = new HashMap<>();

    boolean entails(Term use, Term grade) {
      if (use instanceof Term.Unknown || grade instanceof Term.Unknown || use.equals(grade)) {
        return true;
      }
      if (grade instanceof Term.Known known) {
        if (use instanceof Term.Known needed) {
          return known.grade().allows(needed.grade());
        }
        if (known.grade().equals(Grade.unrestricted())) {
          return true;
        }
      }
      Requirement goal = new Requirement(use, grade);
      Boolean earlier = goals.putIfAbsent(goal, false);
      if (earlier != null) {
        return earlier;
      }
      boolean proved = byParts(use, grade) || byFacts(use, grade);
      goals.put(goal, proved);
      return proved;
    }

    private boolean byParts(Term use, Term grade) {
      if (grade instanceof Term.Compound meet && meet.operator() == Term.Operator.MEET) {
        return entails(use, meet.left()) && entails(use, meet.right());
      }
      if (!(use instanceof Term.Compound a)) {
        return false;
      }
      if (a.operator() == Term.Operator.MEET) {
        return entails(a.left(), grade) || entails(a.right(), grade);
      }
      return grade instanceof Term.Compound b
          && a.operator() == b.operator()
          && ((entails(a.left(), b.left()) && entails(a.right(), b.right()))
              || (entails(a.left(), b.right()) && entails(a.right(), b.left())));
    }

    private boolean byFacts(Term use, Term grade) {
      for (Requirement fact : assumed) {
        if (entails(fact.grade(), grade) && entails(use, fact.use())) {
          return true;
        }
      }
      Usage counts = use instanceof Term.Known ? counts(grade) : null;
      return counts != null && entails(use, Term.count(counts));
    }

    // A grade that allows two counts allows every count between them.
    @Nullable Usage counts(Term grade) {
      if (grade instanceof Term.Compound meet && meet.operator() == Term.Operator.MEET) {
        Usage left = counts(meet.left());
        Usage right = counts(meet.right());
        return left == null || right == null ? null : Usage.SEMIRING.meet(left, right).orElse(null);
      }
      if (grade instanceof Term.Known known) {
        return Budget.counts(known.grade());
      }
      Usage hull = null;
      for (Requirement fact : assumed) {
        if (fact.use() instanceof Term.Known known && entails(fact.grade(), grade)) {
          Usage uses = known.grade().valueIn(Usage.SEMIRING);
          if (known.grade().allows(Term.count(uses).grade())) {
            hull =
                hull == null
                    ? uses
                    : new Usage(Math.min(hull.min(), uses.min()), Math.max(hull.max(), uses.max()));
          }
        }
      }
      return hull;
    }
  }
}

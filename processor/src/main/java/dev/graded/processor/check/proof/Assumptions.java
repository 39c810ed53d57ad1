package dev.graded.processor.check.proof;

import dev.graded.grade.Grade;
import dev.graded.grade.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requirements that a body may assume, and what follows from them. */
public final class Assumptions {
  public static final Assumptions NONE = new Assumptions(List.of());

  /** A search that has tried this many goals gives up, so no requirement can stall a build. */
  private static final int MOST_GOALS = 2_000;

  private final List<Requirement> assumed;

  private Assumptions(List<Requirement> assumed) {
    this.assumed = assumed;
  }

  public Assumptions and(List<Requirement> more) {
    return more.isEmpty()
        ? this
        : new Assumptions(Stream.concat(assumed.stream(), more.stream()).toList());
  }

  public boolean entail(Term use, Term grade) {
    return new Search().entails(use, grade);
  }

  /** The counts that a grade is known to allow, labels aside, or null if there are none. */
  public @Nullable Usage counts(Term grade) {
    Usage plain = new Search().plainCounts(grade);
    if (grade instanceof Term.Compound meet && meet.operator() == Term.Operator.MEET) {
      return hull(plain, combine(meet.operator(), counts(meet.left()), counts(meet.right())));
    }
    return grade instanceof Term.Known known ? known.counts() : plain;
  }

  /** The uses that a grade may turn out to allow, at the most. */
  public Usage ceiling(Term grade) {
    if (grade instanceof Term.Known known) {
      return known.counts();
    }
    List<Usage> limits = new ArrayList<>();
    if (grade instanceof Term.Compound meet) {
      limits.addAll(List.of(ceiling(meet.left()), ceiling(meet.right())));
    }
    for (Requirement fact : assumed) {
      if (fact.grade() instanceof Term.Known known
          && entail(/* use= */ grade, /* grade= */ fact.use())) {
        limits.add(known.counts());
      }
    }
    return limits.stream()
        .reduce(Usage.SEMIRING.unrestricted(), (a, b) -> Usage.SEMIRING.meet(a, b).orElse(a));
  }

  // A grade that allows two counts allows every count between them.
  private static @Nullable Usage hull(@Nullable Usage a, @Nullable Usage b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return new Usage(Math.min(a.min(), b.min()), Math.max(a.max(), b.max()));
  }

  private static @Nullable Usage combine(
      Term.Operator operator, @Nullable Usage a, @Nullable Usage b) {
    if (a == null || b == null) {
      return null;
    }
    return switch (operator) {
      case PLUS -> Usage.SEMIRING.plus(a, b);
      case TIMES -> Usage.SEMIRING.times(a, b);
      case MEET -> Usage.SEMIRING.meet(a, b).orElse(null);
    };
  }

  /** A search for a proof. Each goal is tried once, so circular facts end. */
  private final class Search {
    private final Map<Requirement, Boolean> goals = new HashMap<>();
    private final Map<Term, Optional<Usage>> counts = new HashMap<>();
    private final Map<Term, Optional<Polynomial>> polynomials = new HashMap<>();

    boolean entails(Term use, Term grade) {
      if (use instanceof Term.Unknown || grade instanceof Term.Unknown) {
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
      if (use.equals(grade)) {
        return true;
      }
      Requirement goal = new Requirement(use, grade);
      Boolean earlier = goals.putIfAbsent(goal, false);
      if (earlier != null || goals.size() > MOST_GOALS) {
        return earlier != null && earlier;
      }
      boolean proved = byAlgebra(use, grade) || byParts(use, grade) || byAssumption(use, grade);
      goals.put(goal, proved);
      return proved;
    }

    private boolean byAlgebra(Term use, Term grade) {
      if (!(use instanceof Term.Compound || grade instanceof Term.Compound)) {
        return false;
      }
      Optional<Polynomial> needed = polynomials.computeIfAbsent(use, Polynomial::of);
      Optional<Polynomial> given = polynomials.computeIfAbsent(grade, Polynomial::of);
      return needed.isPresent() && given.isPresent() && given.get().allows(needed.get());
    }

    private boolean byParts(Term use, Term grade) {
      if (grade instanceof Term.Compound meet
          && meet.operator() == Term.Operator.MEET
          && entails(use, meet.left())
          && entails(use, meet.right())) {
        return true;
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

    private boolean byAssumption(Term use, Term grade) {
      for (Requirement fact : assumed) {
        if (entails(fact.grade(), grade) && entails(use, fact.use())) {
          return true;
        }
      }
      Usage allowed = use instanceof Term.Known ? plainCounts(grade) : null;
      return allowed != null && entails(use, Term.count(allowed));
    }

    /** The counts of uses with no clearance that a grade is known to allow. */
    @Nullable Usage plainCounts(Term grade) {
      if (grade instanceof Term.Known known) {
        return Stream.of(known.counts(), Usage.SEMIRING.zero())
            .filter(uses -> known.grade().allows(Term.count(uses).grade()))
            .findFirst()
            .orElse(null);
      }
      Optional<Usage> earlier = counts.putIfAbsent(grade, Optional.empty());
      if (earlier != null) {
        return earlier.orElse(null);
      }
      Usage all =
          grade instanceof Term.Compound both
              ? combine(both.operator(), plainCounts(both.left()), plainCounts(both.right()))
              : null;
      for (Requirement fact : assumed) {
        if (entails(fact.grade(), grade)) {
          all = hull(all, plainCounts(fact.use()));
        }
      }
      counts.put(grade, Optional.ofNullable(all));
      return all;
    }
  }
}

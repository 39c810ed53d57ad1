package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.contract.Secrecy;
import dev.graded.processor.check.contract.Summaries;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.proof.Assumptions;
import dev.graded.processor.check.rules.Analysis;
import dev.graded.processor.check.rules.ClassCode;
import dev.graded.processor.check.rules.ClassFields;
import dev.graded.processor.check.rules.Probe;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Sends members through the rules and the solver, each with the summaries of what it calls. */
public final class Inference {
  private final Catalog catalog;
  private final Program program;
  private final Fixpoint fixpoint = new Fixpoint();
  private final IdentityHashMap<Member, Map<Probe, Solved>> members = new IdentityHashMap<>();
  private final Map<TypeElement, OfClass> classes = new HashMap<>();
  private final @Nullable WholeProgram whole;

  public Inference(Catalog catalog, Program program) {
    this.catalog = catalog;
    this.program = program;
    this.whole = catalog.isAudit() ? new WholeProgram(catalog, program, fixpoint, this) : null;
  }

  /** A member as strict code; null if the checker has failed on it. */
  public @Nullable Analysis analysis(Member member) {
    Solved fact = fact(member, Probe.NONE);
    fixpoint.read(fact);
    return fact.analysis;
  }

  public ClassCode code(TypeElement type) {
    return classes.computeIfAbsent(type, OfClass::new);
  }

  /** Null outside the audit. */
  public @Nullable Inferences inferences() {
    return whole;
  }

  private Solved fact(Member member, Probe probe) {
    return members
        .computeIfAbsent(member, key -> new HashMap<>(2))
        .computeIfAbsent(probe, key -> new Solved(member, probe));
  }

  @Nullable Summary summary(@Nullable Member member, int argument) {
    return member == null ? null : fixpoint.read(fact(member, probe(member, argument))).summary;
  }

  Secrecy secrecy(Member member) {
    return fixpoint.read(fact(member, Probe.SECRETS)).secrecy;
  }

  /** A parameter of a resource's type is followed anyway. */
  private Probe probe(Member member, int argument) {
    if (argument == Summaries.NO_ARGUMENT
        || !(member.declared() instanceof ExecutableElement method)
        || method.getParameters().isEmpty()) {
      return Probe.NONE;
    }
    int position = Math.min(argument, method.getParameters().size() - 1);
    return catalog.budgets(true).of(method.getParameters().get(position).asType(), Assumptions.NONE)
            != null
        ? Probe.NONE
        : new Probe(position, false);
  }

  /** What was learnt of a member; nothing if the checker has failed on it. */
  private record Learnt(@Nullable Summary summary, Secrecy secrecy) {}

  private final class Solved extends Fixpoint.Fact<Learnt> {
    private final Member member;
    private final Probe probe;
    private @Nullable Analysis analysis;

    Solved(Member member, Probe probe) {
      super(new Learnt(Summary.PENDING, Secrecy.NONE));
      this.member = member;
      this.probe = probe;
    }

    @Override
    Learnt compute() {
      try {
        Analysis solved = Analysis.of(member, catalog, code(member.owner()), true, probe);
        analysis = probe.equals(Probe.NONE) ? solved : null;
        Summariser summariser = new Summariser(solved);
        return probe.secrets()
            ? new Learnt(Summary.PENDING, summariser.secrecy())
            : new Learnt(summariser.summary(), Secrecy.NONE);
      } catch (RuntimeException | AssertionError | StackOverflowError failure) {
        analysis = null;
        program.failed(member, failure);
        return new Learnt(null, Secrecy.NONE);
      }
    }

    @Override
    boolean isSame(Learnt one, Learnt other) {
      return one.equals(other)
          && (probe.secrets() || one.summary == null || !one.summary.isPending());
    }
  }

  private final class OfClass implements ClassCode {
    private final TypeElement type;
    private final ClassFields fields;
    private final Filled initialized = new Filled(false);
    private final Filled constructed = new Filled(true);

    OfClass(TypeElement type) {
      this.type = type;
      this.fields = new ClassFields(catalog, type, () -> program.members(type));
    }

    @Override
    public @Nullable Summary of(ExecutableElement method, int argument) {
      return summary(program.method(method), argument);
    }

    @Override
    public @Nullable Inferences inferences() {
      return whole;
    }

    @Override
    public ClassFields fields() {
      return fields;
    }

    @Override
    public Set<Element> initialized() {
      return fixpoint.read(initialized);
    }

    @Override
    public Set<Element> constructed() {
      return fixpoint.read(constructed);
    }

    /** The fields that hold something owed after the initializers, or after some constructor. */
    private final class Filled extends Fixpoint.Fact<Set<Element>> {
      private final boolean byConstructors;

      Filled(boolean byConstructors) {
        super(Set.of());
        this.byConstructors = byConstructors;
      }

      @Override
      Set<Element> compute() {
        Set<Element> filled = new HashSet<>();
        for (Member member : program.members(type)) {
          boolean wanted =
              member.constructs()
                  && !member.isStatic()
                  && (member.declared() instanceof ExecutableElement) == byConstructors
                  && !(member.declared() instanceof VariableElement field
                      && !fields.followed().contains(field));
          Summary summary = wanted ? summary(member, NO_ARGUMENT) : null;
          if (summary != null && !summary.isPending()) {
            for (Element field : byConstructors ? fields.followed() : summary.fields().assigned()) {
              if (!summary.fields().emptied().contains(field)) {
                filled.add(field);
              } else if (!byConstructors) {
                filled.remove(field);
              }
            }
          }
        }
        return filled;
      }
    }
  }
}

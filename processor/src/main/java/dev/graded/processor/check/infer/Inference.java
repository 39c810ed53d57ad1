package dev.graded.processor.check.infer;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Summary;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.rules.Analysis;
import dev.graded.processor.check.rules.ClassCode;
import dev.graded.processor.check.rules.ClassFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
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
  private final Map<Member, OfMember> members = new IdentityHashMap<>();
  private final Map<TypeElement, OfClass> classes = new HashMap<>();

  public Inference(Catalog catalog, Program program) {
    this.catalog = catalog;
    this.program = program;
  }

  /** A member as strict code; null if the checker has failed on it. */
  public @Nullable Analysis analysis(Member member) {
    OfMember fact = fact(member);
    fixpoint.read(fact);
    return fact.analysis;
  }

  public ClassCode code(TypeElement type) {
    return classes.computeIfAbsent(type, OfClass::new);
  }

  private OfMember fact(Member member) {
    return members.computeIfAbsent(member, OfMember::new);
  }

  private @Nullable Summary summary(@Nullable Member member) {
    return member == null ? null : fixpoint.read(fact(member)).orElse(null);
  }

  private final class OfMember extends Fixpoint.Fact<Optional<Summary>> {
    private final Member member;
    private @Nullable Analysis analysis;

    OfMember(Member member) {
      super(Optional.of(Summary.PENDING));
      this.member = member;
    }

    @Override
    Optional<Summary> compute() {
      try {
        analysis = Analysis.of(member, catalog, code(member.owner()), true);
        return Optional.of(new Summariser(analysis).summary());
      } catch (RuntimeException | AssertionError | StackOverflowError failure) {
        analysis = null;
        program.failed(member, failure);
        return Optional.empty();
      }
    }

    @Override
    boolean isSame(Optional<Summary> one, Optional<Summary> other) {
      return one.equals(other) && one.filter(Summary::isPending).isEmpty();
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
    public @Nullable Summary of(ExecutableElement method) {
      return summary(program.method(method));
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
          Summary summary = wanted ? summary(member) : null;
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

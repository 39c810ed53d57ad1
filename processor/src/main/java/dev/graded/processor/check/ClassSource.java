package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Budget;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Budgets;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.lower.Lowering;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.TreeSite;
import dev.graded.processor.check.proof.Assumptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The members of one class, each lowered once, when it is first asked for. */
final class ClassSource {
  final TypeElement type;
  final ClassTree tree;
  final Source source;
  final MemberFilter filter;
  private final Catalog catalog;
  private final boolean strict;
  private final Map<Tree, Optional<Member>> lowered = new HashMap<>();
  private final Map<Element, Tree> declarations = new HashMap<>();
  private final Map<Tree, Throwable> failures = new HashMap<>();
  private @Nullable List<Member> members;

  ClassSource(Source source, Catalog catalog, TypeElement type, ClassTree tree, boolean strict) {
    this.type = type;
    this.tree = tree;
    this.source = source;
    this.catalog = catalog;
    this.strict = strict;
    this.filter = new MemberFilter(source, catalog);
  }

  boolean isStrict() {
    return strict;
  }

  boolean isStrict(Tree member) {
    return strict
        || (source.declared(member) instanceof ExecutableElement method
            && Annotated.strict(method));
  }

  /** The tree of a field or method of this class. */
  @Nullable Tree declaration(Element element) {
    // Asked for one by one, javac would search the whole class for each.
    if (declarations.isEmpty()) {
      for (Tree member : tree.getMembers()) {
        Optional.ofNullable(source.declared(member))
            .ifPresent(declared -> declarations.put(declared, member));
      }
    }
    return declarations.get(element);
  }

  /** Null if it has no code, if javac has found an error in it, or if lowering has failed. */
  @Nullable Member member(Tree member) {
    Optional<Member> known = lowered.get(member);
    if (known == null) {
      known = Optional.empty();
      try {
        if (!(member instanceof ClassTree)) {
          boolean strictly = isStrict(member);
          known =
              Optional.ofNullable(
                  Lowering.lower(source, type, member, name -> isCounted(name, strictly)));
        }
      } catch (RuntimeException | AssertionError | StackOverflowError failure) {
        fail(member, failure);
      }
      lowered.put(member, known);
    }
    return known.orElse(null);
  }

  /** Whether the number of a loop's rounds may matter to what a name stands for. */
  private boolean isCounted(Element name, boolean strictly) {
    if (!strictly && (!(name instanceof VariableElement) || name.getKind() == ElementKind.FIELD)) {
      return false;
    }
    Budgets budgets = catalog.budgets(strictly);
    Budget budget =
        Annotated.borrowed(name)
            ? budgets.borrowed(name.asType(), null, Assumptions.NONE)
            : budgets.of(
                name.asType(),
                name instanceof VariableElement ? Annotated.uses(name) : null,
                Assumptions.NONE);
    return budget != null && !budget.is(Budget.Trait.UNMARKED);
  }

  List<Member> members() {
    if (members == null) {
      members = tree.getMembers().stream().map(this::member).filter(Objects::nonNull).toList();
    }
    return members;
  }

  static Tree treeOf(Member member) {
    return ((TreeSite) member.flow().at()).tree();
  }

  void fail(Tree member, Throwable failure) {
    failures.putIfAbsent(member, failure);
  }

  @Nullable Throwable failure(Tree member) {
    return failures.get(member);
  }
}

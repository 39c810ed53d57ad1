package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.graded.Requires;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.infer.Inference;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.TreeSite;
import dev.graded.processor.check.report.Message;
import dev.graded.processor.check.report.Wording;
import dev.graded.processor.check.rules.Analysis;
import dev.graded.processor.check.rules.FieldDuties;
import dev.graded.processor.check.rules.LockDuties;
import dev.graded.processor.check.rules.Probe;
import dev.graded.processor.check.rules.Translation;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.stores.StoredBoxes;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Takes each member of a class through the pipeline. A failure on one spares the others. */
final class ClassChecker {
  private final ClassSource code;
  private final Source source;
  private final Catalog catalog;
  private final Inference inference;
  private final Diagnostics diagnostics;
  private final Predicate<Tree> isReached;
  private final DeclarationChecks declarations;
  private final Map<Tree, Analysis> strictMembers = new LinkedHashMap<>();

  ClassChecker(
      ClassSource code,
      Catalog catalog,
      Inference inference,
      Diagnostics diagnostics,
      Predicate<Tree> isReached) {
    this.isReached = isReached;
    this.code = code;
    this.source = code.source;
    this.catalog = catalog;
    this.inference = inference;
    this.diagnostics = diagnostics;
    this.declarations = new DeclarationChecks(source, catalog, diagnostics);
  }

  void check() {
    guarded(code.tree, () -> declarations.check(code.tree, code.tree));
    for (Tree member : code.tree.getMembers()) {
      if (!(member instanceof ClassTree) && !source.isSilenced(member)) {
        guarded(member, () -> member(member));
      }
    }
    if (!strictMembers.isEmpty() || (code.isStrict() && hasFields())) {
      guarded(code.tree, this::strictMembers);
    }
  }

  private boolean hasFields() {
    return !inference.code(code.type).fields().followed().isEmpty();
  }

  private void member(Tree tree) {
    boolean strict = code.isStrict(tree);
    if (!(strict && hasFields()) && !code.filter.concerns(tree, strict) && !isReached.test(tree)) {
      return;
    }
    Member member = code.member(tree);
    checkDeclarations(tree, member);
    if (member == null || !hasAllItAssumes(member)) {
      return;
    }
    if (strict) {
      Optional.ofNullable(inference.analysis(member))
          .ifPresent(analysis -> strictMembers.put(tree, analysis));
    } else {
      Analysis analysis =
          Analysis.of(member, catalog, inference.code(code.type), false, Probe.NONE);
      report(tree, analysis, analysis.solution().findings());
    }
    if (StoredBoxes.concern(member, catalog)) {
      new StoredBoxes(source, catalog).check(tree, strict, at -> diagnostics.at(tree, at));
    }
  }

  /** Their findings wait for all of them, which together tell which fields the class owns. */
  private void strictMembers() {
    List<Analysis> all = new ArrayList<>();
    for (Member member : hasFields() ? code.members() : List.<Member>of()) {
      if (code.isStrict(ClassSource.treeOf(member)) || member.constructs()) {
        Optional.ofNullable(inference.analysis(member)).ifPresent(all::add);
      }
    }
    FieldDuties duties =
        new FieldDuties(
            code.type,
            inference.code(code.type),
            all,
            member ->
                source.isSilenced(ClassSource.treeOf(member))
                    || !code.isStrict(ClassSource.treeOf(member)));
    LockDuties locks = new LockDuties(code.type, strictMembers.values());
    strictMembers.forEach(
        (tree, analysis) ->
            guarded(
                tree,
                () ->
                    report(
                        tree,
                        analysis,
                        analysis.solution().findings().stream()
                            .filter(
                                finding ->
                                    duties.stands(finding, analysis)
                                        && locks.stands(finding, analysis))
                            .toList())));
    for (FieldDuties.Breach breach :
        code.isStrict() ? duties.breaches() : List.<FieldDuties.Breach>of()) {
      Tree at = requireNonNull(code.declaration(breach.at()));
      if (!breach.plain() || !source.site(at).suppresses("resource")) {
        diagnostics.report(
            at,
            new Message(source.site(at), breach.misuse(), breach.arguments().toArray())
                .about(breach.fields(), breach.wayOut()));
      }
    }
  }

  private void checkDeclarations(Tree tree, @Nullable Member member) {
    if (member != null) {
      for (Site declaration : member.declarations()) {
        declarations.check(tree, ((TreeSite) declaration).tree());
      }
    } else if (!code.filter.isErroneous(tree)) {
      declarations.check(tree, tree);
      for (Tree parameter :
          tree instanceof MethodTree method ? method.getParameters() : List.<Tree>of()) {
        declarations.check(tree, parameter);
      }
    }
  }

  /** Without all that it assumes, a body would only get errors that follow from that one. */
  private boolean hasAllItAssumes(Member member) {
    return !(member.declared() instanceof ExecutableElement method)
        || method.getAnnotationMirrors().isEmpty()
        || catalog.contract(method).requirements().size()
            == Annotations.strings(method, Requires.class).size();
  }

  private void report(Tree member, Analysis analysis, List<Finding> findings) {
    for (Translation.Objection objection : analysis.translation().objections()) {
      diagnostics.report(
          member, new Message(objection.at(), objection.misuse(), objection.arguments().toArray()));
    }
    for (Message message : Wording.of(analysis.translation().body(), findings)) {
      diagnostics.report(member, message);
    }
  }

  private void guarded(Tree tree, Runnable check) {
    Throwable failure;
    try {
      check.run();
      failure = code.failure(tree);
    } catch (RuntimeException | AssertionError | StackOverflowError thrown) {
      failure = thrown;
    }
    // A class that the class path lacks is javac's to report, if the code needs it at all.
    if (failure != null
        && !failure.getClass().getSimpleName().equals("CompletionFailure")
        && (tree.equals(code.tree) || !code.filter.isErroneous(tree))) {
      Object name = Objects.requireNonNullElse(source.element(tree), "<initializer>");
      diagnostics.failure(tree, name.equals(code.type) ? name : code.type + "." + name, failure);
    }
  }
}

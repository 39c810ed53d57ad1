package dev.graded.processor.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.Requires;
import dev.graded.processor.check.contract.Annotated;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.lower.Lowered;
import dev.graded.processor.check.lower.Lowering;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.report.Message;
import dev.graded.processor.check.report.Wording;
import dev.graded.processor.check.solve.Finding;
import dev.graded.processor.check.stores.StoredBoxes;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Takes each member of a class through the pipeline. A failure on one spares the others. */
final class ClassChecker {
  private final Source source;
  private final Catalog catalog;
  private final Diagnostics diagnostics;
  private final boolean everywhereStrict;
  private final MemberFilter filter;
  private final DeclarationChecks declarations;
  private final StoredBoxes stored;

  ClassChecker(Source source, Catalog catalog, Diagnostics diagnostics, boolean everywhereStrict) {
    this.source = source;
    this.catalog = catalog;
    this.diagnostics = diagnostics;
    this.everywhereStrict = everywhereStrict;
    this.filter = new MemberFilter(source, catalog);
    this.declarations = new DeclarationChecks(source, catalog, diagnostics);
    this.stored = new StoredBoxes(source, catalog);
  }

  void check(ClassTree tree) {
    if (source.isSilenced(tree) || !(source.element(tree) instanceof TypeElement type)) {
      return;
    }
    guarded(tree, type, () -> declarations.check(tree, tree));
    guarded(tree, type, () -> members(tree, type));
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree nested) {
        check(nested);
      }
    }
  }

  private boolean isStrict(Element declaration) {
    for (Element each = declaration; each != null; each = each.getEnclosingElement()) {
      if (everywhereStrict || Annotated.strict(each)) {
        return true;
      }
    }
    return false;
  }

  private void members(ClassTree tree, TypeElement type) {
    boolean strictClass = isStrict(type);
    OwnedFields fields = null;
    Map<Tree, Analysis> strictMembers = new LinkedHashMap<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof ClassTree || source.isSilenced(member)) {
        continue;
      }
      if (strictClass
          || (source.declared(member) instanceof ExecutableElement method
              && Annotated.strict(method))) {
        OwnedFields shared =
            fields == null ? new OwnedFields(source, catalog, filter, type, tree) : fields;
        fields = shared;
        guarded(
            member,
            type,
            () -> {
              if (shared.matters(member) && isSound(member)) {
                Optional.ofNullable(shared.analysis(member))
                    .ifPresent(found -> strictMembers.put(member, found));
              }
              checkStores(member, true);
            });
      } else {
        guarded(
            member,
            type,
            () -> {
              if (filter.concerns(member) && isSound(member)) {
                Analysis analysis =
                    Analysis.of(Lowering.lower(source, catalog, type, member, false, null));
                report(member, analysis, analysis.solution().findings(), false);
                checkStores(member, false);
              }
            });
      }
    }
    if (fields != null) {
      FieldDuties duties = fields.duties();
      strictMembers.forEach(
          (member, analysis) -> {
            List<Finding> findings = new ArrayList<>(analysis.solution().findings());
            findings.removeIf(finding -> !duties.stands(finding, member, analysis));
            guarded(member, type, () -> report(member, analysis, findings, true));
          });
      if (strictClass) {
        duties.check(diagnostics);
      }
    }
  }

  private void checkStores(Tree member, boolean strict) {
    if (stored.concerns(member) && filter.declarations(member).isPresent()) {
      stored.check(member, strict, tree -> diagnostics.at(member, tree));
    }
  }

  /** Checks the declarations in a member, and tells whether its body can be analysed. */
  private boolean isSound(Tree member) {
    Optional<List<Tree>> declared = filter.declarations(member);
    declared.ifPresent(all -> all.forEach(each -> declarations.check(member, each)));
    // Without all that it assumes, a body would only get errors that follow from that one.
    return declared.isPresent()
        && !(source.element(member) instanceof ExecutableElement method
            && catalog.contract(method).requirements().size()
                < Annotations.strings(method, Requires.class).size());
  }

  private void report(Tree member, Analysis analysis, List<Finding> findings, boolean strict) {
    for (Lowered.Objection objection : analysis.lowered().objections()) {
      diagnostics.report(member, objection.at(), objection.misuse(), objection.arguments());
    }
    for (Message message : Wording.of(analysis.lowered().body(), findings, strict)) {
      diagnostics.report(member, message);
    }
  }

  private void guarded(Tree tree, TypeElement type, Runnable check) {
    try {
      check.run();
    } catch (RuntimeException | AssertionError | StackOverflowError failure) {
      // A class that the class path lacks is javac's to report, if the code needs it at all.
      if (!failure.getClass().getSimpleName().equals("CompletionFailure")) {
        Object name = Objects.requireNonNullElse(source.element(tree), "<initializer>");
        diagnostics.failure(tree, name.equals(type) ? type : type + "." + name, failure);
      }
    }
  }
}

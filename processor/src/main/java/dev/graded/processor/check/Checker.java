package dev.graded.processor.check;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.Inferences;
import dev.graded.processor.check.infer.Inference;
import dev.graded.processor.check.infer.InferredLines;
import dev.graded.processor.check.lower.Source;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Checks classes that may read one another's code: one top-level class, or all in an audit. */
final class Checker {
  private final Catalog catalog;
  private final Sources sources;
  private final Inference inference;
  private @Nullable Set<Tree> reached;

  Checker(Catalog catalog, boolean everywhereStrict) {
    this.catalog = catalog;
    this.sources = new Sources(catalog, everywhereStrict);
    this.inference = new Inference(catalog, sources);
  }

  /** Makes a top-level class known, before any is checked. */
  void add(Source source, ClassTree tree) {
    if (catalog.isAudit()) {
      sources.addAll(source, tree);
    } else {
      sources.add(source, tree);
    }
  }

  /** What the audit has learnt, as the lines of a contract file. */
  List<String> inferred() {
    return InferredLines.of(catalog, requireNonNull(inference.inferences()), sources.classes());
  }

  /** Whether a lock or a secret may get to a member, though it mentions neither. */
  private boolean isReached(Tree member) {
    Inferences all = inference.inferences();
    if (all != null && reached == null) {
      reached =
          sources.calling(
              method ->
                  catalog.acquires(method)
                      || catalog.releases(method)
                      || all.mayLock(method)
                      || all.mayReveal(method));
    }
    return reached != null && reached.contains(member);
  }

  /** Checks a class and its member classes. */
  void check(@Nullable Element type, Diagnostics diagnostics) {
    ClassSource code = sources.of(type);
    if (code != null && !code.source.isSilenced(code.tree)) {
      new ClassChecker(code, catalog, inference, diagnostics, this::isReached).check();
      for (Tree member : code.tree.getMembers()) {
        if (member instanceof ClassTree) {
          check(code.source.element(member), diagnostics);
        }
      }
    }
  }
}

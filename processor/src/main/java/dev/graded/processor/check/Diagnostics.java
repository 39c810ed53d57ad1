package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.graph.Site;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.TreeSite;
import dev.graded.processor.check.report.Message;
import dev.graded.processor.check.review.Remark;
import dev.graded.processor.check.review.Remarks;
import dev.graded.processor.check.review.Review;
import dev.graded.processor.message.Misuse;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Hands the messages about one top-level class to javac. */
final class Diagnostics {
  private final Trees trees;
  private final Source source;
  private final TreePath root;
  private final Options options;
  private final @Nullable Review review;
  private final Set<List<Object>> reported = new HashSet<>();

  Diagnostics(Trees trees, Source source, TreePath root, Options options, @Nullable Review review) {
    this.trees = trees;
    this.source = source;
    this.root = root;
    this.options = options;
    this.review = review;
  }

  /** Reports a misuse in or near {@code member}, unless a declaration around it is silenced. */
  void report(Tree member, Tree at, Misuse misuse, List<Object> arguments) {
    report(member, new Message(source.site(at), misuse, arguments.toArray()));
  }

  void report(Tree member, Message message) {
    Tree at = treeOf(message.at());
    TreePath path =
        member.equals(at)
            ? new TreePath(root, at)
            : TreePath.getPath(new TreePath(root, member), at);
    for (path = path == null ? TreePath.getPath(root, at) : path;
        path != null;
        path = path.getParentPath()) {
      if (source.isSilenced(path.getLeaf())) {
        return;
      }
    }
    // A finally block or a counted loop is walked several times.
    if (reported.add(List.of(at, message.misuse()))) {
      Optional<Diagnostic.Kind> kind =
          review == null ? Optional.of(options.severity()) : review.judge(remark(message));
      if (kind.isPresent()) {
        print(kind.get(), at, message.text());
      }
    }
  }

  private Remark remark(Message message) {
    Site wayOut = message.wayOut();
    return new Remarks(trees.getSourcePositions(), root)
        .of(
            message.misuse().name(),
            treeOf(message.at()),
            message.variable(),
            message.text(),
            message.guessed(),
            wayOut == null ? null : treeOf(wayOut));
  }

  private static Tree treeOf(Site site) {
    return ((TreeSite) site).tree();
  }

  Objections at(Tree member, Tree tree) {
    return (misuse, arguments) -> report(member, tree, misuse, List.of(arguments));
  }

  void note(Tree at, String text) {
    trees.printMessage(Diagnostic.Kind.NOTE, text, at, root.getCompilationUnit());
  }

  void failure(Tree tree, Object name, Throwable failure) {
    print(options.failureSeverity(), tree, Misuse.INTERNAL_FAILURE, name, failure);
  }

  void print(Diagnostic.Kind kind, Tree at, Misuse misuse, Object... arguments) {
    print(kind, at, misuse.format(arguments));
  }

  private void print(Diagnostic.Kind kind, Tree at, String text) {
    trees.printMessage(kind, "[graded] " + text, at, root.getCompilationUnit());
  }
}

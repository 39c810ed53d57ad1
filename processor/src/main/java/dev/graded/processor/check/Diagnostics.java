package dev.graded.processor.check;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.graded.processor.check.contract.Objections;
import dev.graded.processor.check.lower.Source;
import dev.graded.processor.check.lower.TreeSite;
import dev.graded.processor.check.report.Message;
import dev.graded.processor.message.Misuse;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.Diagnostic;

/** Hands the messages about one top-level class to javac. */
final class Diagnostics {
  private final Trees trees;
  private final Source source;
  private final TreePath root;
  private final Diagnostic.Kind severity;
  private final Set<List<Object>> reported = new HashSet<>();

  Diagnostics(Trees trees, Source source, TreePath root, boolean warn) {
    this.trees = trees;
    this.source = source;
    this.root = root;
    this.severity = warn ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  /** Reports a misuse in or near {@code member}, unless a declaration around it is silenced. */
  void report(Tree member, Tree at, Misuse misuse, List<Object> arguments) {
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
    if (reported.add(List.of(at, misuse))) {
      print(severity, at, misuse, arguments.toArray());
    }
  }

  void report(Tree member, Message message) {
    report(member, ((TreeSite) message.at()).tree(), message.misuse(), message.arguments());
  }

  Objections at(Tree member, Tree tree) {
    return (misuse, arguments) -> report(member, tree, misuse, List.of(arguments));
  }

  void failure(Tree tree, Object name, Throwable failure) {
    print(severity, tree, Misuse.INTERNAL_FAILURE, name, failure);
  }

  void print(Diagnostic.Kind kind, Tree at, Misuse misuse, Object... arguments) {
    trees.printMessage(kind, "[graded] " + misuse.format(arguments), at, root.getCompilationUnit());
  }
}

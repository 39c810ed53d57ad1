package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.processor.check.graph.Site;

/** A tree, as the packages that know no compiler see it. */
public record TreeSite(Source source, Tree tree) implements Site {
  @Override
  public long line() {
    return source.line(tree);
  }

  @Override
  public String text(String fallback) {
    return Syntax.name(tree, fallback);
  }

  @Override
  public boolean suppresses(String key) {
    return source.suppresses(tree, key);
  }
}

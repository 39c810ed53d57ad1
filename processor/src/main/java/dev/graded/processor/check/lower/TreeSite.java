package dev.graded.processor.check.lower;

import com.sun.source.tree.Tree;
import dev.graded.processor.check.body.Site;

/** A tree, as the packages that know no compiler see it. */
public record TreeSite(Source source, Tree tree) implements Site {
  @Override
  public long line() {
    return source.line(tree);
  }
}

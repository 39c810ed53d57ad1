package dev.graded.benchmarks;

import dev.graded.Graded;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A record with one resource and a list of them. */
@Graded(closeResources = true)
record Merge(String name, Export.Handle target, List<Export.Handle> sources) {
  /** As {@link Export#dropByHand}. */
  void dropByHand() {
    Set<Export.Handle> closed =
        Collections.newSetFromMap(new IdentityHashMap<>(1 + sources.size()));
    RuntimeException failure = Export.close(target, closed, null);
    for (Export.Handle source : sources) {
      failure = Export.close(source, closed, failure);
    }
    if (failure != null) {
      throw failure;
    }
  }
}

package dev.graded.benchmarks;

import dev.graded.Graded;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A record with containers. */
@Graded
record Order<A>(String id, List<Line<A>> lines, Map<String, A> extras, Optional<A> gift) {
  record Line<A>(String name, A item) {}
}

package dev.graded.benchmarks;

import dev.graded.Graded;
import dev.graded.Shown;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a service logs on each request. */
@Graded
record Basket(@Shown long id, String email, List<Line> lines, Optional<String> note) {
  record Line(String item, @Shown int count) {}

  static Basket of(int lines) {
    return new Basket(
        4242,
        "buyer@example.org",
        IntStream.rangeClosed(1, lines).mapToObj(i -> new Line("item " + i, i)).toList(),
        Optional.of("leave at the door"));
  }
}

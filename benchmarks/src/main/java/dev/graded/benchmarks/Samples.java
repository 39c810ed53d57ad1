package dev.graded.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One measurement from each of several JVMs. */
final class Samples {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  double median() {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  /** The ratio of the medians, then the least and the greatest ratio within one turn. */
  String over(Samples baseline) {
    var turns =
        IntStream.range(0, values.size())
            .mapToDouble(i -> values.get(i) / baseline.values.get(i))
            .summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f-%.2f)",
        median() / baseline.median(),
        turns.getMin(),
        turns.getMax());
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, median() < 100 ? "%.1f" : "%,.0f", median());
  }
}

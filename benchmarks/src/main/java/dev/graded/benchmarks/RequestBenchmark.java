package dev.graded.benchmarks;

import dev.graded.benchmarks.Export.Handle;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What a service does on each request: it logs a small record, and closes what it opened. */
@State(Scope.Thread)
public class RequestBenchmark {
  private final Basket basket = Basket.of(5);
  private final Export export =
      new Export("report", new Handle(), new Handle(), new Handle(), new Handle(), new Handle());

  private final Merge merge =
      new Merge(
          "merge", new Handle(), List.of(new Handle(), new Handle(), new Handle(), new Handle()));

  /** A service has many graded types, so the JIT must not fit the runtime to a single one. */
  @Setup
  public void useOtherTypes(Blackhole sink) {
    Order<Integer> order =
        new Order<>("", List.of(new Order.Line<>("", 1)), Map.of("", 2), Optional.of(3));
    Rose<Integer> rose = new Rose<>(1, List.of(new Rose<>(2, List.of())));
    Chain<Integer> chain = new Chain.Link<>(1, new Chain.End<>());
    for (int i = 0; i < 20_000; i++) {
      sink.consume(OrderCopyShape.shapeOf(order) + OrderCopyShape.redacted(order));
      sink.consume(ChainCopyShape.shapeOf(chain) + ChainCopyShape.redacted(chain));
      sink.consume(shape() + redacted());
      RoseDrop.drop(rose, sink::consume);
      drop();
      dropList();
    }
  }

  @Benchmark
  public String recordToString() {
    return basket.toString();
  }

  @Benchmark
  public String shape() {
    return BasketCopyShape.shapeOf(basket).toString();
  }

  @Benchmark
  public String redacted() {
    return BasketCopyShape.redacted(basket);
  }

  @Benchmark
  public void drop() {
    ExportDrop.drop(export);
  }

  @Benchmark
  public void dropByHand() {
    export.dropByHand();
  }

  @Benchmark
  public void dropList() {
    MergeDrop.drop(merge);
  }

  @Benchmark
  public void dropListByHand() {
    merge.dropByHand();
  }
}

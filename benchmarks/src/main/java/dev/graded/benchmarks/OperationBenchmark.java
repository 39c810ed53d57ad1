package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.grade.Once;
import java.util.function.Function;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each operation on each workload, generated and by hand. */
@State(Scope.Thread)
@SuppressWarnings({"graded", "NullAway.Init"}) // JMH fills the fields and consumes the results.
public class OperationBenchmark {
  static final Function<Integer, Integer> FLIP = n -> n ^ 1;

  /** A name that {@link Workload#named} knows. */
  @Param("tree")
  public String data;

  /** Whose code runs. */
  @Param({"generated", "by hand"})
  public String way;

  private Subject<?, ?> subject;
  private int sum;
  private final Dropper<Integer, RuntimeException> adder = n -> sum += n;

  private record Subject<V, B>(V value, Operations<V, B> operations) {
    static <V, B> Subject<V, B> of(Workload<V, B> workload, String way) {
      return new Subject<>(
          workload.value(), way.equals("generated") ? workload.generated() : workload.byHand());
    }

    B push() {
      return operations.push().apply(Box.of(Once.class, value));
    }

    Supplier<Object> pullOfNewBoxes() {
      B boxes = push();
      return () -> operations.pull().apply(boxes);
    }

    V map() {
      return operations.map().apply(value, FLIP);
    }

    Object copyShape() {
      return operations.copyShape().apply(value);
    }

    void drop(Dropper<Integer, RuntimeException> dropper) {
      operations.drop().accept(value, dropper);
    }
  }

  /** A pull uses its boxes up, so each gets new ones, outside the time that is measured. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init")
  public static class Boxes {
    private Supplier<Object> pull;

    @Setup(Level.Invocation)
    public void refill(OperationBenchmark benchmark) {
      pull = benchmark.subject.pullOfNewBoxes();
    }
  }

  @Setup
  public void choose() {
    subject = Subject.of(Workload.named(data), way);
  }

  @Benchmark
  public Object push() {
    return subject.push();
  }

  @Benchmark
  public Object map() {
    return subject.map();
  }

  @Benchmark
  public Object copyShape() {
    return subject.copyShape();
  }

  @Benchmark
  public Object pull(Boxes boxes) {
    return boxes.pull.get();
  }

  @Benchmark
  public int drop() {
    subject.drop(adder);
    return sum;
  }

  @Benchmark
  public Object reflectiveMap() throws ReflectiveOperationException {
    return ByReflection.map(subject.value(), FLIP);
  }
}

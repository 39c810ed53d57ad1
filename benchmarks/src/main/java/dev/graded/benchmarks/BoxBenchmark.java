package dev.graded.benchmarks;

import dev.graded.Box;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import java.util.concurrent.atomic.AtomicReference;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Making a box and using it, against the least that a thread-safe single use can cost. */
@State(Scope.Thread)
@SuppressWarnings("graded") // JMH consumes the results.
public class BoxBenchmark {
  /** Not final, so that the JIT cannot fold it. */
  public String contents = "token";

  private final Box<Many, String> many = Box.of(Many.class, "token");

  @Benchmark
  public String atomicReference() {
    return new AtomicReference<>(contents).getAndSet(null);
  }

  @Benchmark
  public String once() {
    return Box.of(Once.class, contents).get();
  }

  @Benchmark
  public String atMostOnce() {
    return Box.of(AtMostOnce.class, contents).get();
  }

  @Benchmark
  public String many() {
    return many.get();
  }

  /** The box escapes, so the bytes allocated are its size. */
  @Benchmark
  public Object make() {
    return Box.of(Once.class, contents);
  }
}

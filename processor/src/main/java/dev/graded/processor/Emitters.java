package dev.graded.processor;

import dev.graded.processor.derive.Plan;
import dev.graded.processor.emit.Emitter;
import dev.graded.processor.emit.SourceFile;
import dev.graded.processor.emit.Surroundings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/**
 * Prints the files of one round on spare processors, while the compiler's thread reads further
 * types and hands files to the filer. Only that thread may use the compiler, and printing does not.
 */
final class Emitters implements AutoCloseable {
  /** With more, printing would only wait for reading. */
  private static final int MAX_THREADS = 2;

  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.max(1, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors() - 1)));

  /** The result waits for the files, and throws if printing them did. */
  Supplier<List<SourceFile>> start(Plan plan, Surroundings surroundings) {
    CompletableFuture<List<SourceFile>> files =
        CompletableFuture.supplyAsync(() -> Emitter.emit(plan, surroundings), threads);
    return files::join;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}

package dev.graded.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.runtime.Iterative;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A ratio means something only if both sides do the same work. */
@SuppressWarnings("graded")
class BaselineTest {
  @ParameterizedTest
  @ValueSource(strings = {"list of 100", "tree", "record", "immutable record"})
  void recursionAndReflectionGiveWhatGeneratedCodeGives(String name) throws Exception {
    Workload<?, ?> workload = Workload.named(name);
    assertThat(agreedMap(workload))
        .isEqualTo(ByReflection.map(workload.value(), OperationBenchmark.FLIP));
  }

  @Test
  void theLoopsGiveWhatGeneratedCodeGivesPastItsDepthLimit() {
    int depth = Iterative.MAX_DEPTH + 50;
    for (Workload<?, ?> workload :
        List.of(
            Workload.chain(depth, ChainByLoop.OPERATIONS),
            Workload.zigzag(depth),
            Workload.rose(depth))) {
      assertThat(agreedMap(workload)).isNotEqualTo(workload.value());
    }
  }

  @Test
  void bothDropsCloseEachResourceOnce() {
    Export.Handle shared = new Export.Handle();
    Export.Handle last = new Export.Handle();
    Export export = new Export("", shared, shared, null, shared, last);
    ExportDrop.drop(export);
    assertThat(List.of(shared.closes, last.closes)).containsExactly(1, 1);
    export.dropByHand();
    assertThat(List.of(shared.closes, last.closes)).containsExactly(2, 2);
    Merge merge = new Merge("", shared, List.of(shared, last, last));
    MergeDrop.drop(merge);
    assertThat(List.of(shared.closes, last.closes)).containsExactly(3, 3);
    merge.dropByHand();
    assertThat(List.of(shared.closes, last.closes)).containsExactly(4, 4);
  }

  @Test
  void aBuilderGivesWhatAListedContainerGives() {
    Workload<?, ?> workload = Workload.named("ImmutableList of 100");
    assertThat(agreedMap(workload)).isNotEqualTo(workload.value());
  }

  @Test
  void theTimedProgramsCompileWithEachTool(@TempDir Path folder) throws Exception {
    CompileTimes times = new CompileTimes(folder);
    times.processor(4, 1);
    times.checker(1, 1);
    new StartTimes(folder).boxes(1);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()).toList())
          .containsAtLeast(
              "Type3Functor.class", "ImmutableType3.class", "Desk0.class", "Main.class");
    }
  }

  /** Compares the two ways on every operation, and gives the result of map. */
  private static <V, B> V agreedMap(Workload<V, B> workload) {
    List<Object> generated = results(workload.value(), workload.generated());
    assertThat(results(workload.value(), workload.byHand())).isEqualTo(generated);
    return workload.generated().map().apply(workload.value(), OperationBenchmark.FLIP);
  }

  private static <V, B> List<Object> results(V value, Operations<V, B> way) {
    B boxes = way.push().apply(Box.of(Once.class, value));
    Box<Once, V> pulled = way.pull().apply(boxes);
    List<Integer> dropped = new ArrayList<>();
    way.drop().accept(value, dropped::add);
    return List.of(
        boxes,
        pulled.grade(),
        pulled.get(),
        way.map().apply(value, OperationBenchmark.FLIP),
        way.copyShape().apply(value),
        dropped);
  }
}

package dev.graded.sample;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.sample.export.StockExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockExportTest {
  private final Log log = new Log();
  @TempDir Path folder;

  @Test
  void eachWardGetsItsFile() throws IOException {
    export(Set.of());
    assertThat(Files.readAllLines(folder.resolve("index.txt"))).containsExactly("a", "b").inOrder();
    assertThat(Files.readAllLines(folder.resolve("b.txt")))
        .containsExactly("tape", "swabs")
        .inOrder();
  }

  @Test
  void failedClosesStopNoOtherAndAreAllReported() {
    IOException failure =
        assertThrows(IOException.class, () -> export(Set.of("index.txt", "a.txt")));
    assertThat(log.lines())
        .containsExactly("closing index.txt", "closing a.txt", "closing b.txt")
        .inOrder();
    assertThat(failure).hasMessageThat().contains("index.txt");
    assertThat(failure.getSuppressed()[0]).hasMessageThat().contains("a.txt");
  }

  @Test
  void aFailedOpenClosesWhatWasOpenedBefore() throws IOException {
    Files.createDirectory(folder.resolve("b.txt"));
    assertThrows(IOException.class, () -> export(Set.of()));
    assertThat(log.lines()).containsExactly("closing index.txt", "closing a.txt");
  }

  private void export(Set<String> failing) throws IOException {
    StockExport.run(
        new TreeMap<>(Map.of("a", List.of("gauze"), "b", List.of("tape", "swabs"))),
        new FaultyDisk(folder, failing, log.out));
  }
}

package dev.graded.processor.message;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.runtime.Release;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void theLibraryStatesTheVersionOfItsPom() {
    assertThat(System.getProperty("graded.version")).isEqualTo(Release.VERSION);
  }
}

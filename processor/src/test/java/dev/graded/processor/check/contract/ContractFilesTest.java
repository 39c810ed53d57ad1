package dev.graded.processor.check.contract;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractFilesTest {
  private final ContractFiles files = new ContractFiles(false);
  @TempDir Path folder;

  @Test
  void aShippedFileIsReadOnceAndOnlyWhenOneOfItsClassesIsAskedFor() throws Exception {
    List<String> read = new ArrayList<>();
    URL[] classes = {ContractFiles.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader watching =
        new URLClassLoader(classes, ClassLoader.getPlatformClassLoader()) {
          @Override
          public InputStream getResourceAsStream(String name) {
            read.add(name.substring(name.lastIndexOf('/') + 1));
            return super.getResourceAsStream(name);
          }
        }) {
      Class<?> type = watching.loadClass(ContractFiles.class.getName());
      Object watched = type.getConstructor(boolean.class).newInstance(false);
      Method shipped = type.getDeclaredMethod("shipped", String.class);
      shipped.setAccessible(true);
      assertThat(read).isEmpty();

      for (String name :
          List.of("java.io.Reader", "java.io.File", "a.b.C", "a.b.c.D", "a.B", "C", "*")) {
        shipped.invoke(watched, name);
      }
      assertThat(read).containsExactly("java.io.txt", "a.b.txt", "a.txt", "any.txt");
    }
  }

  @Test
  void aClassThatNoFileNamesHasNoLines() {
    assertThat(files.shipped("java.io.File")).isEmpty();
    assertThat(files.shipped("com.acme.Pool")).isEmpty();
    assertThat(files.own("java.io.Reader")).isEmpty();
  }

  @Test
  void theUsersLinesKeepTheOrderOfTheirFilesAndStayApartFromTheShippedOnes() throws IOException {
    Path first = Files.writeString(folder.resolve("z.txt"), "java.io.File free\na.B free");
    Path second = Files.writeString(folder.resolve("a.txt"), "java.io.File linear");
    files.add(first, (where, why) -> fail(why));
    files.add(second, (where, why) -> fail(why));

    assertThat(files.own().stream().map(ContractLine::where))
        .containsExactly(first + ":1", first + ":2", second + ":1")
        .inOrder();
    assertThat(files.own("java.io.File").stream().map(ContractLine::where))
        .containsExactly(first + ":1", second + ":1")
        .inOrder();
    assertThat(files.shipped("java.io.File")).isEmpty();
  }

  @Test
  void eachMalformedLineOfAUsersFileIsReported() throws IOException {
    Path file = Files.writeString(folder.resolve("pool.txt"), "a.B\na.C free\na.D m(");
    List<String> places = new ArrayList<>();
    files.add(file, (where, why) -> places.add(where));
    assertThat(places).containsExactly(file + ":1", file + ":3").inOrder();
  }

  @Test
  void aMissingFileIsNotTakenForAnEmptyOne() {
    assertThrows(
        NoSuchFileException.class,
        () -> files.add(folder.resolve("absent.txt"), (where, why) -> fail(why)));
  }
}

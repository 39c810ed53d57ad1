package dev.graded;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code api-V.txt} is {@link Api} of each exported class of release V. Never edit one. */
class ReleasedApiTest {
  static List<String> releases() {
    return List.of("0.1.0", "0.2.0");
  }

  private static List<String> promises(String release) throws IOException {
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("api-" + release + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  private static List<Class<?>> types(String release) throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (String name :
        promises(release).stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      types.add(Class.forName(name));
    }
    assertThat(types).contains(Box.class);
    return types;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleasedTypeAndMemberIsStillThere(String release) throws Exception {
    assertThat(types(release).stream().flatMap(type -> Api.of(type).stream()).toList())
        .containsAtLeastElementsIn(promises(release));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void noReleasedTypeAsksMoreOfItsSubtypesOrOfThoseWhoWriteIt(String release) throws Exception {
    assertThat(promises(release))
        .containsAtLeastElementsIn(types(release).stream().flatMap(Api::demands).toList());
  }

  /** Users import these packages with a star, so a new class could clash with one of theirs. */
  @Test
  void thePackagesThatUsersImportHaveNoNewClass() throws Exception {
    Path folder = Path.of(Box.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> found = new ArrayList<>();
    for (String name : List.of("dev.graded", "dev.graded.grade")) {
      try (Stream<Path> files = Files.list(folder.resolve(name.replace('.', '/')))) {
        for (String file :
            files
                .map(each -> each.getFileName().toString())
                .filter(each -> each.matches("\\w+\\.class"))
                .toList()) {
          found.add(Class.forName(name + "." + file.replace(".class", "")));
        }
      }
    }
    found.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    assertThat(found).contains(Box.class);
    assertThat(types("0.2.0")).containsAtLeastElementsIn(found);
  }
}

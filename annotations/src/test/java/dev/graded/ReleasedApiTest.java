package dev.graded;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@code api-0.1.0.txt} is {@link Api} of each exported class of that release. Never edit it. */
class ReleasedApiTest {
  private static final List<String> RELEASED = new ArrayList<>();
  private static final List<Class<?>> TYPES = new ArrayList<>();

  @BeforeAll
  static void read() throws IOException, ClassNotFoundException {
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("api-0.1.0.txt")) {
      RELEASED.addAll(new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList());
    }
    for (String name : RELEASED.stream().map(line -> line.split(" ", 2)[0]).distinct().toList()) {
      TYPES.add(Class.forName(name));
    }
  }

  @Test
  void everyReleasedTypeAndMemberIsStillThere() {
    assertThat(TYPES).contains(Box.class);
    assertThat(TYPES.stream().flatMap(type -> Api.of(type).stream()).toList())
        .containsAtLeastElementsIn(RELEASED);
  }

  @Test
  void noReleasedTypeAsksMoreOfItsSubtypesOrOfThoseWhoWriteIt() {
    assertThat(RELEASED).containsAtLeastElementsIn(TYPES.stream().flatMap(Api::demands).toList());
  }
}

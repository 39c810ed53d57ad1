package dev.graded.hibernate;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.hibernate.Samples.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javax.tools.ToolProvider;

/** Writes and compiles an entity that has every sample in every place, boxed or not. */
final class Entities {
  private static final String SOURCE =
      """
      package %s;
      import dev.graded.*; import dev.graded.grade.*; import dev.graded.hibernate.Samples.*;
      import jakarta.persistence.*; import jakarta.validation.constraints.*;
      import java.math.*; import java.time.*; import java.util.*;
      import org.hibernate.annotations.ColumnTransformer; import org.hibernate.annotations.JdbcTypeCode;
      import org.hibernate.annotations.Nationalized; import org.hibernate.annotations.TimeZoneStorage;
      import org.hibernate.annotations.TimeZoneStorageType; import org.hibernate.type.SqlTypes;
      import org.hibernate.type.YesNoConverter; import org.hibernate.validator.constraints.Length;
      @Entity public class Thing extends Base {
        @Id public long id;
        @Embedded @jakarta.validation.Valid public Part part = new Part();
        %s
        @Embeddable public static class Part { %s }
      }
      @MappedSuperclass class Base { %s }
      """;

  /** On a collection, a constraint is about the whole. And a collection cannot hold another. */
  private static boolean fitsAnElement(Sample sample) {
    return !(sample.annotations() + sample.type()).matches(".*(@Size|@Length|@Min|@Digits|<).*");
  }

  private Entities() {}

  /**
   * The attribute for the sample with the index 3 is {@code own3}, {@code inherited3}, {@code
   * part.embedded3} and {@code elements3}.
   */
  static Class<?> compile(Path folder, boolean boxed) throws IOException, ClassNotFoundException {
    String name = boxed ? "boxed" : "plain";
    UnaryOperator<String> type = held -> boxed ? "Box<Secret, " + held + ">" : held;
    String elements =
        members(
            (sample, index) ->
                fitsAnElement(sample)
                    ? "@ElementCollection @OrderColumn %s public List<%s> elements%d;"
                        .formatted(sample.annotations(), type.apply(sample.type()), index)
                    : "");
    String source =
        SOURCE.formatted(
            name,
            fields("own", type) + elements,
            fields("embedded", type),
            fields("inherited", type));
    Path file = Files.createDirectories(folder.resolve(name)).resolve("Thing.java");
    Files.writeString(file, source);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, said, said, "-proc:none", file.toString());
    assertThat(said.toString(StandardCharsets.UTF_8)).doesNotContain("error");
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}).loadClass(name + ".Thing");
  }

  private static String fields(String prefix, UnaryOperator<String> type) {
    return members(
        (sample, index) ->
            "%s public %s %s%d;"
                .formatted(sample.annotations(), type.apply(sample.type()), prefix, index));
  }

  private static String members(BiFunction<Sample, Integer, String> declaration) {
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < Samples.ALL.size(); i++) {
      members.append(declaration.apply(Samples.ALL.get(i), i)).append('\n');
    }
    return members.toString();
  }
}

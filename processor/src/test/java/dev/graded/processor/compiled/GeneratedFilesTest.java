package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.GradedProcessor;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedFilesTest {
  private final Map<String, String> origins = new TreeMap<>();

  private Compilation compile(String source) {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(recording(origins))
            .compile(JavaFileObjects.forSourceString("Main", Build.IMPORTS + source));
    assertThat(compilation.errors()).isEmpty();
    return compilation;
  }

  @Test
  void eachFileOfANonAsciiTypeHasThatTypeAsItsOnlyOrigin() {
    compile("@Graded record Café<A>(A a, Cup c) {} record Cup() {}");
    assertThat(origins).containsKey("CaféPush");
    assertThat(Set.copyOf(origins.values())).containsExactly("[Café]");
  }

  @Test
  void theFilesOfATypeThatIsIncludedTwiceDependOnNeitherIncludeAlone() {
    Compilation compilation =
        compile(
            """
        @Graded.Include({Cup.class, Mug.class, Jug.class, Jug.class}) class A {}
        @Graded.Include(Cup.class) class B {}
        record Cup() {} @Graded record Mug() {} record Jug() {}
        """);
    assertThat(origins).containsAtLeast("CupPush", "[A, B]", "MugPush", "[Mug]", "JugPush", "[A]");
    assertThat(compilation.notes()).hasSize(1);
    assertThat(compilation.notes().get(0).toString()).contains("Cup is included more than once");
  }

  @Test
  void aFileSuppressesOnlyWhatItMayBeWarnedOf(@TempDir Path folder) throws IOException {
    Build build =
        new Build(folder)
            .compile(
                "p.Types",
                """
        package p;
        public class Types {
          @dev.graded.Graded public record Plain(String name) {}
          @Deprecated public record Old() {}
          @SuppressWarnings("rawtypes") @dev.graded.Graded public record Odd(Old old, java.util.List raw) {}
        }
        """)
            .clean();
    assertThat(build.generated("p/Types_PlainBoxed.java")).doesNotContain("SuppressWarnings");
    assertThat(build.generated("p/Types_PlainPull.java")).doesNotContain("SuppressWarnings");
    assertThat(build.generated("p/Types_OddBoxed.java"))
        .contains("@SuppressWarnings({\"deprecation\", \"rawtypes\"})");
    assertThat(build.generated("p/Types_OddDrop.java")).doesNotContain("SuppressWarnings");
  }

  /** Our processor, with a filer that notes the originating elements of each file. */
  private static Processor recording(Map<String, String> origins) {
    Processor ours = new GradedProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (method.getName().equals("init")) {
            arguments[0] = recording((ProcessingEnvironment) arguments[0], origins);
          }
          return method.invoke(ours, arguments);
        });
  }

  private static ProcessingEnvironment recording(
      ProcessingEnvironment real, Map<String, String> origins) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              if (method.getName().equals("createSourceFile")) {
                origins.put(arguments[0].toString(), Arrays.toString((Object[]) arguments[1]));
              }
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            GeneratedFilesTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}

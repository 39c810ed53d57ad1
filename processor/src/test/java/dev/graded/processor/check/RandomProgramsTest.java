package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the checker's verdict on random methods against what they do on every path. */
class RandomProgramsTest {
  private static final int PROGRAMS = 1_000 * Integer.getInteger("graded.scale", 1);
  private static final int BATCH = 500;

  private int accepted;
  private int safeButRejected;

  @Property(seed = "4", tries = 1, shrinking = ShrinkingMode.OFF)
  void whatTheCheckerAcceptsKeepsToItsGradeOnEveryPath(@ForAll Random random) throws Exception {
    for (int done = 0; done < PROGRAMS; done += BATCH) {
      judge(
          Stream.generate(() -> new ScriptWriter(random).body())
              .limit(Math.min(BATCH, PROGRAMS - done))
              .toList());
    }
    System.out.printf(
        "%d random programs: %d accepted, %d rejected and unsafe, %d rejected though safe%n",
        PROGRAMS, accepted, PROGRAMS - accepted - safeButRejected, safeButRejected);
    // A checker that rejected everything would be sound too.
    assertThat(accepted).isGreaterThan(3 * safeButRejected);
    assertThat(accepted).isGreaterThan(PROGRAMS / 10);
  }

  private void judge(List<String> bodies) throws Exception {
    StringBuilder text = new StringBuilder("import dev.graded.processor.check.Trial; ");
    text.append(ScriptWriter.GRADES).append(" public class Program {\n");
    for (int i = 0; i < bodies.size(); i++) {
      text.append(
          "public static void m%d(Trial t) throws IOException { %s }\n"
              .formatted(i, bodies.get(i)));
    }
    Compilation compilation =
        Programs.compile(text + "}", "-Xplugin:Graded warn", "-Xmaxwarns", "100000");
    assertThat(compilation.errors()).isEmpty();
    Map<Long, String> verdicts = Programs.byLine(compilation.warnings());
    assertThat(verdicts.toString()).doesNotContain("checker failed");
    Class<?> program = load(compilation);
    for (int i = 0; i < bodies.size(); i++) {
      var method = MethodHandles.publicLookup().unreflect(program.getMethod("m" + i, Trial.class));
      Optional<String> misuse = Trial.explore(method);
      if (!verdicts.containsKey(i + 2L)) {
        assertWithMessage(bodies.get(i)).that(misuse).isEmpty();
        accepted++;
      } else if (misuse.isEmpty()) {
        safeButRejected++;
      }
    }
  }

  private static Class<?> load(Compilation compilation) throws ClassNotFoundException {
    return new ClassLoader(Trial.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (JavaFileObject file : compilation.generatedFiles()) {
          if (file.getName().endsWith("/" + name + ".class")) {
            try (var in = file.openInputStream()) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException failure) {
              throw new ClassNotFoundException(name, failure);
            }
          }
        }
        throw new ClassNotFoundException(name);
      }
    }.loadClass("Program");
  }
}

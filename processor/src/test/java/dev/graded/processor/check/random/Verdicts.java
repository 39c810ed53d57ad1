package dev.graded.processor.check.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.Compilation;
import dev.graded.processor.check.Programs;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.JavaFileObject;

/** Holds the checker's verdict on each program against what it does on every path. */
final class Verdicts {
  static final int PROGRAMS = 1_000 * Integer.getInteger("graded.scale", 1);
  private static final int BATCH = 500;
  private static final int SHOWN = Integer.getInteger("graded.shown", 5);

  private record Case(String program, String remark) {}

  private final String header;
  private final Function<List<Boolean>, ? extends Run> oracle;
  private final List<Case> unsafeButAccepted = new ArrayList<>();
  private final List<Case> safeButRejected = new ArrayList<>();
  private int accepted;
  private int unsafeAndRejected;
  private int unsafeOnALongerPath;
  private int moreChoices;

  /** {@code header} is one line of imports and declarations that the programs need. */
  Verdicts(String header, Function<List<Boolean>, ? extends Run> oracle) {
    this.header = header;
    this.oracle = oracle;
  }

  /**
   * A loop may need many rounds to overspend, so a rejected program that seems safe runs longer.
   */
  Verdicts lookingFurther(int choices) {
    moreChoices = choices;
    return this;
  }

  /**
   * Fails if an accepted program is unsafe. Given a number, the writer gives members on one line,
   * among them a static method that takes the oracle and is named "m" and that number.
   */
  void judge(int count, String topic, IntFunction<String> writer) throws Exception {
    for (int done = 0; done < count; done += BATCH) {
      judge(IntStream.range(0, Math.min(BATCH, count - done)).mapToObj(writer).toList());
    }
    System.out.printf(
        "%d %s: %d accepted, %d rejected and unsafe (%d only on a longer path), %d rejected though safe%n",
        count,
        topic,
        accepted,
        unsafeAndRejected + unsafeOnALongerPath,
        unsafeOnALongerPath,
        safeButRejected());
    if (Boolean.getBoolean("graded.show")) {
      System.out.println(shortest(safeButRejected));
    }
    assertWithMessage("Accepted, but unsafe:\n%s", shortest(unsafeButAccepted))
        .that(unsafeButAccepted.size())
        .isEqualTo(0);
  }

  private void judge(List<String> programs) throws Exception {
    String text = header + " public class Program {\n" + String.join("\n", programs) + "\n}";
    String revealed = Hidden.revealed(text);
    boolean twice = !revealed.equals(text);
    Compilation checked = compile(text, programs, "warn", twice ? "FLOW" : "GENERATE");
    Map<Long, String> messages = Programs.byLine(checked.warnings());
    Map<String, Method> methods =
        load(twice ? compile(revealed, programs, "off", "GENERATE") : checked);
    for (int i = 0; i < programs.size(); i++) {
      String program = programs.get(i);
      String message = messages.get(i + 2L);
      Optional<String> fault = explore(methods.get("m" + i), program, 0);
      if (message == null) {
        accepted++;
        fault.ifPresent(what -> unsafeButAccepted.add(new Case(program, what)));
      } else if (message.contains("checker failed")) {
        throw new AssertionError(Hidden.removed(program) + "\n" + message);
      } else if (fault.isPresent()) {
        unsafeAndRejected++;
      } else if (moreChoices > 0
          && explore(methods.get("m" + i), program, moreChoices).isPresent()) {
        unsafeOnALongerPath++;
      } else {
        safeButRejected.add(new Case(program, message));
      }
    }
    assertThat(messages).doesNotContainKey(1L);
  }

  int accepted() {
    return accepted;
  }

  int safeButRejected() {
    return safeButRejected.size();
  }

  private static Compilation compile(
      String text, List<String> programs, String mode, String lastStage) {
    Compilation compilation =
        Programs.compile(
            text,
            "-Xplugin:Graded " + mode,
            "-Xmaxwarns",
            "100000",
            "--should-stop=ifNoError=" + lastStage);
    for (var error : compilation.errors()) {
      int index = (int) error.getLineNumber() - 2;
      throw new AssertionError(
          error.getMessage(Locale.ROOT) + "\n" + (index < 0 ? "" : programs.get(index)));
    }
    return compilation;
  }

  private Optional<String> explore(Method entry, String program, int more)
      throws IllegalAccessException {
    MethodHandle script = MethodHandles.publicLookup().unreflect(entry);
    try {
      return Run.explore(oracle, run -> script.invoke(run), more);
    } catch (AssertionError unexpected) {
      throw new AssertionError(program, unexpected);
    }
  }

  private static String shortest(List<Case> cases) {
    // Short programs are drawn many times over, with only their numbers changed.
    Set<String> seen = new HashSet<>();
    return cases.stream()
        .filter(each -> seen.add(each.program.replaceAll("[0-9]", "")))
        .map(each -> Hidden.removed(each.program) + "\n    " + each.remark + "\n")
        .sorted(comparingInt(text -> text.indexOf('\n')))
        .limit(SHOWN)
        .collect(joining("\n"));
  }

  private static Map<String, Method> load(Compilation compilation) throws ClassNotFoundException {
    Map<String, JavaFileObject> files = new HashMap<>();
    for (JavaFileObject file : compilation.generatedFiles()) {
      files.put(file.getName().substring(file.getName().lastIndexOf('/') + 1), file);
    }
    ClassLoader loader =
        new ClassLoader(Run.class.getClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            JavaFileObject file = files.get(name + ".class");
            if (file == null) {
              throw new ClassNotFoundException(name);
            }
            try (var in = file.openInputStream()) {
              byte[] bytes = in.readAllBytes();
              return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException failure) {
              throw new ClassNotFoundException(name, failure);
            }
          }
        };
    Map<String, Method> methods = new HashMap<>();
    for (Method method : loader.loadClass("Program").getMethods()) {
      methods.put(method.getName(), method);
    }
    return methods;
  }
}

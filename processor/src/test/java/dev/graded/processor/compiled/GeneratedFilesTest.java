package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.GradedProcessor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

class GeneratedFilesTest {
  @Test
  void eachFileOfANonAsciiTypeHasThatTypeAsItsOnlyOrigin() {
    Map<String, String> origins = new TreeMap<>();
    Compilation compilation =
        Compiler.javac()
            .withProcessors(recording(origins))
            .compile(
                JavaFileObjects.forSourceString(
                    "Main", "@dev.graded.Graded record Café<A>(A a, Cup c) {} record Cup() {}"));
    assertThat(compilation.errors()).isEmpty();
    assertThat(origins).containsKey("CaféPush");
    assertThat(Set.copyOf(origins.values())).containsExactly("[Café]");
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
              origins.put(arguments[0].toString(), Arrays.toString((Object[]) arguments[1]));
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

package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.Box;
import dev.graded.Dropper;
import dev.graded.Shaped;
import dev.graded.Unit;
import dev.graded.grade.Grade;
import dev.graded.grade.Once;
import dev.graded.processor.GradedProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

@SuppressWarnings("graded")
class RandomTypesTest {
  private static final int BATCH = 10;
  private static final int TRIES = 10;
  private static final int TYPES = Integer.getInteger("graded.types", 300);

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.longs();
  }

  @Property(tries = TRIES, seed = "17", shrinking = ShrinkingMode.OFF)
  void generatedCodeObeysThePapersEquations(@ForAll("seeds") long seed) throws Exception {
    Random random = new Random(seed);
    for (int done = 0; done < TYPES / TRIES; done += BATCH) {
      Grammar grammar = new Grammar(random, BATCH);
      ClassLoader loader = compile(grammar);
      Term.Maker maker = new Term.Maker(grammar, loader, random);
      for (int family = 0; family < BATCH; family++) {
        for (int value = 0; value < 5; value++) {
          check(new Derivations(loader, family, grammar.arities.get(family)), maker.of(family));
        }
      }
    }
  }

  private static void check(Derivations derived, Term term) throws Exception {
    Object value = term.with((position, element) -> element);
    List<Object> elements = new ArrayList<>();
    term.with((position, element) -> elements.add(List.of(position, element)));

    Object pushed = derived.call("Push", "push", Box.of(Once.class, value));
    assertThat(pushed).isEqualTo(term.with((position, element) -> Box.of(Once.class, element)));
    List<Object> grades = new ArrayList<>();
    derived.<Dropper<Box<?, ?>, RuntimeException>>call(
        "Drop", "drop", pushed, position -> box -> grades.add(box.remaining()));
    assertThat(grades).isEqualTo(Collections.nCopies(elements.size(), Grade.of(Once.class)));

    Box<?, ?> pulled = (Box<?, ?>) derived.call("Pull", "pull", pushed);
    assertThat(pulled.grade())
        .isEqualTo(elements.isEmpty() ? Grade.unrestricted() : Grade.of(Once.class));
    Object again = derived.call("Push", "push", pulled);
    assertThat(again).isEqualTo(pushed);
    assertThat(
            derived.<Function<Box<?, ?>, Object>>call(
                "Functor", "map", again, position -> Box::extract))
        .isEqualTo(value);

    assertThat(
            derived.<Function<Object, Object>>call(
                "Functor", "map", value, position -> element -> position + ":" + element))
        .isEqualTo(term.with((position, element) -> position + ":" + element));

    Shaped<?, ?> copied = (Shaped<?, ?>) derived.call("CopyShape", "copyShape", value);
    assertThat(copied.value()).isSameInstanceAs(value);
    assertThat(copied.shape()).isEqualTo(term.with((position, element) -> Unit.UNIT));
    assertThat(derived.call("CopyShape", "shapeOf", value).toString()).isEqualTo(term.shape());

    List<Object> dropped = new ArrayList<>();
    derived.<Dropper<Object, RuntimeException>>call(
        "Drop", "drop", value, position -> element -> dropped.add(List.of(position, element)));
    assertThat(dropped).isEqualTo(elements);
  }

  private record Derivations(ClassLoader loader, int family, int arity) {
    Object call(String suffix, String name, Object... arguments) throws Exception {
      Method method =
          Stream.of(loader.loadClass("p.T" + family + suffix).getMethods())
              .filter(each -> each.getName().equals(name))
              .findFirst()
              .orElseThrow();
      return method.invoke(null, arguments);
    }

    <F> Object call(String suffix, String name, Object value, IntFunction<F> perElement)
        throws Exception {
      return call(
          suffix,
          name,
          Stream.concat(Stream.of(value), IntStream.range(0, arity).mapToObj(perElement))
              .toArray());
    }
  }

  private static ClassLoader compile(Grammar grammar) {
    Compilation compilation =
        Compiler.javac()
            .withProcessors(new GradedProcessor())
            .withOptions("-Xlint:all,-processing,-path", "-Werror")
            .compile(
                IntStream.range(0, BATCH)
                    .mapToObj(i -> JavaFileObjects.forSourceString("p.T" + i, grammar.source(i)))
                    .toList());
    assertThat(compilation.diagnostics()).isEmpty();
    return new ClassLoader(RandomTypesTest.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        JavaFileObject file =
            compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
                .orElseThrow(() -> new ClassNotFoundException(name));
        try (InputStream in = file.openInputStream()) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    };
  }
}

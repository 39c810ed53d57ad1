package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Depths that the random values do not reach, each on a 256 KB stack. */
class DepthLawTest {
  private static final String SOURCE =
      """
      import dev.graded.*;
      import dev.graded.grade.*;
      import java.util.*;
      import java.util.function.*;

      @SuppressWarnings("graded")
      public class Deep {
        @Graded(name = "Link") record Link<A>(A head, Link<A> tail) {}
        @Graded(name = "Rose") record Rose<A>(A label, List<Rose<A>> children) {}
        @Graded(name = "Nest") sealed interface Nest<A> {
          record Here<A>(A value) implements Nest<A> {}
          record Deeper<A>(Nest<List<A>> inner) implements Nest<A> {}
        }

        static <A> long count(Link<A> chain, Predicate<A> wanted) {
          long count = 0;
          for (; chain != null; chain = chain.tail()) count += wanted.test(chain.head()) ? 1 : 0;
          return count;
        }

        static Link<String> chain(int length) {
          Link<String> chain = null;
          for (int i = 0; i < length; i++) chain = new Link<>("x", chain);
          return chain;
        }

        public static Object everyOperation(int length) {
          Grade<Once> once = Grade.of(Once.class);
          long[] dropped = {0};
          LinkDrop.drop(chain(length), head -> dropped[0]++);
          return List.of(
              dropped[0],
              count(LinkPush.push(Box.of(once, chain(length))), box -> box.remaining().equals(once)),
              count(LinkPull.pull(LinkPush.push(Box.of(once, chain(length)))).extract(), "x"::equals),
              count(LinkFunctor.map(chain(length), String::length), size -> size == 1),
              count(LinkCopyShape.copyShape(chain(length)).shape(), Unit.UNIT::equals),
              (long) LinkCopyShape.shapeOf(chain(length)).depth());
        }

        @Graded(name = "Wide")
        record Wide<A>(A a, A b, A c, A d, A e, A f, A g, A h, A i, A j, Wide<A> next) {
          Wide {
            Objects.requireNonNull(a);
            Objects.requireNonNull(b);
          }
        }

        public static Object repeatedly(int times) {
          Wide<Integer> wide = null;
          for (int i = 0; i < 1_000; i++) wide = new Wide<>(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, wide);
          for (int i = 0; i < times; i++) {
            wide = WidePull.pull(WidePush.push(Box.of(Once.class, wide))).extract();
            wide = WideFunctor.map(wide, n -> n + 1);
          }
          int sum = 0;
          for (; wide != null; wide = wide.next()) sum += wide.j();
          return sum;
        }

        /** The depth is all in the type argument, which grows by one List with each Deeper. */
        static <A> Nest<A> nest(int depth, A value) {
          return depth == 0 ? new Nest.Here<>(value) : new Nest.Deeper<>(nest(depth - 1, List.of(value)));
        }

        public static Object nested(int depth) {
          return nest(depth, "x");
        }

        public static Object throughArguments(Nest<String> nest) {
          List<Object> seen = new ArrayList<>();
          Nest<Box<Once, String>> pushed = NestPush.push(Box.of(Once.class, nest));
          NestDrop.drop(pushed, box -> seen.add(box.remaining().toString()));
          NestDrop.drop(NestFunctor.map(NestPull.pull(pushed).extract(), x -> x + x), seen::add);
          NestDrop.drop(NestCopyShape.copyShape(nest).shape(), unit -> seen.add(unit == Unit.UNIT));
          seen.add(NestCopyShape.shapeOf(nest).depth());
          return seen;
        }

        /** A path of {@code lead} nodes into a loop of {@code loop} nodes. */
        static <A> Rose<A> lasso(int lead, int loop, Supplier<A> labels) {
          List<Rose<A>> back = new ArrayList<>();
          Rose<A> rose = new Rose<>(labels.get(), back);
          for (int i = 1; i < loop; i++) rose = new Rose<>(labels.get(), List.of(rose));
          back.add(rose);
          for (int i = 0; i < lead; i++) rose = new Rose<>(labels.get(), List.of(rose));
          return rose;
        }

        public static Object cycles(int lead, int loop) {
          List<Box<Once, ?>> boxes = new ArrayList<>();
          Rose<String> rose = lasso(lead, loop, () -> "x");
          Box<Once, Rose<String>> whole = Box.of(Once.class, rose);
          boxes.add(whole);
          Rose<Box<Once, String>> parts =
              lasso(lead, loop, () -> { var box = Box.of(Once.class, "x"); boxes.add(box); return box; });
          List<Runnable> operations =
              List.of(
                  () -> RosePush.push(whole),
                  () -> RosePull.pull(parts),
                  () -> RoseDrop.drop(parts, Box::extract),
                  () -> RoseFunctor.map(rose, label -> label),
                  () -> RoseCopyShape.copyShape(rose),
                  () -> RoseCopyShape.shapeOf(rose));
          int refused = 0;
          for (Runnable operation : operations) {
            try {
              operation.run();
            } catch (IllegalArgumentException e) {
              refused += e.getMessage().contains("cycle") ? 1 : 0;
            }
          }
          return List.of(refused, boxes.stream().allMatch(box -> box.remaining().allowsUses(1)));
        }
      }
      """;

  private static Class<?> deep;

  @BeforeAll
  static void compile() {
    deep = new Compiled(Map.of("Deep", SOURCE)).load("Deep");
  }

  /** The default collector takes minutes over chains this long. */
  @Test
  void everyOperationTakesMillionsOfNodes() throws Exception {
    int nodes = 2_000_000 * Math.min(5, Integer.getInteger("graded.scale", 1));
    assertThat(inNewJvm("everyOperation", nodes, "-XX:+UseSerialGC", "-Xms1g", "-Xmx3g"))
        .endsWith(Collections.nCopies(6, nodes).toString());
  }

  @Test
  void theLargeFramesOfTheFirstCompilerFitTheStackToo() throws Exception {
    assertThat(inNewJvm("repeatedly", 300, "-XX:TieredStopAtLevel=3")).endsWith("300000");
  }

  private static String inNewJvm(String method, int argument, String... options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(DepthLawTest.class.getName(), method, Integer.toString(argument)));
    Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
    return new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  public static void main(String[] arguments) {
    compile();
    System.out.print(call(Calls.SMALL_STACK, arguments[0], Integer.valueOf(arguments[1])));
  }

  @Test
  void depthMayLieInATypeArgumentThatGrows() {
    Object nest = call(Calls.LARGE_STACK, "nested", 20_000);
    assertThat(call(Calls.SMALL_STACK, "throughArguments", nest))
        .isEqualTo(List.of("1", "xx", true, 40_001));
  }

  @Test
  void aCycleOfAnyLengthAtAnyDepthIsRefusedAndLosesNoBox() {
    for (int lead : List.of(0, 1, 100, 1_023, 5_000)) {
      for (int loop : List.of(1, 2, 3, 257, 5_000)) {
        assertThat(call(Calls.SMALL_STACK, "cycles", lead, loop)).isEqualTo(List.of(6, true));
      }
    }
  }

  private static Object call(long stack, String name, Object... arguments) {
    return Calls.onStack(
        stack,
        () ->
            Stream.of(deep.getMethods())
                .filter(method -> method.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .invoke(null, arguments));
  }
}

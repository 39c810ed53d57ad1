package dev.graded.processor.laws;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The law of drop, on the types that {@link Holders} draws. */
class RandomHoldersTest {
  private static final int BATCHES = Integer.getInteger("graded.scale", 1);
  private static final int TYPES_IN_A_BATCH = 100;

  /** Keeps, for each resource that was made, how many closes it is still owed. */
  private static final String LOG =
      """
      package h;
      import java.util.*;
      public class Log {
        public static final List<Integer> OWED = new ArrayList<>();
        static int owed = 1;
        static int start() { OWED.add(owed); return OWED.size() - 1; }
        static void end(int id) { OWED.set(id, OWED.get(id) - 1); }
        static java.io.Closeable resource() { int id = start(); return () -> end(id); }
        static <T, C extends Collection<T>> C with(C items, T item) { items.add(item); return items; }
        static <T> T notOurs(java.util.function.Supplier<T> value) {
          int before = owed;
          owed = 0;
          try { return value.get(); } finally { owed = before; }
        }
      }
      """;

  private static final String CASE =
      """
      package h;
      import dev.graded.*; import dev.graded.grade.*; import java.io.Closeable; import java.util.*;
      @SuppressWarnings({"graded", "serial"}) public class %1$s {
        %2$s
        @Graded(name = "%1$s", closeResources = true) public %3$s
        public static Object value() { return new Top(%4$s); }
      }
      """;
  private static final List<String> ROOTS =
      List.of(
          "record Top(%s item) {}",
          "sealed interface Root {} record Top(%s item) implements Root {} static final class Else implements Root {}");

  private final Set<String> covered = new HashSet<>();

  @Test
  void eachResourceInAValueIsClosedOnceOrDropWasRefusedForACause() throws Exception {
    for (int seed = 1; seed <= BATCHES; seed++) {
      checkBatch(new Random(seed));
    }
    assertThat(covered).containsAtLeastElementsIn(Holders.ways().toList());
    assertThat(covered).containsAtLeast("refused", "closed");
  }

  private void checkBatch(Random random) throws Exception {
    Map<String, String> sources = new LinkedHashMap<>(Map.of("h.Log", LOG));
    List<Holders.Holder> holders = new ArrayList<>();
    for (int i = 0; i < TYPES_IN_A_BATCH; i++) {
      Holders grammar = new Holders(random);
      Holders.Holder holder = grammar.draw(1 + random.nextInt(3));
      holders.add(holder);
      covered.addAll(grammar.drawn);
      sources.put(
          "h.Case" + i,
          CASE.formatted(
              "Case" + i,
              String.join("\n  ", grammar.declarations),
              ROOTS.get(i % 2).formatted(holder.type()),
              holder.value()));
    }
    Compiled compiled = new Compiled(sources);
    for (int i = 0; i < TYPES_IN_A_BATCH; i++) {
      check(compiled, "h.Case" + i, holders.get(i), sources.get("h.Case" + i));
    }
  }

  private void check(Compiled compiled, String name, Holders.Holder holder, String source)
      throws Exception {
    assertWithMessage("drop is derived for %s", source)
        .that(compiled.has(name + "Drop"))
        .isEqualTo(!holder.blocked());
    if (holder.blocked()) {
      covered.add("refused");
      return;
    }
    List<?> owed = (List<?>) compiled.load("h.Log").getField("OWED").get(null);
    owed.clear();
    Object value = compiled.load(name).getMethod("value").invoke(null);
    assertWithMessage("a close is owed in %s", source)
        .that(owed.contains(1))
        .isEqualTo(holder.holds());
    Stream.of(compiled.load(name + "Drop").getMethods())
        .filter(method -> method.getName().equals("drop"))
        .findFirst()
        .orElseThrow()
        .invoke(null, value);
    assertWithMessage("closes still owed in %s", source)
        .that(owed)
        .isEqualTo(Collections.nCopies(owed.size(), 0));
    covered.add(holder.holds() ? "closed" : "nothing to close");
  }
}

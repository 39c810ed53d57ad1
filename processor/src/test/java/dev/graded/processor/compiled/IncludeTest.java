package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

class IncludeTest extends CompiledTest {
  @Test
  void eachIncludeHasOptionsOfItsOwn() throws Exception {
    String types =
        """
        record Job(Closeable log) {} record Keyed<K, V>(K key, V value) {}
        @Graded(name = "Own") record Mine<A>(A a) {}
        @Graded.Include(value = Job.class, with = @Graded(closeResources = true, derive = Combinator.DROP))
        @Graded.Include(value = Keyed.class, with = @Graded(name = "Row", fixed = "K"))
        @Graded.Include({Keyed.class, Mine.class})
        class Setup {}
        class JobPush {}
        """;
    String body =
        """
        List<Object> log = new ArrayList<>();
        JobDrop.drop(new Job(() -> log.add("closed")));
        log.add(RowFunctor.map(new Keyed<String, Integer>("k", 1), n -> -n));
        log.add(KeyedFunctor.map(new Keyed<String, Integer>("k", 1), String::length, n -> n));
        log.add(OwnFunctor.map(new Mine<Integer>(1), n -> 2));
        return log;
        """;
    String expected = "[closed, Keyed[key=k, value=-1], Keyed[key=1, value=1], Mine[a=2]]";
    assertThat(run(types, body)).isEqualTo(expected);
    assertThat(build().runWithEcj(types, body)).isEqualTo(expected);
  }

  @Test
  void theAdviceOnAnIncludedTypeIsAllAboutTheInclude() throws IOException {
    Build library =
        build()
            .compile(
                "lib.Lib",
                "package lib;"
                    + Build.IMPORTS
                    + """
        public class Lib {
          public record Open(Reader in) {}
          public record Owed<A>(A a, Box<Once, String> b) {}
          public record Far(Iterator<Reader> in) {}
          public record Unique<K, A>(Class<K> k, Set<A> s, Consumer<A> c) {}
          public record Shy(Inner in) {}
          public static class Plain {}
          static class Inner {}
        }
        """)
            .clean();
    Build build =
        library
            .next()
            .compile(
                "Main",
                """
        import lib.Lib.*;
        @dev.graded.Graded.Include({Open.class, Owed.class, Far.class, Unique.class, Shy.class, Plain.class})
        class Main {}
        """);
    List<String> said = new ArrayList<>(build.said(Diagnostic.Kind.NOTE));
    assertThat(said).hasSize(11);
    assertThat(build.said(Diagnostic.Kind.ERROR)).hasSize(1);
    said.addAll(build.said(Diagnostic.Kind.ERROR));
    for (String message : said) {
      assertThat(message).contains("Include");
      assertThat(message).doesNotContainMatch("@Borrowed|Make it|Use a List");
    }
  }

  @Test
  void oneNameForTwoTypesIsRefusedWithTheWayOut() throws IOException {
    List<String> errors =
        build()
            .compile(
                "Main",
                Build.IMPORTS
                    + "record P() {} record Q() {} @Graded.Include(value = {P.class, Q.class}, with = @Graded(name = \"N\")) class Main {}")
            .said(Diagnostic.Kind.ERROR);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).containsMatch("for Q: the name NBoxed .* an Include of its own");
  }

  @Test
  void anIncludeWaitsForATypeFromALaterRound() throws Exception {
    assertThat(
            run(
                "@Graded record Early(int n) {} @Graded.Include(value = EarlyBoxed.class, with = @Graded(name = \"Late\")) class Setup {}",
                "return LateCopyShape.shapeOf(new EarlyBoxed<>(Box.of(Many.class, 2)));"))
        .isEqualTo("EarlyBoxed(_)");
  }
}

package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.processor.Compilers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What compilers say differently of a type, beyond what the random types draw. */
class CompilersTest {
  private static final String LIBRARY =
      Build.IMPORTS
          + """
      import java.lang.annotation.*;
      public class Lib$ {
        @Target(ElementType.TYPE_USE) public @interface N {}
        public record Transfer(String source, @Shown String destination, @Borrowed Reader log) {}
        public record Two<A>(@N A second, List<@N A> first) {}
        public record Wild<A>(Pair<A, List<? extends Object>> stated, Pair<A, List<?>> bare) {}
        public interface Source<T> { T next(); boolean equals(Object other); default void skip() {} static void of() {} }
        public interface Narrow<T> extends Source<List<T>> { @Override List<T> next(); }
        public interface Pairs<T> { T one(); T other(); }
        public record Fns<A, B>(Supplier<A> jdk, Source<A> own, Narrow<A> narrow, Pairs<B> none) {}
        public static class Outer<X> { public static class Still {} public class Inner {} }
        public record Nested<X, Y>(Outer.Still still, Outer<Y>.Inner inner, X item) {}
        public interface Io extends AutoCloseable { void close() throws IOException, InterruptedException; }
        public interface Quiet extends AutoCloseable { void close() throws InterruptedException; }
        public interface Both extends Io, Quiet {}
        public record Job(@N Both both, Box<@N Thrice, String> tries) {}
        @Uses(max = 3) public interface Thrice {}
        public sealed interface Pay { record Zelle(int n) implements Pay {} record Card(int n) implements Pay {} enum Cash implements Pay { NOTES {} } }
        public record Overloaded<A>(A item, Object note) { public Overloaded(A item, String note) { this(item, (Object) "wrong"); } }
        public record Jdk(java.lang.constant.ConstantDesc sealedInTheJdk, java.lang.reflect.Executable member) {}
      }
      """;

  private static final String MAIN =
      """
      import dev.graded.*; import dev.graded.grade.*; import java.util.*; import lib.Lib$.*;
      @Graded.Include({Transfer.class, Two.class, Wild.class, Fns.class, Nested.class, Pay.class, Overloaded.class, Jdk.class})
      @Graded.Include(value = Job.class, with = @Graded(closeResources = true))
      @SuppressWarnings("graded")
      public class Main {
        static void drop(Job job) throws InterruptedException { Lib$_JobDrop.drop(job); }
        public static Object run() {
          List<Object> log = new ArrayList<>();
          Transfer sent = new Transfer("from", "to", null);
          log.add(Lib$_TransferPull.pull(Lib$_TransferPush.push(Box.of(Many.class, sent))).get());
          log.add(Lib$_TransferCopyShape.redacted(sent));
          Lib$_TransferDrop.drop(sent);
          Lib$_TwoDrop.drop(new Two<String>("1", List.of("2")), log::add);
          Fns<Integer, String> fns = Lib$_FnsFunctor.map(new Fns<String, String>(() -> "a", () -> "bb", () -> List.of("ccc"), null), String::length);
          log.add(fns.jdk().get() + "" + fns.own().next() + fns.narrow().next());
          log.add(Lib$_NestedFunctor.map(new Nested<String, Long>(null, null, "abcd"), String::length).item());
          log.add(Lib$_OverloadedFunctor.map(new Overloaded<String>("a", (Object) "right"), String::length).note());
          log.add(Lib$_PayCopyShape.shapeOf(Pay.Cash.NOTES));
          return log;
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aCompilerGivesWhatJavacDoesFromSourceAndFromClassFiles(Compilers compiler) throws Exception {
    Map<String, String> library = Map.of("lib.Lib$", "package lib;" + LIBRARY);
    Map<String, String> both = new TreeMap<>(library);
    both.put("Main", MAIN);
    Set<String> files =
        Compilers.JAVAC.compile(folder, both, List.of()).checked().sources().keySet();
    Path classes = compiler.compile(folder, library, List.of()).checked().out();
    for (Compilers.Result result :
        List.of(
            compiler.compile(folder, both, List.of()),
            compiler.compile(folder, Map.of("Main", MAIN), List.of(classes)))) {
      assertThat(result.checked().sources().keySet()).isEqualTo(files);
      assertThat(Build.resultIn(List.of(result.out().toUri().toURL(), classes.toUri().toURL())))
          .isEqualTo(
              "[Transfer[source=from, destination=to, log=null], Transfer[source=_, destination=to, log=_], 1, 2, 12[3], 4, right, Cash()]");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"OLD_ECJ", "NEW_ECJ"})
  void ecjKeepsOutputOnItsClassPathIfThatIsUpToDateAndSaysSoIfNot(Compilers ecj) throws Exception {
    String source = "@dev.graded.Graded record Patient(String name) {}";
    List<Path> old =
        List.of(ecj.compile(folder, Map.of("Patient", source), List.of()).checked().out());
    ecj.compile(folder, Map.of("Patient", source), old).checked();
    assertThat(
            ecj.compile(folder, Map.of("Patient", source.replace("name", "name, int age")), old)
                .log())
        .contains("an outdated PatientBoxed is on the class path");
  }

  @ParameterizedTest
  @EnumSource
  void aTwinHasTheAnnotationsOfItsComponentsAndTheSameFingerprintWhateverIsSuppressed(
      Compilers compiler) throws Exception {
    Map<String, String> source =
        Map.of(
            "Row",
            """
        @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface N {}
        @dev.graded.Graded(fixed = "K") record Row<@N K>(K key, @N String text, java.util.List<@N Long> all) {}
        """);
    String twin =
        compiler.compile(folder, source, List.of()).checked().sources().get("RowBoxed.java");
    assertThat(twin).contains("(Box<R, K> key, Box<R, @N String> text, Box<R, List<@N Long>> all)");
    assertThat(Compilers.JAVAC.compile(folder, source, List.of()).sources().get("RowBoxed.java"))
        .contains(
            twin.lines().filter(line -> line.startsWith("@Generated")).findFirst().orElseThrow());
  }
}

package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest extends CompiledTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      @Graded class T {} | neither a record nor a sealed interface
      @Graded interface T {} | neither a record nor a sealed interface
      @Graded sealed interface T { final class C implements T {} } | subtype C
      class O { @Graded private record T() {} } | T is private
      class O { private record P() {} @Graded record T(List<P> p) {} } | component p
      @Graded(fixed = "Q") record T<A>(A a) {} | fixed names Q
      @Graded(name = "a b") record T() {} | not a Java identifier
      @Graded record T() {} class TDrop {} | @Graded(name
      @Graded(derive = Combinator.MAP) record T(int n) {} | no type parameter
      @Graded(derive = Combinator.MAP) record T<A>(Consumer<A> c) {} | component c is a function
      @Graded(derive = Combinator.PULL) record T<A>(Supplier<A> s) {} | component s is a function
      @Graded(derive = Combinator.PUSH) record T<A>(Consumer<Supplier<A>> c) {} | cannot be pulled
      @Graded(derive = Combinator.PUSH) record T<A>(List<Box<Many, A>> b) {} | inside a Box
      @Graded(derive = Combinator.PULL) record T<A>(A a, Box<Twice, String> b) {} | must not be shared
      @Graded(derive = Combinator.COPY_SHAPE) record T<A>(Set<A> s) {} | collapse
      @Graded(derive = Combinator.DROP) record T(U u) {} record U(Pair<String, Reader> in) {} | component u.in is a Reader
      @Graded(derive = Combinator.DROP, closeResources = true) record T(L l) {} @Linear class L {} | no close method
      @Graded(derive = Combinator.DROP, closeResources = true) record T(Deque<Reader> d) {} | cannot be opened
      @Graded(derive = Combinator.DROP) record T(Box<AtLeastOnce, String> b) {} | must be used
      """)
  void aBadTypeGetsOneErrorOnItsDeclarationAndHidesNoOther(String declaration, String words)
      throws IOException {
    Build build =
        build().compile("Main", Build.IMPORTS + declaration + "\n@Graded record Good<A>(A a) {}");
    List<String> errors = build.said(Diagnostic.Kind.ERROR);
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0)).startsWith("2: cannot derive");
    assertThat(errors.get(0)).contains(words);
    assertThat(build.generated("GoodPush.java")).contains("push(");
  }

  @Test
  void whatIsNotAskedForByNameGetsANote() throws IOException {
    Build build =
        build()
            .compile("Main", Build.IMPORTS + "@Graded record T<K, A>(Class<K> k, Supplier<A> s) {}")
            .clean();
    assertThat(String.join("\n", build.said(Diagnostic.Kind.NOTE)))
        .containsMatch("(?s)(?=.*cannot derive Pull)(?=.*K of T is left alone)");
    assertThat(build.said(Diagnostic.Kind.NOTE)).hasSize(2);
  }

  @Test
  void aTypeThatNeverComesIsNamedOnce() throws IOException {
    List<String> ours =
        build()
            .compile("Main", Build.IMPORTS + "@Graded record T(List<Absent> a) {}")
            .said(Diagnostic.Kind.ERROR)
            .stream()
            .filter(each -> each.contains("cannot derive"))
            .toList();
    assertThat(ours).hasSize(1);
    assertThat(ours.get(0)).contains("the type Absent");
  }
}

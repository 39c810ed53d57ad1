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
      class O { @Graded sealed interface T {} private record C() implements T {} } | C is private
      class O { @Graded private record T() {} } | T is private
      class O { private record P() {} @Graded(derive = Combinator.PUSH) record T(List<P> p) {} } | component p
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
      @Graded(derive = Combinator.DROP, closeResources = true) record T(Iterator<Reader> d) {} | cannot be opened
      @Graded(derive = Combinator.DROP, closeResources = true) record T(S s) {} class S extends ThreadLocal<Reader> {} | cannot be opened
      @Graded(derive = Combinator.DROP, closeResources = true) record T(I i) {} interface I extends Iterable<Reader> {} | cannot be opened
      @Graded(derive = Combinator.DROP, closeResources = true) record T(SortedMap<Reader, String> m) {} | cannot be opened
      @Graded(derive = Combinator.DROP, closeResources = true) record T(L<Reader> l) {} interface L<X> extends List<String> {} | cannot be opened
      @Graded(derive = Combinator.DROP, closeResources = true) sealed interface T { final class C implements T { Reader in; } } | a part of C holds a Reader
      @Graded(derive = Combinator.DROP) sealed interface T { record C() implements T, Closeable { public void close() {} } } | one of its constructors is a C, which must be closed. Set closeResources = true.
      @Graded(derive = Combinator.DROP) sealed interface T { @Linear record C() implements T {} } | no close method. List only
      @Graded(derive = Combinator.DROP) record T<B extends Box<Once, String>>(B b) {} | must be used
      @Graded(derive = Combinator.DROP) record T(U u) {} sealed interface U { record C(Deque<Box<Once, String>> b) implements U {} final class D implements U {} } | component u.b is a Box of grade Once
      @Graded(derive = Combinator.PULL) record T<A>(A a, U u) {} sealed interface U { record C() implements U, Closeable { public void close() {} } record D() implements U {} } | must not be shared
      @Graded(derive = Combinator.PULL) record T<A>(A a, Deque<Reader> d) {} | must not be shared
      @Graded(derive = Combinator.PULL) @Linear record T(String s) {} | T is @Linear
      @Graded(derive = Combinator.PULL) sealed interface T<A> { @Linear record C<A>(A a) implements T<A> {} } | C is @Linear
      @Graded.Include(int.class) class T {} | neither a record nor a sealed interface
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sealed interface T<A, B> { record C<A>(A a) implements T<A, String> {} } | an index
      sealed interface T<A, B> { record C<A>(A a) implements T<A, Object> {} } | an index
      sealed interface T<A, B> { record C<A, B extends Number>(B b) implements T<A, B> {} } | bounded by a constructor
      record T<A extends List<B>, B>(A a) {} | part of a bound
      sealed interface T<A, B> { final class C<A, B> extends ThreadLocal<A> implements T<A, B> { List<B> b; } } | cannot be taken apart
      """)
  void aParameterThatIsNeitherListedNorBoundedIsFixedWithANote(String declaration, String words)
      throws IOException {
    List<String> notes =
        build()
            .compile("Main", Build.IMPORTS + "@Graded " + declaration)
            .clean()
            .said(Diagnostic.Kind.NOTE);
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0)).containsMatch("parameter B of T is left alone.*" + words);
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

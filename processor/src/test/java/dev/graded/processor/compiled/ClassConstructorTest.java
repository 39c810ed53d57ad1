package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.util.List;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** Sealed families in which not every constructor is a record or an enum. */
class ClassConstructorTest extends CompiledTest {
  private static final String CHAIN =
      """
      sealed interface Chain<A> {
        record Link<A>(A head, Chain<A> tail) implements Chain<A> {}
        final class End<A> implements Chain<A> { int marks; @Override public String toString() { return "end"; } }
      }
      """;

  @Test
  void aClassPassesThroughEveryCombinatorAsTheSameObjectAtAnyDepth() throws Exception {
    String body =
        """
        Chain<Integer> end = new Chain.End<>(), chain = end;
        for (int i = 0; i < 10_000; i++) chain = new Chain.Link<>(1, chain);
        Chain<?> rest = HolderFunctor.map(HolderPull.pull(HolderPush.push(Box.of(Once.class, new Holder<>(List.of(chain))))).get(), n -> -n).all().get(0);
        while (rest instanceof Chain.Link<?> link) rest = link.tail();
        return (rest == end) + " " + ChainCopyShape.shapeOf(new Chain.Link<>(1, end));
        """;
    String types =
        "@Graded "
            + CHAIN
            + "@Graded record Holder<A>(Collection<Chain<A>> chains) { List<Chain<A>> all() { return List.copyOf(chains); } }";
    assertThat(run(types, body)).isEqualTo("true Link(_, End(_))");
    assertThat(build().runWithEcj(types, body)).isEqualTo("true Link(_, End(_))");
  }

  @Test
  void withNoAnnotationOfItsOwnSuchAFamilyIsAConstantInOtherTypes() throws Exception {
    assertThat(
            run(
                CHAIN
                    + "@Graded record Holder<A>(Chain<A> chain) {} @Graded.Include(Chain.class) class Setup {}",
                """
        Chain<Integer> chain = new Chain.Link<>(1, new Chain.Link<>(2, new Chain.End<>()));
        HolderBoxed<Many, Integer> parts = HolderPush.push(Box.of(Many.class, new Holder<>(chain)));
        return HolderCopyShape.shapeOf(new Holder<>(chain)) + " " + ChainFunctor.map(parts.chain().get(), n -> -n);
        """))
        .isEqualTo("Holder(_) Link[head=-1, tail=Link[head=-2, tail=end]]");
  }

  @Test
  void aResourceInAFieldOfSuchAConstantStopsDropAlone() throws IOException {
    List<String> notes =
        build()
            .compile(
                "Main",
                Build.IMPORTS
                    + """
        sealed interface Body { final class Piped implements Body { Reader in; } }
        @Graded(closeResources = true) record Reply<A>(A status, Body body) {}
        """)
            .clean()
            .said(Diagnostic.Kind.NOTE);
    assertThat(notes).hasSize(1);
    assertThat(notes.get(0)).contains("Drop for Reply: component body holds a Reader");
  }

  @Test
  void anIncludedFamilyIsOpenAlsoWhereItLiesInsideAGradedRecord() throws Exception {
    assertThat(
            run(
                """
        sealed interface Expr<A> { record Var<A>(A name) implements Expr<A> {} record Call<A>(Args<A> args) implements Expr<A> {} final class Hole<A> implements Expr<A> {} }
        @Graded record Args<A>(Collection<Expr<A>> all) {}
        @Graded.Include(Expr.class) class Setup {}
        """,
                "return ExprFunctor.map(new Expr.Call<>(new Args<>(List.of(new Expr.Var<>(1)))), n -> -n);"))
        .isEqualTo("Call[args=Args[all=[Var[name=-1]]]]");
  }

  @Test
  void aParameterThatAClassMayHoldIsFixed() throws Exception {
    assertThat(
            run(
                """
        class Base<X> { X kept; }
        @Graded sealed interface Res<A, E> { record Ok<A, E>(A a) implements Res<A, E> {} final class Err<A, E> extends Base<E> implements Res<A, E> {} }
        @Graded sealed interface Open<A> { record One<A>(A a) implements Open<A> {} non-sealed interface Custom<A> extends Open<A> {} }
        """,
                """
        Res<Box<Once, Integer>, String> res = ResPush.push(Box.of(Once.class, new Res.Ok<Integer, String>(1)));
        Open<String> custom = new Open.Custom<>() {};
        OpenBoxed<Once, String> twin = OpenPush.push(Box.of(Once.class, custom));
        return ResPull.pull(res).get() + " " + (OpenPull.pull(twin).get() == custom);
        """))
        .isEqualTo("Ok[a=1] true");
  }

  @Test
  void theTwinHoldsAClassInOneBoxEvenIfItCannotBeNamed() throws Exception {
    Build library =
        build()
            .compile(
                "lib.Body",
                """
        package lib;
        public sealed interface Body {
          record Text(String text) implements Body {}
          final class Bytes implements Body {}
          static Body lazy() { return new Lazy(); }
        }
        final class Lazy implements Body {}
        record Empty() implements Body {}
        """)
            .clean();
    assertThat(
            library
                .next()
                .run(
                    "@Graded.Include(lib.Body.class) class Setup {}",
                    """
        List<Object> log = new ArrayList<>();
        for (lib.Body body : List.of(new lib.Body.Bytes(), lib.Body.lazy())) {
          BodyBoxed<Once> twin = BodyPush.push(Box.of(Once.class, body));
          log.addAll(List.of(twin, BodyPull.pull(twin).get() == body, BodyCopyShape.shapeOf(body)));
        }
        return log;
        """))
        .isEqualTo("[Bytes[value=Box[1]], true, Bytes(_), Other[value=Box[1]], true, Other(_)]");
  }
}

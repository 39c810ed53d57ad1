package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/** Component types that the generated package cannot name, or only through another class. */
class HiddenTypeTest extends CompiledTest {
  private static final String LIBRARY =
      """
      package q;
      import java.util.*;
      record Inner(int n) {}
      class Lock implements AutoCloseable { final List<Object> log; Lock(List<Object> log) { this.log = log; } public void close() { log.add("closed"); } }
      class Base { public record Part<A>(A item) { public enum Kind { BIG } } public record Shadowed() {} }
      public class Api extends Base {
        public record Shadowed(int other) {}
        public record Outer(String name, Inner inner) {}
        public record Chain<A>(A item, Inner inner, List<Inner> all, Inner[] array, Lock lock, Chain<A> next) {}
        public record Heir(Part<String> part, Part.Kind kind) {}
        public record Generic<A>(Part<A> part) {}
        public record Wrong(Base.Shadowed shadowed) {}
        public static Outer outer() { return new Outer("o", new Inner(1)); }
        public static <A> Chain<A> chain(A item, Chain<A> next, List<Object> log) { return new Chain<>(item, new Inner(2), List.of(new Inner(3)), null, new Lock(log), next); }
      }
      """;

  private Build library() throws IOException {
    Build library = build();
    library.compile("q.Api", LIBRARY).clean();
    return library.next();
  }

  @Test
  void aHiddenTypeStopsOnlyTheTwinAndWhatNeedsIt() throws Exception {
    Build build = library();
    assertThat(
            build.run(
                "@Graded.Include(q.Api.Outer.class) class All {}",
                "Api_OuterDrop.drop(q.Api.outer()); return Api_OuterCopyShape.redacted(q.Api.outer());"))
        .isEqualTo("Outer[name=_, inner=_]");
    assertThat(build.sources().keySet())
        .containsExactly("Api_OuterDrop.java", "Api_OuterCopyShape.java", "Api_Outer_Layout.java");
    assertThat(build.said(Diagnostic.Kind.NOTE).get(0))
        .contains("cannot derive Push for Outer: component inner has the type q.Inner");
  }

  @Test
  void aTypeWithElementsIsRebuiltAroundWhatIsHiddenAndItsResourcesAreClosed() throws Exception {
    assertThat(
            library()
                .run(
                    "@Graded.Include(value = q.Api.Chain.class, with = @Graded(name = \"Chain\", closeResources = true)) class All {}",
                    """
        List<Object> log = new ArrayList<>();
        var chain = q.Api.chain("a", q.Api.chain("bb", null, log), log);
        var back = ChainFunctor.map(ChainPush.push(Box.of(Once.class, chain)), box -> box.get().length());
        log.add(List.of(back.inner(), back.next().all()));
        ChainDrop.drop(back, log::add);
        return log;
        """))
        .isEqualTo("[[Inner[n=2], [Inner[n=3]]], 1, closed, 2, closed]");
  }

  @Test
  void aMemberTypeIsNamedThroughAPublicClassThatInheritsIt() throws Exception {
    Build build = library();
    assertThat(
            build.run(
                "@Graded.Include({q.Api.Heir.class, q.Api.Wrong.class, q.Api.Part.class}) class All {} @Graded record Own<A>(q.Api.Part<A> part) {}",
                """
        var heir = new q.Api.Heir(new q.Api.Part<>("p"), q.Api.Part.Kind.BIG);
        return List.of(Api_HeirPull.pull(Api_HeirPush.push(Box.of(Once.class, heir))).get(), Api_HeirCopyShape.shapeOf(heir),
            OwnFunctor.map(new Own<>(heir.part()), String::length), Api_PartFunctor.map(heir.part(), String::length));
        """))
        .isEqualTo(
            "[Heir[part=Part[item=p], kind=BIG], Heir(Part(_), _), Own[part=Part[item=1]], Part[item=1]]");
    // Api.Shadowed is another record.
    assertThat(build.sources()).doesNotContainKey("Api_WrongBoxed.java");
  }

  @Test
  void aTypeThatOnlyMentionsSuchARecordIsAsItWasReleased() throws Exception {
    assertThat(
            library()
                .run(
                    "@Graded record Far<A, B>(q.Api.Generic<A> generic, q.Api.Outer outer, B last) {}",
                    "return FarCopyShape.shapeOf(FarFunctor.map(new Far<Long, String>(null, q.Api.outer(), \"\"), String::length));"))
        .isEqualTo("Far(_, _, _)");
  }

  @Test
  void aGradedRecordWithAPrivateComponentTypeIsOpenToItsNeighbours() throws Exception {
    String types =
        """
        class Home {
          private record Key(int n) {}
          @Graded record Entry<A>(Key key, A item) {}
          static Entry<String> entry() { return new Entry<>(new Key(1), "abc"); }
        }
        @Graded record Table<A>(List<Home.Entry<A>> entries) {}
        """;
    String body = "return TableFunctor.map(new Table<>(List.of(Home.entry())), String::length);";
    assertThat(run(types, body)).isEqualTo("Table[entries=[Entry[key=Key[n=1], item=3]]]");
    assertThat(build().runWithEcj(types, body)).isEqualTo(run(types, body));
  }
}

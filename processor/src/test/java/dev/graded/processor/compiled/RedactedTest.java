package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class RedactedTest extends CompiledTest {
  private static final String LINE = "record Line(String item, @Shown int count) {}";

  @Test
  void everyLeafIsBlankUnlessItsComponentOrItsRecordIsShown() throws Exception {
    String types =
        LINE
            + """
        @Shown record Money(long cents, Line on) {}
        enum State { OPEN }
        @Graded record Bill<A>(@Shown State state, State before, String none, A a, Money total, Line gift, Optional<String> note,
            Map<String, Line> byName, Map<Line, String> byLine, int[] pins, Box<Many, String> key, @Borrowed @Shown String lent) {}
        """;
    String body =
        """
        Line tea = new Line("tea", 2);
        return BillCopyShape.redacted(new Bill<String>(State.OPEN, State.OPEN, null, "a", new Money(5, tea), null, Optional.empty(),
            Map.of("k", tea), Map.of(tea, "v"), new int[] {1}, Box.of(Many.class, "k"), "l"));
        """;
    String expected =
        "Bill[state=OPEN, before=_, none=_, a=_, total=Money[cents=5, on=Line[item=_, count=2]], gift=null, note=[],"
            + " byName={_=Line[item=_, count=2]}, byLine={Line[item=_, count=2]=_}, pins=_, key=_, lent=l]";
    assertThat(run(types, body)).isEqualTo(expected);
    assertThat(build().runWithEcj(types, body)).isEqualTo(expected);
  }

  @Test
  void shownReachesThroughEveryContainerButNeverIntoARecordOrABox() throws Exception {
    assertThat(
            run(
                LINE
                    + """
        @Shown @Graded record All<A>(List<Optional<String>> list, Map<String, int[]> map, Deque<Line> lines, String[] names,
            List<Box<Once, String>> boxes, A any, Object untyped, String none) {}
        """,
                """
        Line tea = new Line("tea", 2);
        var box = Box.of(Once.class, "key");
        return AllCopyShape.redacted(new All<>(List.of(Optional.of("x")), Map.of("k", new int[] {1, 2}), new ArrayDeque<>(List.of(tea)),
            new String[] {"n", null}, List.of(box), tea, Map.of(Optional.of(tea), Set.of(Map.entry(1, tea))), null)) + box.get();
        """))
        .isEqualTo(
            "All[list=[[x]], map={k=[1, 2]}, lines=[Line[item=_, count=2]], names=[n, null], boxes=[Box[1]],"
                + " any=Line[_], untyped={[Line[_]]=[{1=Line[_]}]}, none=null]key");
  }

  @Test
  void aConstructorThatIsNoRecordShowsOnlyItsNameUnlessItIsShown() throws Exception {
    assertThat(
            run(
                """
        @Graded sealed interface Pay { enum Cash implements Pay { COIN } record Free() implements Pay {}
          final class Iou implements Pay { @Override public String toString() { return "iou"; } } }
        @Graded record Till(List<Pay> quiet, @Shown List<Pay> loud) {}
        """,
                """
        List<Pay> all = List.of(Pay.Cash.COIN, new Pay.Free(), new Pay.Iou());
        return TillCopyShape.redacted(new Till(all, all)) + PayCopyShape.redacted(null);
        """))
        .isEqualTo("Till[quiet=[Cash[_], Free[], Iou[_]], loud=[COIN, Free[], iou]]null");
  }

  @Test
  void marksAreReadFromClassFilesAndATypeWithOnlyShapeOfHasItToo() throws Exception {
    Build library =
        build()
            .compile(
                "lib.User",
                "package lib; public record User(@dev.graded.Shown int id, String mail) {}")
            .clean();
    assertThat(
            library
                .next()
                .run(
                    "@Graded record Team<A>(Set<A> keys, lib.User lead) {}",
                    "return TeamCopyShape.redacted(new Team<>(Set.of(1), new lib.User(7, \"m\")));"))
        .isEqualTo("Team[keys=[_], lead=User[id=7, mail=_]]");
  }

  @Test
  void noShownTextCanBreakTheLine() throws Exception {
    assertThat(
            run(
                "@Graded record Say(@Shown String text) {}",
                "return SayCopyShape.redacted(new Say(new String(new char[] {'a', 10, 13, 9, 27, 0x85, 0x2028, 0x202e, 0xe9})));"))
        .isEqualTo("Say[text=a\\n\\r\\t\\u001b\\u0085\\u2028\\u202eé]");
  }

  @Test
  void theTextIsCutOnlyBeyond4096CharactersAndNeverInsideOne() throws Exception {
    assertThat(
            run(
                "@Graded record Say(@Shown String text) {}",
                """
        List<String> ends = new ArrayList<>();
        for (String text : List.of("x".repeat(4086), "x".repeat(4087), "x".repeat(4083) + Character.toString(0x1F600).repeat(9))) {
          String line = SayCopyShape.redacted(new Say(text));
          ends.add(line.length() + line.substring(line.length() - 4));
        }
        return ends;
        """))
        .isEqualTo("[4096xxx], 4096x..., 4095x...]");
  }

  @Test
  void aHugeSharedDeepOrCyclicValueEndsAtOnceOnASmallStack() throws Exception {
    assertThat(
            run(
                "@Graded record N(List<N> n, @Shown Object any) {}",
                """
        N shared = new N(List.of(), null), loop = new N(new ArrayList<>(), null);
        for (int i = 0; i < 100_000; i++) shared = new N(List.of(shared, shared), null);
        loop.n().add(loop);
        Object[] knot = new Object[1];
        knot[0] = knot;
        List<N> values = List.of(shared, loop, new N(Collections.nCopies(Integer.MAX_VALUE, null), null), new N(null, knot));
        var cut = new java.util.concurrent.FutureTask<>(() -> values.stream().map(NCopyShape::redacted).filter(text -> text.length() == 4096 && text.endsWith("...")).count());
        new Thread(null, cut, "small", 128 << 10).start();
        return cut.get();
        """))
        .isEqualTo("4");
  }
}

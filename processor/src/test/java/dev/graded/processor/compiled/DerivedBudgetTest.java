package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

/** Derived code neither loses a use of a box nor makes one up. */
class DerivedBudgetTest extends CompiledTest {
  private static final String TOKENS =
      "@Graded record Tokens<A>(A plain, List<Box<Dynamic, A>> all) {}";

  @Test
  void mapCallsItsFunctionOnlyOnceEveryBoxIsMoved() throws Exception {
    assertThat(
            run(
                TOKENS,
                """
        List<Object> log = new ArrayList<>();
        var whole = Box.of(Grade.uses(0, 1), "a");
        var spent = Box.of(Grade.uses(0, 1), "b");
        spent.get();
        for (var boxes : List.of(List.of(whole, spent), List.of(whole, whole))) {
          try { TokensFunctor.map(new Tokens<>("p", boxes), log::add); } catch (GradeException e) { log.add("refused"); }
        }
        var mapped = TokensFunctor.map(new Tokens<>("p", List.of(whole)), text -> log.add(text + whole.remaining()));
        return log + " " + mapped.all().get(0).remaining();
        """))
        .isEqualTo("[refused, refused, p0, a0] 0..1");
  }

  @Test
  void aFunctionThatThrowsCostsTheBoxesThatItSawAndNoOthers() throws Exception {
    assertThat(
            run(
                TOKENS,
                """
        var boxes = List.of(Box.of(Grade.uses(1, 1), 1), Box.of(Grade.uses(1, 1), 0), Box.of(Grade.uses(1, 1), 2));
        try { TokensFunctor.map(new Tokens<>(1, boxes), n -> 1 / n); } catch (ArithmeticException expected) {}
        return boxes.stream().map(Box::remaining).toList() + " " + boxes.get(2).get();
        """))
        .isEqualTo("[0, 0, 1] 2");
  }

  @Test
  void aSpentBoxThatTheFunctionSlipsInIsNotOpened() throws Exception {
    assertThat(
            run(
                TOKENS,
                """
        List<Object> log = new ArrayList<>();
        var spent = Box.of(Grade.uses(0, 1), "b");
        spent.get();
        var tokens = new Tokens<>("p", new ArrayList<>());
        try { TokensFunctor.map(tokens, text -> log.add(text) && tokens.all().add(spent)); } catch (GradeException e) { log.add("refused"); }
        return log;
        """))
        .isEqualTo("[p, refused]");
  }

  @Test
  void ofThreadsThatMapOneTokenOnlyOneSeesIt() throws Exception {
    assertThat(
            run(
                TOKENS,
                """
        var seen = new java.util.concurrent.atomic.AtomicInteger();
        List<Tokens<String>> all = new ArrayList<>();
        for (int i = 0; i < 2_000; i++) all.add(new Tokens<>("", List.of(Box.of(Grade.uses(1, 1), "t"))));
        Runnable mapAll = () -> all.forEach(tokens -> {
          try { TokensFunctor.map(tokens, text -> { Thread.yield(); return seen.addAndGet(text.length()); }); } catch (GradeException lost) {}
        });
        Thread other = new Thread(mapAll);
        other.start();
        mapAll.run();
        other.join();
        return seen;
        """))
        .isEqualTo("2000");
  }

  @Test
  void pullAndMapGiveEachUseOfADisjectedBoxItsOwnInnerBox() throws Exception {
    assertThat(
            run(
                """
        @Graded record Row<A>(List<A> items) {}
        @Graded record Slot(Box<Once, String> token) {}
        @Graded record Deep<A>(Box<Twice, Box<Once, A>> both) {}
        @Graded record Flat<A>(Box<Twice, A> outer) {}
        """,
                """
        Supplier<Box<Twice, Box<Once, String>>> fresh = () -> Box.of(Twice.class, "a").disject(Twice.class, Once.class);
        List<Box<Twice, Box<Once, String>>> items = new ArrayList<>(List.of(fresh.get()));
        var row = RowPull.pull(new Row<>(items));
        items.clear();
        var slot = SlotPull.pull(new SlotBoxed<>(fresh.get()));
        var deep = DeepFunctor.map(new Deep<>(fresh.get()), String::toUpperCase).both();
        var flat = FlatFunctor.map(new Flat<>(fresh.get()), inner -> inner).outer();
        var shared = DeepFunctor.map(new Deep<>(Box.of(Twice.class, Box.of(Once.class, "s"))), text -> text).both();
        String uses = "";
        for (int i = 0; i < 2; i++) {
          uses += row.get().items().get(0).get() + slot.get().token().get() + deep.get().get() + flat.get().get();
          try { uses += shared.get().get(); } catch (GradeException e) { uses += "!"; }
        }
        return uses;
        """))
        .isEqualTo("aaAasaaAa!");
  }

  @Test
  void aContainerThatCannotBeRebuiltIsRefusedWithEveryBoxWhole() throws Exception {
    assertThat(
            run(
                """
        @Graded record Keyed<A>(Map<String, A> map, Set<A> set, Collection<A> any) {}
        @Graded record Held<A>(Box<AtMostOnce, A> first, Map<String, A> map) {}
        """,
                """
        var a = Box.of(AtMostOnce.class, 1);
        var b = Box.of(AtMostOnce.class, 1);
        Map<String, Box<AtMostOnce, Integer>> identity = new IdentityHashMap<>();
        identity.put(new String("k"), a);
        identity.put(new String("k"), b);
        var map = Collections.unmodifiableMap(identity);
        Set<Box<AtMostOnce, Integer>> set = Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(map.values());
        var first = Box.of(AtMostOnce.class, a);
        int refused = 0;
        for (Runnable each : List.<Runnable>of(() -> KeyedPull.pull(new Keyed<>(map, null, null)), () -> KeyedPull.pull(new Keyed<>(null, set, null)),
            () -> HeldFunctor.map(new Held<>(first, map), Box::get))) {
          try { each.run(); } catch (IllegalArgumentException e) { refused++; }
        }
        return refused + " " + first.remaining() + " " + KeyedPull.pull(new Keyed<>(null, null, set)).get().any();
        """))
        .isEqualTo("3 0..1 [1, 1]");
  }

  @Test
  void aBoxInASharedPartIsRefusedWithoutAWalkOfEveryPathAlsoOnASecondTry() throws Exception {
    assertThat(
            run(
                """
        @Graded record Fork<A>(Fork<A> left, Fork<A> right, List<A> tips) {}
        @Graded record Safe<A>(Safe<A> left, Safe<A> right, Box<AtMostOnce, A> tip) {}
        """,
                """
        var box = Box.of(AtMostOnce.class, "x");
        var fork = new Fork<>(null, null, List.of(box));
        var safe = new Safe<>(null, null, box);
        for (int i = 0; i < 80; i++) { fork = new Fork<>(fork, fork, null); safe = new Safe<>(safe, safe, null); }
        int refused = 0;
        for (int i = 0; i < 2; i++) {
          try { ForkPull.pull(fork); } catch (GradeException e) { refused += e.getMessage().contains("twice") ? 1 : 0; }
          try { SafeFunctor.map(safe, text -> text); } catch (GradeException e) { refused += e.getMessage().contains("twice") ? 1 : 0; }
        }
        return refused + box.get();
        """))
        .isEqualTo("4x");
  }

  @Test
  void aGradeArgumentSaysWhetherTheBoxesThatHaveItAreBounded() throws Exception {
    Build build = build();
    assertThat(
            build.run(
                """
        @Graded record Patient(String name) {}
        record Holder<R>(Box<R, String> box) {}
        record Outer<X, S>(List<Holder<Meet<S, Many>>> holders, X other) {}
        @Graded record Free<A>(Holder<Many> label, PatientBoxed<Secret> patient, Outer<Once, Public> deep, A item) {}
        @Graded record Spent<A>(Holder<Many> label, Holder<Once> ticket, A item) {}
        @Graded record Met<A>(Outer<Many, AtMostOnce> deep, A item) {}
        @Graded record Unknown<R, A>(Holder<R> some, A item) {}
        @Graded record Wild<A>(Holder<? extends Many> some, A item) {}
        """,
                """
        Free<String> free = new Free<>(new Holder<>(Box.of(Many.class, "l")), null, null, "i");
        Free<String> back = FreePull.pull(FreePush.push(Box.of(Once.class, free))).get();
        return back.label().box().get() + FreeCopyShape.copyShape(back).value().item();
        """))
        .isEqualTo("li");
    assertThat(build.sources().keySet())
        .containsNoneOf("SpentPull.java", "MetPull.java", "UnknownPull.java", "WildPull.java");
    // As released, a box that may have been used already is left to the check at run time.
    assertThat(build.sources()).containsKey("SpentDrop.java");
  }
}

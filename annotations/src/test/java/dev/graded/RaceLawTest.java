package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Racing threads never exceed a budget and never lose a box. */
@Timeout(600)
class RaceLawTest {
  private static final int THREADS = 4;
  private static final int ROUNDS = 40 * Seeded.SCALE;

  @Test
  void racingThreadsGetExactlyTheBudget() throws Exception {
    Box<Dynamic, AtomicInteger> box = Box.of(Grade.uses(0, 50_000), new AtomicInteger());
    AtomicInteger uses = box.get();
    race(thread -> drain(box));
    assertThat(uses.get()).isEqualTo(49_999);
  }

  @Test
  void whateverMovesABoxHandsOnExactlyWhatRemains() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      int seed = round;
      List<AtomicInteger> uses = counters(300);
      List<Box<Dynamic, AtomicInteger>> boxes = boxes(uses, Grade.uses(0, 4));
      race(
          thread -> {
            Random random = new Random(seed * THREADS + thread);
            for (Box<Dynamic, AtomicInteger> box : boxes) {
              attempt(() -> useOrMove(box, random));
            }
          });
      boxes.forEach(RaceLawTest::drain);
      assertEachIs(4, uses);
    }
  }

  private static void useOrMove(Box<Dynamic, AtomicInteger> box, Random random) {
    switch (random.nextInt(8)) {
      case 0 -> drain(box.dynamic());
      case 1 -> drain(box.map(counter -> counter));
      case 2 -> drain(Pull.optional(Optional.of(box)).map(Optional::orElseThrow));
      default -> box.get().incrementAndGet();
    }
  }

  @Test
  void aPushThatRacesUsesHandsOnExactlyWhatRemains() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      List<AtomicInteger> uses = counters(200);
      List<Box<Dynamic, List<AtomicInteger>>> boxes =
          uses.stream().map(counter -> Box.of(Grade.uses(0, 4), List.of(counter))).toList();
      race(
          thread -> {
            for (Box<Dynamic, List<AtomicInteger>> box : boxes) {
              attempt(
                  thread == 0
                      ? () -> drain(Push.list(box).get(0))
                      : () -> box.get().get(0).incrementAndGet());
            }
          });
      assertEachIs(4, uses);
    }
  }

  @Test
  void overlappingPullsAndUsesGiveEachBoxToExactlyOneThread() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      int seed = round;
      List<AtomicInteger> uses = counters(600);
      List<Box<Dynamic, AtomicInteger>> boxes = boxes(uses, Grade.uses(1, 1));
      race(
          thread -> {
            Random random = new Random(seed * THREADS + thread);
            for (int from = 0; from + 20 <= boxes.size(); from += 10) {
              List<Box<Dynamic, AtomicInteger>> some =
                  new ArrayList<>(boxes.subList(from, from + 20));
              Collections.shuffle(some, random);
              attempt(
                  random.nextInt(4) == 0
                      ? () -> some.get(0).get().incrementAndGet()
                      : () ->
                          Pull.list(some.subList(0, 1 + random.nextInt(10)))
                              .get()
                              .forEach(AtomicInteger::incrementAndGet));
            }
          });
      boxes.forEach(RaceLawTest::drain);
      assertEachIs(1, uses);
    }
  }

  @Test
  void ofPullsInOppositeOrdersExactlyOneWins() throws Exception {
    for (int round = 0; round < ROUNDS; round++) {
      List<AtomicInteger> uses = counters(5_000);
      List<Box<Dynamic, AtomicInteger>> forward = boxes(uses, Grade.uses(1, 1));
      List<Box<Dynamic, AtomicInteger>> backward = new ArrayList<>(forward);
      Collections.reverse(backward);
      race(
          thread ->
              attempt(
                  () ->
                      Pull.list(thread % 2 == 0 ? forward : backward)
                          .get()
                          .forEach(AtomicInteger::incrementAndGet)));
      assertEachIs(1, uses);
    }
  }

  @Test
  void aPullThatWillBeRefusedNeverMakesAnotherThreadsUseFail() throws Exception {
    List<AtomicInteger> uses = counters(50);
    List<Box<Dynamic, AtomicInteger>> boxes = boxes(uses, Grade.uses(0, 10L * ROUNDS));
    List<Box<Dynamic, AtomicInteger>> doomed = new ArrayList<>(boxes);
    doomed.add(boxes.get(0));
    AtomicBoolean done = new AtomicBoolean();
    race(
        thread -> {
          while (thread > 0 && !done.get()) {
            assertThrows(GradeException.class, () -> Pull.list(doomed));
          }
          try {
            for (int i = 0; thread == 0 && i < 10 * ROUNDS; i++) {
              boxes.get(i % boxes.size()).get().incrementAndGet();
              assertThat(boxes.stream().allMatch(box -> box.remaining().allowsUses(1))).isTrue();
            }
          } finally {
            done.set(true);
          }
        });
    boxes.forEach(RaceLawTest::drain);
    assertEachIs(10 * ROUNDS, uses);
  }

  private static List<AtomicInteger> counters(int count) {
    return Stream.generate(AtomicInteger::new).limit(count).toList();
  }

  private static List<Box<Dynamic, AtomicInteger>> boxes(
      List<AtomicInteger> counters, Grade<Dynamic> grade) {
    return counters.stream().map(counter -> Box.of(grade, counter)).toList();
  }

  private static void assertEachIs(int expected, List<AtomicInteger> uses) {
    assertThat(uses.stream().map(AtomicInteger::get).distinct().toList()).containsExactly(expected);
  }

  /** Uses all that is left in the box, and counts each use in its contents. */
  private static void drain(Box<?, AtomicInteger> box) {
    attempt(
        () -> {
          while (box.remaining().allowsUses(1)) {
            box.get().incrementAndGet();
          }
        });
  }

  private static void attempt(Runnable action) {
    try {
      action.run();
    } catch (GradeException lost) {
      // Another thread came first. The counts show whether anything was lost.
    }
  }

  private static void race(IntConsumer racer) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try {
      List<Callable<Unit>> racers =
          IntStream.range(0, THREADS)
              .<Callable<Unit>>mapToObj(
                  thread ->
                      () -> {
                        start.await();
                        racer.accept(thread);
                        return Unit.UNIT;
                      })
              .toList();
      for (Future<Unit> each : threads.invokeAll(racers)) {
        each.get();
      }
    } finally {
      threads.shutdownNow();
    }
  }
}

package dev.graded.sample.classics;

import dev.graded.Box;
import dev.graded.Pair;
import dev.graded.Pull;
import dev.graded.Push;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Uses;
import java.io.PrintStream;

/** The two examples that the theory starts from. */
public final class Classics {
  @Uses(max = 2)
  interface ZeroToTwo {}

  @Uses(min = 2, max = 4)
  interface TwoToFour {}

  private Classics() {}

  /** Prints both examples. */
  public static void show(PrintStream out) {
    out.println("First of each pair in a boxed list: " + cities());
    out.println("0..2 meets 2..4 at 2, so the pair is copied: " + copies());
  }

  static Chain<String> cities() {
    Chain<Pair<String, Integer>> dialling =
        new Chain.Link<>(
            new Pair<>("Oslo", 47), new Chain.Link<>(new Pair<>("Lima", 51), new Chain.End<>()));
    Chain<Box<AtMostOnce, Pair<String, Integer>>> boxes =
        ChainPush.push(Box.of(AtMostOnce.class, dialling));
    return ChainFunctor.map(boxes, Classics::first);
  }

  /** The grade allows one use of the first part and none of the second. */
  private static <A, B> A first(Box<AtMostOnce, Pair<A, B>> box) {
    Pair<Box<AtMostOnce, A>, Box<AtMostOnce, B>> parts = Push.pair(box);
    parts.second().discard();
    return parts.first().extract();
  }

  static Pair<Pair<String, Integer>, Pair<String, Integer>> copies() {
    return Pull.pairMeet(new Pair<>(Box.of(ZeroToTwo.class, "Oslo"), Box.of(TwoToFour.class, 47)))
        .copy();
  }
}

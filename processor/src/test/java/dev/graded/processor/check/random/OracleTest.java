package dev.graded.processor.check.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.processor.check.random.Resources.Feed;
import dev.graded.processor.check.random.Resources.Pipe;
import dev.graded.processor.check.random.Resources.Res;
import dev.graded.processor.check.random.Resources.Wrap;
import dev.graded.processor.check.random.Run.Oops;
import dev.graded.processor.check.random.Run.Script;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The random programs prove nothing unless their oracle sees each fault and excuses no more. */
@SuppressWarnings("graded") // These programs go wrong on purpose.
class OracleTest {
  private static final String NONE = "no fault";
  private static final String LEAK = "leak";
  private static final String TWICE = "double close";
  private static final String LATE = "use after close";

  private interface Body<T> {
    void run(Library t, T value) throws IOException;
  }

  /** Runs the body as the scope of a variable, in ordinary code and in strict code. */
  private static <T> void expect(
      String ordinary, String strict, Function<Library, T> maker, Body<T> body) {
    Script<Library> script =
        t -> {
          T value = maker.apply(t);
          try {
            body.run(t, value);
          } catch (IOException | Oops failure) {
            t.left(failure, value);
            throw failure;
          }
        };
    for (boolean isStrict : new boolean[] {false, true}) {
      assertWithMessage("strict: %s", isStrict)
          .that(Run.explore(choices -> new Library(choices, isStrict), script).orElse(NONE))
          .startsWith(isStrict ? strict : ordinary);
    }
  }

  private static <T> void expect(String fault, Function<Library, T> maker, Body<T> body) {
    expect(fault, fault, maker, body);
  }

  /** Expects the fault of a program that does this with a resource, and then that. */
  private static void expectOfBoth(String fault, Body<Res> first, Body<Res> second) {
    expect(fault, Library::open, both(first, second));
  }

  private static <T> Body<T> both(Body<T> first, Body<T> second) {
    return (t, value) -> {
      first.run(t, value);
      second.run(t, value);
    };
  }

  /** Runs the second only if the first throws. */
  private static <T> Body<T> onFailure(Body<T> first, Body<T> second) {
    return (t, value) -> {
      try {
        first.run(t, value);
      } catch (IOException | Oops failure) {
        second.run(t, value);
      }
    };
  }

  private static void close(Library unused, Res res) {
    res.close();
  }

  private static void closeImplicitly(Library t, Res res) {
    t.implicitClose(res);
    res.close();
  }

  @Test
  void aResourceMustBeEndedOnceAndLastOnEveryPath() {
    expectOfBoth(NONE, Library::peek, OracleTest::close);
    expectOfBoth(LEAK, Library::peek, (t, res) -> t.text().ifPresent(text -> res.close()));
    expectOfBoth(TWICE, Library::hand, OracleTest::close);
    expectOfBoth(LATE, OracleTest::close, Library::peek);
  }

  @Test
  void anAliasOrAWrapperIsTheSameResource() {
    expect(NONE, Library::open, (t, res) -> new Wrap(res.limit()).close());
    expectOfBoth(TWICE, (t, res) -> new Wrap(res).close(), OracleTest::close);
    expect(LATE, t -> new DataInputStream(new Feed()), both(Library::hand, Library::drain));
  }

  @Test
  void whatIsLentOwesNothingAndMayNotBeEnded() {
    expect(NONE, Library::lent, Library::peek);
    expect("end of what is lent", Library::lent, OracleTest::close);
  }

  @Test
  void aBoxIsCountedByItsGrade() {
    expect(LEAK, Library::token, Library::peek);
    expect(NONE, Library::coupon, Library::peek);
    expect("second use", Library::coupon, both(Library::hand, (t, box) -> box.get().use()));
  }

  @Test
  void onlyAnUndeclaredExceptionCancelsTheDebtOfAResourceInStrictCode() {
    expectOfBoth(NONE, (t, res) -> t.risk(), OracleTest::close);
    expect(NONE, LEAK, Library::open, both((t, res) -> res.read(), OracleTest::close));
    expect(
        NONE,
        LEAK,
        Library::open,
        (t, res) -> {
          Oops caught = t.oops();
          t.thrown(caught);
          throw caught;
        });
    expect(NONE, Library::token, both((t, box) -> t.io(), Library::hand));
  }

  @Test
  void anExceptionThatIsCaughtWithinTheScopeCancelsNothing() {
    expect(
        LEAK, Library::open, onFailure(both((t, res) -> t.risk(), Library::hand), Library::peek));
  }

  @Test
  void anObjectOrPlainCloseableParameterCancelsTheDebtOutsideStrictCode() {
    expect(NONE, LEAK, Library::open, Library::log);
    expect(NONE, LEAK, Library::open, Library::scan);
    expectOfBoth(NONE, OracleTest::close, Library::log);
    expectOfBoth(LATE, OracleTest::close, Library::scan);
  }

  @Test
  void aStoredResourceIsNotOwedButMustBeOpen() {
    expectOfBoth(NONE, Library::stored, Library::peek);
    expectOfBoth(LATE, OracleTest::close, Library::stored);
  }

  @Test
  void aResourceWhoseEndThrewMayBeEndedOnceMoreAndNeedNotBe() {
    Body<Res> commit = (t, res) -> res.commit();
    expect(NONE, Library::open, onFailure(commit, (t, res) -> res.rollBack()));
    expect(NONE, Library::open, onFailure(Library::send, Library::log));
    expect(NONE, t -> new Pipe(), onFailure((t, pipe) -> pipe.close(), Library::quietly));
    expect(TWICE, Library::open, onFailure(commit, both(Library::hand, Library::hand)));
    expect(LATE, Library::open, onFailure(commit, Library::peek));
    expect("second use", Library::token, onFailure(Library::take, Library::hand));
  }

  @Test
  void anImplicitCloseMayFollowACommitOrTheCloseOfAWrapperAndNothingElse() {
    expectOfBoth(NONE, (t, res) -> res.commit(), OracleTest::closeImplicitly);
    expectOfBoth(NONE, (t, res) -> new Wrap(res).close(), OracleTest::closeImplicitly);
    expectOfBoth(TWICE, (t, res) -> res.commit(), OracleTest::close);
    expectOfBoth(TWICE, OracleTest::close, OracleTest::closeImplicitly);
    expectOfBoth(TWICE, Library::hand, OracleTest::closeImplicitly);
    expect(TWICE, t -> t.wrap(t.open()), both(OracleTest::close, OracleTest::closeImplicitly));
  }

  @Test
  void onlyAnUnmarkedResourceMayBeClosedAgain() {
    Body<InputStream> close = (t, in) -> in.close();
    expect(NONE, t -> new Feed(), both(close, close));
    expect(TWICE, t -> new Pipe(), both(Library::quietly, (t, pipe) -> pipe.close()));
  }

  @Test
  void anItemIsFoundAtAnyDepth() {
    Function<Library, Object> nested =
        t -> Map.of(1, Optional.of(new Object[] {new Holders.Pool(List.of(t.open()))}));
    expect(NONE, nested, Library::hand);
    expect(LEAK, nested, Library::peek);
  }

  @Test
  void anUnmodelledOperationExcusesWhatFollowsItAndNothingBefore() {
    Function<Library, List<Res>> list = t -> List.of(t.open());
    Body<List<Res>> twice = both(Library::hand, Library::hand);
    expect(NONE, list, Library::inspect);
    expect(NONE, list, both(Library::inspect, twice));
    expect(TWICE, list, both(twice, Library::inspect));
  }

  @Test
  void anAcceptedProgramThatGoesWrongIsReportedWithItsFaultAndChoices() {
    // Were the hidden code not run, the first fault would be the leak on the exception.
    String program =
        "@SuppressWarnings(\"graded\") public static void m0(Library t) { Res a = new Res(); %s }"
            .formatted(Hidden.scope("a", "if (t.flip()) a.close(); else t.risk(); a.close();"));
    var verdicts = new Verdicts(Library.IMPORTS, choices -> new Library(choices, false));
    AssertionError report =
        assertThrows(AssertionError.class, () -> verdicts.judge(1, "written out", n -> program));
    assertThat(report).hasMessageThat().contains("new Res(); if (t.flip()) a.close();");
    assertThat(report).hasMessageThat().contains(TWICE + " (resource 0) after the choices [true]");
  }
}

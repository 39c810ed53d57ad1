package dev.graded.processor.check;

import static dev.graded.processor.check.Programs.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Programs with far too many paths to walk one by one. */
class LargeProgramTest {
  private static String numbered(int count, String pattern) {
    return IntStream.range(0, count)
        .mapToObj(i -> pattern.replace("#", "" + i).replace("%", "" + (i + 1)))
        .collect(Collectors.joining());
  }

  @Test
  void aThousandBranchesAreCountedExactly() {
    String method = "(Box<Thousand, String> t, boolean f) {" + "if (f) t.get();".repeat(1000);
    check(
        "@Uses(max = 1000) interface Thousand {} class A { void fits"
            + method
            + "}\nvoid over"
            + method
            + "t.get(); }} // error: 1001 times");
  }

  @Test
  void fiftyNestedLoopsReachAFixedPoint() {
    for (String loop : List.of("while (f) ", "for (int i# = 0; i# < 2; i#++) ")) {
      String method = "String> t, boolean f) {" + numbered(50, loop);
      check(
          "class A { void fits(Box<AtMostOnce, "
              + method
              + "if (f) { t.get(); return; } }\n void over(Box<AtMostOnce, "
              + method
              + "t.get(); }} // error: t is AtMostOnce");
    }
  }

  @Test
  void fortyFinallyBlocksWithinEachOtherKeepTheirCount() {
    // javac copies each finally block too, so the error also keeps it from writing the class.
    String nest = "try { r.run(); } finally {".repeat(40) + "t.get();" + "}".repeat(40);
    check(
        "class A { void fits(Box<Once, String> t, Runnable r) {"
            + nest
            + "}\nvoid over(Box<Once, String> t, Runnable r) {"
            + nest
            + "t.get(); }} // error: second use");
  }

  @Test
  void oneForgottenBoxIsFoundAmongThreeThousand() {
    check(
        "class A { void f(boolean f) { try {"
            + numbered(3000, "var t# = Box.of(Once.class, 0);")
            + numbered(2999, "if (f) t#.get(); else t#.extract();")
            + "} finally { f = false; } }} // error: t2999 is never used");
  }

  @Test
  void aHundredFlagsAreEachFollowedForTheirOwnResource() {
    String start =
        "(IntSupplier n) {"
            + numbered(100, "R r# = new R(); boolean done# = false;")
            + numbered(100, "if (n.getAsInt() > #) { r#.close(); done# = true; }");
    check(
        "@Linear class R { void close() {} } class A { void fits"
            + start
            + numbered(100, "if (!done#) r#.close();")
            + "}\nvoid wrong"
            + start
            + numbered(99, "if (!done#) r#.close();")
            + "if (!done98) r99.close(); }} // error: r99 may already");
  }

  @Test
  void aHundredFlagsAreFollowedForOneResource() {
    String start =
        "(R r, IntSupplier n) {"
            + numbered(100, "boolean f# = false; if (n.getAsInt() > #) f# = true;")
            + "boolean done = false;"
            + numbered(100, "if (f# && !done) { r.close(); done = true; }");
    check(
        "@Linear class R { void close() {} } class A { void fits"
            + start
            + "if (!done) r.close(); }\nvoid wrong"
            + start
            + "if (!f7) r.close(); }} // error: r may already");
  }

  @Test
  void theOneWayOutIsFoundAmongAThousandCallsThatMayThrow() {
    check(
        "@Strict class A { void f(File file) throws IOException {"
            + numbered(1000, "Reader r# = new FileReader(file); r#.close();")
            + "Reader last = new FileReader(file); last.read(); last.close(); }} // error: last is");
  }

  @Test
  void aFieldIsEndedAtTheEndOfALongChainOfCalls() {
    check(
        "@Strict class A implements Closeable { final Reader r = Reader.nullReader(); final Writer w;"
            + "A(File f) throws IOException { w = new FileWriter(f); }"
            + "public void close() throws IOException { m0(); }"
            + numbered(500, "void m#() throws IOException { m%(); }")
            + "void m500() throws IOException { w.close(); }}");
  }

  @Test
  void aResourceIsSeenAtTheEndOfALongChainOfRecords() {
    String chain = numbered(400, "record R#(R% next) {}");
    check(chain + "record R400() {} class A { void f(R0 r) {} }");
    check(chain + "@Linear record R400() {} class A { void f(R0 r) {} } // error: R400");
  }

  @Test
  void anAbsurdlyLongRequirementIsRefused() {
    check(
        "class A { @Requires(\"" + "(".repeat(20_000) + "\") void f() {} } // error: longer than");
  }

  @Test
  void aRequirementTooLargeToMultiplyOutStillEnds() {
    String variables = numbered(60, "V#, ");
    String product = numbered(30, "(V#+V3#)*").replaceAll("V3(\\d\\d)", "V$1") + "1";
    check(
        "class A<"
            + variables
            + "R> { @Requires(\""
            + product
            + " <= R\") void f() { f(); }\n@Requires(\""
            + product
            + " + 1 <= R\") void g() { f(); } } // error: nothing says");
  }
}

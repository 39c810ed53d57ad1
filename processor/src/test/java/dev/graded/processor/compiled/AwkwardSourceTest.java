package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.processor.emit.Surroundings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AwkwardSourceTest extends CompiledTest {
  @Test
  void namesNeverClash() throws Exception {
    assertThat(
            run(
                """
        record Object() {} record Override() {} record List() {} record Form() {} record Derived() {} record R() {}
        interface Members { class Box {} }
        class P { @Graded record It<A>(A a) {} }
        class Q { @Graded record It<java, dev>(java value, dev parts, Object it, Override o, List l, Form f, Derived d, R r) {} }
        @Graded record value$(Box box, R grade) implements Members {}
        """,
                """
        return P_ItFunctor.map(new P.It<>(1), a -> 2) + ""
            + Q_ItFunctor.map(new Q.It<>(1, 2, null, null, null, null, null, null), a -> 3, b -> 4).parts()
            + value$Pull.pull(value$Push.push(Box.of(Once.class, new value$(null, new R())))).get().grade();
        """))
        .isEqualTo("It[a=2]4R[]");
  }

  @Test
  void aPackageMayHideWhatJavaLangHasAndATwinMayHideAnImport() throws IOException {
    Build build =
        build()
            .compile(
                "p.Types",
                """
        package p;
        class String {} class Exception {} class Throwable {} class SuppressWarnings {} class Integer {}
        @dev.graded.Graded record Cell<A>(A item) {}
        @dev.graded.Graded sealed interface Kind { record Box(int n) implements Kind {} record Generated(Box box) implements Kind {} }
        """)
            .clean();
    assertThat(build.generated("p/CellDrop.java")).contains("import java.lang.Exception;");

    assertThat(build.generated("p/KindBoxed.java"))
        .contains("record Generated<R>(dev.graded.Box<R, Kind.Box> box)");
  }

  @Test
  void javaLangIsImportedOnlyWhereThePackageHidesWhatTheCodeMayName() throws IOException {
    String types =
        """
        package p;
        @dev.graded.Graded sealed interface Sum<A> { record L<A>(java.util.function.Supplier<A> a) implements Sum<A> {} record R<A>(Sum<A> s) implements Sum<A> {} }
        @dev.graded.Graded record Seq<A>(A a, Seq<A> next) {}
        @dev.graded.Graded(closeResources = true) record Job(long n, Slow slow, java.lang.Runnable task) {}
        interface Slow extends java.lang.AutoCloseable { void close() throws java.lang.InterruptedException; }
        """;
    assertThat(javaLangImports(build().compile("p.Types", types + "class Thread {}"))).isEmpty();
    // The code names nothing of its own accord that the processor does not look for.
    List<String> named = new ArrayList<>(Surroundings.JAVA_LANG);
    named.addAll(List.of("Long", "Runnable", "InterruptedException"));
    assertThat(javaLangImports(build().compile("p.Types", types + "class Object {}")))
        .containsExactlyElementsIn(named);
    for (String hidden : List.of("Long", "Runnable", "InterruptedException")) {
      assertThat(javaLangImports(build().compile("p.Types", types + "class " + hidden + " {}")))
          .contains(hidden);
    }
  }

  private static Set<String> javaLangImports(Build build) throws IOException {
    return build.clean().sources().values().stream()
        .flatMap(String::lines)
        .filter(line -> line.startsWith("import java.lang."))
        .map(line -> line.replaceAll("import java.lang.|;", ""))
        .collect(Collectors.toSet());
  }

  @Test
  void aTypeAnnotationStaysOnTheLevelThatItMarks() throws IOException {
    List<String> types =
        List.of(
            "String @M [] @N []",
            "@M String[]",
            "Out<String>.@M In<@N Integer>",
            "Out.@M @N Still",
            "List<? extends @M Object>",
            "List<? super Object>",
            "java.awt.@M List");
    String components =
        IntStream.range(0, types.size())
            .mapToObj(i -> types.get(i) + " c" + i)
            .collect(Collectors.joining(", "));
    String twin =
        build()
            .compile(
                "p.Types",
                """
        package p;
        import java.lang.annotation.*; import java.util.List;
        @Target(ElementType.TYPE_USE) @interface M {} @Target(ElementType.TYPE_USE) @interface N {}
        class Out<X> { class In<Y> {} static class Still {} }
        @dev.graded.Graded record Marked(@M int n, %s) {}
        """
                    .formatted(components))
            .clean()
            .generated("p/MarkedBoxed.java");
    assertThat(twin).contains("Box<R, @M Integer> n");
    // JavaPoet puts a space between a dot and an annotation.
    types.forEach(type -> assertThat(twin.replace(". @", ".@")).contains("Box<R, " + type + ">"));
    assertThat(twin.lines().filter(line -> line.length() > 100).toList()).isEmpty();
  }

  @Test
  void theLocaleAndTheEncodingChangeNothing() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      Build build = build();
      build.options.addAll(List.of("-encoding", "ISO-8859-1"));
      assertThat(
              build.run(
                  "@Graded record It<A>(List<A> \\u4e00, int i) {}",
                  "return ItFunctor.map(new It<>(List.of(1), 2), a -> 3).\\u4e00();"))
          .isEqualTo("[3]");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void varargsRawTypesWildcardsAndDeprecationsCauseNoWarning() throws Exception {
    assertThat(
            run(
                """
        @Deprecated(forRemoval = true) record Old() {}
        @SuppressWarnings({"rawtypes", "removal"}) @Graded record Odd<A>(A a, List raw, Map<?, ? super int[]> any, Old old, String... rest) {
          @Deprecated public A a() { return a; }
        }
        @Graded record Empty() {}
        """,
                "return OddPull.pull(OddPush.push(Box.of(Once.class, new Odd<>(1, null, null, null, \"r\")))).get().rest()[0] + EmptyCopyShape.shapeOf(new Empty());"))
        .isEqualTo("rEmpty()");
  }

  @Test
  void nullnessAnnotationsAndVisibilityAreKept() throws IOException {
    Build build =
        build()
            .compile(
                "p.N",
                """
        package p; import dev.graded.Graded; import org.jspecify.annotations.*;
        @NullMarked @Graded public record N(@Nullable String s, N.@Nullable In in) { public record In() {} @Graded record G<A extends @Nullable Object>(A a) {} }
        """)
            .clean();
    assertThat(build.generated("p/NBoxed.java"))
        .containsMatch("(?s)@NullMarked.*public record.*@Nullable String.*N\\. ?@Nullable In");
    assertThat(build.generated("p/N_GFunctor.java"))
        .containsMatch("(?s)\nfinal class.*A extends @Nullable Object");
  }

  @Test
  void aThousandConstructorsAndWideRecordsFit() throws Exception {
    String many =
        IntStream.range(0, 1000)
            .mapToObj(i -> "record C" + i + "(int a, String b) implements Big {}")
            .collect(Collectors.joining());
    String wide =
        IntStream.range(0, 250).mapToObj(i -> "String c" + i).collect(Collectors.joining(", "));
    assertThat(
            run(
                "@Graded sealed interface Big {" + many + "} @Graded record Wide(" + wide + ") {}",
                "return BigCopyShape.shapeOf(BigPull.pull(BigPush.push(Box.of(Once.class, new Big.C999(1, null)))).get());"))
        .isEqualTo("C999(_, _)");
  }

  @Test
  void noNameOfTheUsersHidesOneOfOurs() throws Exception {
    assertThat(
            run(
                """
        @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Mark {}
        @Graded record Measure<A>(String Unit, String Box, String Iterative, String MeasureFunctor, Measure<A> next, List<A> ElementLists) {}
        @Graded record drop<Drop>(String dropPush, drop<Drop> next, drop<List<Drop>> more) {}
        @Graded record T<TPush, T_Layout, Mark, Requires, Pushing, Generated>(TPush a, T<T_Layout, TPush, Mark, Requires, Pushing, Generated> next) {}
        @Graded sealed interface Kind { record Box(@Marks.Alias int n) implements Kind {} record dev() implements Kind {} record java(int n) implements Kind {} record Integer() implements Kind {} }
        @Graded sealed interface Tag {} class Tags { record Mark() implements Tag {} } record Other(@Mark String text) implements Tag {}
        class Marks { @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) @interface Alias {} }
        """,
                """
        var measure = new Measure<>("kg", "b", "i", "m", null, List.of("abc"));
        return MeasureFunctor.map(measure, String::length).ElementLists() + "" + KindPull.pull(KindPush.push(Box.of(Once.class, new Kind.java(1)))).get();
        """))
        .isEqualTo("[3]java[n=1]");
  }
}

package dev.graded.processor.check;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.graded.processor.GradedProcessor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdleAnnotationsTest {
  private static Compilation compile(String members) {
    return Compiler.javac()
        .withProcessors(new GradedProcessor())
        .withOptions("-Xlint:all,-processing,-path", "-Werror")
        .compile(
            JavaFileObjects.forSourceString(
                "Main",
                "import dev.graded.*; import dev.graded.grade.*; class Main {" + members + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      void f() { @Graded record Local() {} } | @Graded has no effect here, because no code is generated
      Object o = new Object() { class In { @dev.graded.Graded record Local() {} } }; | @Graded has no effect
      record R() {} Runnable r = () -> { @Graded.Include(R.class) class Local {} }; | @Graded.Include has no effect
      @Shown class Plain {} | records, enums and sealed interfaces
      @Shown interface Open {} | @Shown has no effect
      @Uses(max = 1) record Grade() {} | only an interface can be a grade
      @Labels("a") enum Grade {} | @Labels has no effect
      @Lent void f() {} | the method has none
      @Consumes static void f() {} | a static method has none
      """)
  void anAnnotationThatCanHaveNoEffectGetsOneNote(String members, String note) {
    Compilation compilation = compile(members);
    assertThat(compilation).succeeded();
    assertThat(compilation).hadNoteCount(1);
    assertThat(compilation).hadNoteContaining(note);
  }

  @Test
  void oneThatHasAnEffectGetsNone() {
    Compilation compilation =
        compile(
            """
        @Graded @Shown sealed interface S { @Shown record R(@Shown @Borrowed @Linear String s) implements S {} @Shown enum E implements S {} }
        @Uses(max = 1) interface G {}
        @Lent static String f(@Borrowed @Shown String s) { return s; }
        @Consumes void g() {}
        @interface Sensitivity {} @Sensitivity class Theirs {}
        """);
    assertThat(compilation).succeeded();
    assertThat(compilation).hadNoteCount(0);
  }
}

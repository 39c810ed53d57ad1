package dev.graded.processor.check;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.check.Programs.check;
import static dev.graded.processor.check.Programs.compile;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to switch on strict code, and the user's own contract files. */
class OptionsTest {
  private static final String LEAK =
      "class A { int f() throws java.io.IOException { return new java.io.FileReader(\"\").read(); } }";

  @TempDir Path folder;

  private String contracts(String name, String text) throws IOException {
    return "contracts=" + Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theUsersLinesSayWhatStoresAndWhatHolds() throws IOException {
    String file =
        contracts("table.txt", "Table save(stores _)\nRow set(String, adds Object) alias");
    check(
        """
        interface Table { void save(Object row); void show(Object row); }
        class Row { Row set(String column, Object value) { return this; } }
        class OwnTable implements Table { public void save(Object row) {} public void show(Object row) {} }
        class A {
          void direct(OwnTable t, Box<Secret, String> pin) { t.save(pin); } // error: pin is a box
          void held(Table t, Box<Secret, String> pin) { t.save(new Row().set("pin", pin)); } // error: pin is a box
          void other(Table t, Box<Secret, String> pin) { t.show(pin); }
        }
        """,
        "-Xplugin:Graded " + file);
  }

  @Test
  void theStrictFlagAuditsCodeThatKnowsNothingOfUs() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors()
            .withOptions(
                "-cp",
                folder.toString(),
                "-processorpath",
                System.getProperty("java.class.path"),
                "-Xplugin:Graded strict warn")
            .compile(JavaFileObjects.forSourceString("A", LEAK));
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings().toString()).contains("the new FileReader");
    assertThat(compile(LEAK).diagnostics()).isEmpty();
  }

  @Test
  void aStrictPackageCoversItsClassesAndNoOthers() {
    Compilation compilation =
        Compiler.javac()
            .withProcessors()
            .compile(
                JavaFileObjects.forSourceString("p.package-info", "@dev.graded.Strict package p;"),
                JavaFileObjects.forSourceString("p.A", "package p; " + LEAK),
                JavaFileObjects.forSourceString("p.q.A", "package p.q; " + LEAK));
    assertThat(compilation.errors().stream().map(error -> error.getSource().getName()).toList())
        .containsExactly("p/A.java");
  }

  @Test
  void theUsersLinesSayWhatAnnotationsWould() throws IOException {
    String first =
        contracts(
            "my contracts.txt",
            """
            Lease linear
            Lease giveBack() consumes
            Pool current() lent
            Pool inspect(borrows Lease)
            Pool later(once Runnable)
            Pool reader() new
            com.absent.Library anything(takes _)
            """);
    String second = contracts("more.txt", "Pool audit(shows ..)\nPool renew(wraps Lease)\n");
    check(
        """
        interface Lease { void giveBack(); void use(); }
        interface Pool { Lease current(); void inspect(Lease l); void later(Runnable r); Reader reader(); void audit(String s); Lease renew(Lease l); }
        interface Bigger extends Pool { @Override void inspect(Lease l); }
        class A {
          void fine(Bigger p, Lease l) { p.current().use(); p.inspect(l); p.later(l::giveBack); }
          void kept(Pool p, Lease l) { p.inspect(l); } // error: l is neither ended nor handed on
          void stolen(Pool p) { p.current().giveBack(); } // error: @Lent
          void opened(Pool p) { p.reader(); } // error: Pool.reader
          void renewed(Pool p, Lease l) { p.renew(l).giveBack(); l.use(); } // error: handed on or closed
          @Strict void shown(Pool p, Box<Secret, String> k) { p.audit(k.reveal(Secret.class)); } // error: Pool.audit shows the contents of k
        }
        """,
        "-Xplugin:Graded " + first + " " + second);
  }

  @Test
  void aMissingFileAndAMalformedLineAreErrorsEvenUnderWarn() throws IOException {
    String bad = contracts("bad.txt", "# fine\nA f(eats _)\n");
    assertThat(compile("class A {}", "-Xplugin:Graded warn " + bad).errors().toString())
        .contains("bad.txt:2: cannot read this contract: eats is not a word for a parameter");
    assertThat(compile("class A {}", "-Xplugin:Graded contracts=gone.txt warn").errors().toString())
        .contains("cannot read the contract file \"gone.txt\": there is no");
  }

  @Test
  void aLineThatCoversNothingInAPresentClassGetsAWarning() throws IOException {
    String typo = contracts("typo.txt", "java.io.Reader clsoe() closes");
    Compilation compilation = compile("class A {}", "-Xplugin:Graded " + typo);
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.warnings().toString())
        .contains("typo.txt:1: this contract covers nothing");
  }
}

package dev.graded.processor.compiled;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.Graded;
import dev.graded.processor.GradedProcessor;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;

class ToolchainTest extends CompiledTest {
  private static final String SHAPES =
      """
      package lib;
      public sealed interface Fig<A> {
        record Dot<A>(A at, @dev.graded.Borrowed java.io.Reader in) implements Fig<A> {}
        record Group<A>(java.util.List<Fig<A>> all) implements Fig<A> {}
      }
      """;
  private static final String INCLUDE = "@dev.graded.Graded.Include(lib.Fig.class) package app;";

  @Test
  void classFilesAndSourcesInAnyOrderGiveTheSameBytes() throws IOException {
    Build together = build().compile("lib.Fig", SHAPES, "app.package-info", INCLUDE).clean();
    Build reversed = build().compile("app.package-info", INCLUDE, "lib.Fig", SHAPES).clean();
    Build apart = build();
    apart.classPath += File.pathSeparator + together.out;
    apart.compile("app.package-info", INCLUDE).clean();
    for (String file : List.of("app/Fig_Layout.java", "app/FigDrop.java", "app/FigPush.java")) {
      assertThat(List.of(reversed.generated(file), apart.generated(file)))
          .containsExactly(together.generated(file), together.generated(file));
    }
  }

  @Test
  void aTypeFromALaterRoundIsWaitedFor() throws Exception {
    assertThat(
            run(
                "@Graded record Late<A>(A a, EarlyBoxed<Many> e) {} @Graded record Early(int n) {}",
                "return LateCopyShape.shapeOf(new Late<>(1, new EarlyBoxed<>(Box.of(Many.class, 2))));"))
        .isEqualTo("Late(_, EarlyBoxed(_))");
  }

  @Test
  void aModuleNeedsOnlyOurs() throws Exception {
    Build build = build();
    Path sources = Files.createDirectories(folder.resolve("m/p"));
    Path module =
        Files.writeString(
            sources.resolveSibling("module-info.java"),
            "module m { requires transitive dev.graded; exports p; }");
    Path type =
        Files.writeString(
            sources.resolve("T.java"), "package p; @dev.graded.Graded public record T<A>(A a) {}");
    String ours =
        Path.of(Box.class.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    int exit =
        javax.tools.ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-Xlint:all,-path",
                "-Werror",
                "-p",
                ours,
                "-processorpath",
                build.classPath,
                "-processor",
                GradedProcessor.class.getName(),
                "-d",
                build.out.toString(),
                module.toString(),
                type.toString());
    assertThat(exit).isEqualTo(0);
    assertThat(Files.exists(build.out.resolve("p/TPush.class"))).isTrue();
  }

  @Test
  void ecjGivesTheSameResult() throws Exception {
    String types =
        """
        @Graded sealed interface Rope<A> { record Bit<A>(A a, int n) implements Rope<A> {} record Cat<A>(List<Pair<Rope<A>, Rope<A>>> all) implements Rope<A> {} }
        @Graded sealed interface Pay { record Card(String number, int cents) implements Pay {} record Cash() implements Pay {} }
        @Graded(closeResources = true) record Job(Reader in, @Borrowed Writer out) {}
        @Graded(derive = Combinator.PUSH) record Fn<A>(UnaryOperator<A> f) {}
        """;
    String body =
        """
        Rope<String> rope = new Rope.Cat<String>(List.of(new Pair<Rope<String>, Rope<String>>(new Rope.Bit<>("a", 1), null)));
        StringWriter out = new StringWriter() { @Override public void close() { write("closed"); } };
        JobDrop.drop(new Job(new StringReader(""), out));
        Pay pay = new Pay.Card("4", 2);
        return RopePull.pull(RopePush.push(Box.of(Once.class, rope))).get() + "" + PayPull.pull(PayPush.push(Box.of(Once.class, pay))).get() + out;
        """;
    assertThat(build().runWithEcj(types, body)).isEqualTo(run(types, body));
  }

  @Test
  void lombokMayComeBeforeOrAfter() throws Exception {
    for (int position = 0; position < 2; position++) {
      Build build = build();
      build.processors.add(
          position,
          Class.forName("lombok.launch.AnnotationProcessorHider$AnnotationProcessor")
              .asSubclass(Processor.class)
              .getConstructor()
              .newInstance());
      assertThat(
              build.run(
                  "@lombok.With @Graded record W<A>(A a, int n) {}",
                  "return WFunctor.map(new W<>(1, 2).withN(3), a -> 4);"))
          .isEqualTo("W[a=4, n=3]");
    }
  }

  @Test
  void theProcessorIsIsolatingAndTakesAnySourceVersion() throws Exception {
    Path classes =
        Path.of(GradedProcessor.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertThat(
            Files.readAllLines(
                classes.resolve("META-INF/gradle/incremental.annotation.processors")))
        .containsExactly(GradedProcessor.class.getName() + ",isolating");
    assertThat(Graded.class.getAnnotation(Retention.class).value())
        .isEqualTo(RetentionPolicy.CLASS);
    assertThat(new GradedProcessor().getSupportedSourceVersion())
        .isEqualTo(SourceVersion.latestSupported());
  }
}

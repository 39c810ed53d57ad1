package dev.graded.processor.check.lower;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.ContractFiles;
import dev.graded.processor.check.flow.Member;
import dev.graded.processor.check.infer.Inference;
import dev.graded.processor.check.infer.Program;
import dev.graded.processor.check.types.Hierarchy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class LoweringTest {
  /** The last member of a class, with what it takes to go on. */
  private record Lowered(Member member, Catalog catalog) {
    /** An analysis keeps its body only if it has findings, so each example leaks. */
    Body body() {
      Program alone =
          new Program() {
            @Override
            public Member method(ExecutableElement method) {
              return null;
            }

            @Override
            public List<Member> members(TypeElement type) {
              return List.of(member);
            }

            @Override
            public List<TypeElement> classes() {
              return List.of(member.owner());
            }

            @Override
            public boolean hasLambda(ExecutableElement method) {
              return false;
            }

            @Override
            public Set<ExecutableElement> callees() {
              return Set.of();
            }

            @Override
            public List<Member> callers(ExecutableElement method) {
              return List.of(member);
            }

            @Override
            public void failed(Member failed, Throwable failure) {
              throw new AssertionError(failure);
            }
          };
      return new Inference(catalog, alone).analysis(member).translation().body();
    }
  }

  private static Lowered lower(String text) throws IOException {
    var file = JavaFileObjects.forSourceString("Example", "import java.io.*; " + text);
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    null,
                    List.of("-proc:none", "-Xplugin:Graded off"),
                    null,
                    List.of(file));
    var type = (TypeElement) task.analyze().iterator().next();
    Trees trees = Trees.instance(task);
    Hierarchy hierarchy = new Hierarchy(task.getElements());
    List<? extends Element> members = type.getEnclosedElements();
    Source source = new Source(trees, task.getTypes(), hierarchy, trees.getPath(type));
    return new Lowered(
        Lowering.lower(source, type, trees.getTree(members.get(members.size() - 1)), name -> false),
        new Catalog(
            task.getTypes(),
            task.getElements(),
            hierarchy,
            new ContractFiles(false),
            element -> true));
  }

  private static String flow(String method) throws IOException {
    return lower("class Example { " + method + " }").member().flow().toString();
  }

  private static String block(String page, String opening) {
    int start = page.indexOf('\n', page.indexOf(opening, page.indexOf("## The checker"))) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theManualShowsTheFlowAndTheBodyOfItsExample() throws IOException {
    String page =
        Files.readString(Path.of("../docs/maintainers/architecture.md")).replace("\r\n", "\n");
    Lowered example = lower(block(page, "```java"));
    assertThat(example.member().flow() + "\n" + example.body())
        .isEqualTo(block(page, "```flow") + "\n" + block(page, "```body"));
  }

  @Test
  void aResultIsReturnedOnlyAfterTheFinallyBlock() throws IOException {
    assertThat(flow("Object f(Object a) { try { return a; } finally { notify(); } }"))
        .containsMatch("(?s)hold (\\$\\d) .*call notify.*return \\1");
  }

  @Test
  void aLambdaIsAFlowOfItsOwn() throws IOException {
    assertThat(flow("Runnable f() { return () -> notify(); }"))
        .containsMatch("closure\n +b1:\n +\\$\\d = call notify");
  }

  @Test
  void oneFlowServesAnyNumberOfTranslations() throws IOException {
    Lowered example =
        lower(
            "class Example { void f() throws IOException { Reader r = new FileReader(\"\"); for (char c : new char[1]) r.read(); } }");
    assertThat(example.body().blocks().size()).isGreaterThan(1);
    assertThat(example.body().toString()).isEqualTo(example.body().toString());
  }

  @Test
  void twiceTheCodeGivesTwiceTheSteps() throws IOException {
    String statement = "try (Reader r = new FileReader(\"\")) { if (r.ready()) return r; }";
    long[] steps = new long[2];
    for (int i = 0; i < 2; i++) {
      Body body =
          lower(
                  "class Example { Object f() throws IOException { new FileReader(\"\"); try {"
                      + statement.repeat(100 << i)
                      + "} finally { notify(); } return null; }}")
              .body();
      steps[i] = body.blocks().stream().mapToLong(each -> each.steps().size()).sum();
    }
    assertThat((double) steps[1] / steps[0]).isWithin(0.01).of(2);
  }
}

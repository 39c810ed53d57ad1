package dev.graded.processor.check.lower;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.graded.processor.check.body.Body;
import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.contract.ContractFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class LoweringTest {
  /** Lowers the last member of a class, as strict code. */
  private static Body lower(String text) throws IOException {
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
    List<? extends Element> members = type.getEnclosedElements();
    return Lowering.lower(
            new Source(trees, task.getTypes(), trees.getPath(type)),
            new Catalog(task.getTypes(), task.getElements(), new ContractFiles()),
            type,
            trees.getTree(members.get(members.size() - 1)),
            true,
            null)
        .body();
  }

  private static String block(String page, String opening) {
    int start = page.indexOf('\n', page.indexOf(opening, page.indexOf("## The checker"))) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  @Test
  void theManualShowsTheBodyThatItsExampleIsLoweredTo() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "architecture.md")).replace("\r\n", "\n");
    assertThat(lower(block(page, "```java")).toString()).isEqualTo(block(page, "```body"));
  }

  @Test
  void twiceTheCodeGivesTwiceTheSteps() throws IOException {
    String statement = "try (Reader r = new FileReader(\"\")) { if (r.ready()) return; }";
    long[] steps = new long[2];
    for (int i = 0; i < 2; i++) {
      Body body =
          lower("class Example { void f() throws IOException {" + statement.repeat(50 << i) + "}}");
      steps[i] = body.blocks().stream().mapToLong(each -> each.steps().size()).sum();
    }
    assertThat((double) steps[1] / steps[0]).isWithin(0.01).of(2);
  }
}

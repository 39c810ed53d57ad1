package dev.graded.integration;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.graded.integration.Page#all")
  void eachSnippetDoesWhatItsCommentsSay(Page page) throws Exception {
    Reader reader = new Reader(folder);
    for (FencedCodeBlock block : page.find(FencedCodeBlock.class)) {
      reader.follow(block);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Box.of(Once.class, 1);",
        "Box.of(Once.class, 1).get(); // error: never",
        "Box.of(Once.class, 1); // error: other words",
        "System.out.println(1); // prints: 2",
        "List.of().get(0);",
        "List.of().size(); // throws: Exception",
        "List.of().get(0); // throws: other words"
      })
  void anUntrueSnippetIsNoticed(String code) {
    FencedCodeBlock block = new FencedCodeBlock();
    block.setInfo("java");
    block.setLiteral(code + "\n");
    assertThrows(AssertionError.class, () -> new Reader(folder).follow(block));
  }
}

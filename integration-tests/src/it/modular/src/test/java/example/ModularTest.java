package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.graded.Box;
import dev.graded.grade.Once;
import org.junit.jupiter.api.Test;

class ModularTest {
  @Test
  void derivedClassesRunOnTheModulePath() {
    assertEquals("example", TreePush.class.getModule().getName());
    assertEquals("dev.graded", Box.class.getModule().getName());
    Tree<String> tree = new Tree.Node<>(new Tree.Leaf<>(), "value", new Tree.Leaf<>());
    assertEquals(tree, TreePull.pull(TreePush.push(Box.of(Once.class, tree))).get());
  }
}

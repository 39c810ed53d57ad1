package dev.graded;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.internal.ShapeNode.ABSENT;
import static dev.graded.internal.ShapeNode.LEAF;
import static dev.graded.internal.ShapeNode.constructor;
import static dev.graded.internal.ShapeNode.container;
import static dev.graded.internal.ShapeNode.ofLeaves;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Test
  void aShapePrintsEachChildOnceHoweverItWasMade() {
    Shape shape =
        constructor(
            "Order",
            container(ofLeaves("Line", 2), constructor("Line", LEAF, LEAF)),
            container(),
            ofLeaves("None", 0),
            ABSENT);
    assertThat(shape.toString()).isEqualTo("Order([Line(_, _), Line(_, _)], [], None(), null)");
    assertThat(List.of(shape.size(), shape.depth())).containsExactly(4, 3).inOrder();
    assertThat(shape.children().get(0).children().stream().distinct().count()).isEqualTo(1);
  }

  @Test
  void shapesThatDifferInANameOrAnOrderAreUnequalAndHashApart() {
    List<Shape> shapes =
        List.of(
            ofLeaves("A", 1),
            ofLeaves("B", 1),
            container(LEAF, ABSENT),
            container(ABSENT, LEAF),
            container(container(LEAF)));
    assertThat(shapes).containsNoDuplicates();
    assertThat(shapes.stream().map(Shape::hashCode).toList()).containsNoDuplicates();
    // These two names have one hash.
    assertThat(Stream.of(ofLeaves("Aa", 1), ofLeaves("BB", 1)).distinct().count()).isEqualTo(2);
  }
}

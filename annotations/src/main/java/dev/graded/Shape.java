package dev.graded;

import dev.graded.internal.ShapeNode;
import java.util.List;

/** The outline of a value, with none of its data: {@code Order([Line(_, _)], [_], null)}. */
public sealed interface Shape permits ShapeNode {
  /** The number of leaves. */
  int size();

  /** The most constructors and containers on any path down; zero for a leaf. */
  int depth();

  /** The shapes of the parts, left to right. */
  List<Shape> children();
}

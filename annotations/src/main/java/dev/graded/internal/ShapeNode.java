package dev.graded.internal;

import dev.graded.Shape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Shape}. No method recurses, so any depth is safe. */
public final class ShapeNode implements Shape {
  public static final Shape LEAF = new ShapeNode("_", List.of(), "", 1);
  public static final Shape ABSENT = new ShapeNode("null", List.of(), "", 0);

  private final String opening;
  private final List<Shape> children;
  private final String closing;
  private final int size;
  private final int depth;
  private final int hash;

  private ShapeNode(String opening, List<Shape> children, String closing, int leaves) {
    this.opening = opening;
    this.children = List.copyOf(children);
    this.closing = closing;
    int deepest = 0;
    for (Shape child : children) {
      leaves += child.size();
      deepest = Math.max(deepest, child.depth());
    }
    this.size = leaves;
    this.depth = closing.isEmpty() ? 0 : deepest + 1;
    this.hash = 31 * opening.hashCode() + children.hashCode();
  }

  public static Shape container(List<Shape> children) {
    return new ShapeNode("[", children, "]", 0);
  }

  public static Shape constructor(String name, List<Shape> children) {
    return new ShapeNode(name + "(", children, ")", 0);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public List<Shape> children() {
    return children;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ShapeNode that
        && hash == that.hash
        && toString().equals(that.toString());
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof ShapeNode node) {
        text.append(node.opening);
        pending.push(node.closing);
        for (int i = node.children.size() - 1; i >= 0; i--) {
          pending.push(node.children.get(i));
          pending.push(i == 0 ? "" : ", ");
        }
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }
}

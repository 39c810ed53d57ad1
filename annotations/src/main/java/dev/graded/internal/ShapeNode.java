package dev.graded.internal;

import dev.graded.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Shape}. No method recurses, so any depth is safe. */
public final class ShapeNode implements Shape {
  public static final ShapeNode LEAF = new ShapeNode("_", 1);
  public static final ShapeNode ABSENT = new ShapeNode("null", 0);

  /** Empty for a container. */
  private final String name;

  private final ShapeNode[] children;
  private final int size;
  private final int depth;
  private final int hash;

  /** The whole text, of a shape that many values share. */
  private final @Nullable String text;

  private ShapeNode(String text, int size) {
    this.name = text;
    this.children = new ShapeNode[0];
    this.size = size;
    this.depth = 0;
    this.hash = text.hashCode();
    this.text = text;
  }

  private ShapeNode(String name, ShapeNode[] children, @Nullable String text) {
    int leaves = 0;
    int deepest = 0;
    int mixed = name.hashCode();
    for (ShapeNode child : children) {
      leaves += child.size;
      deepest = Math.max(deepest, child.depth);
      mixed = 31 * mixed + child.hash;
    }
    this.name = name;
    this.children = children;
    this.size = leaves;
    this.depth = deepest + 1;
    this.hash = 31 * mixed + 1;
    this.text = text;
  }

  /** Keeps {@code children}, which nobody may change. */
  public static ShapeNode container(ShapeNode... children) {
    return new ShapeNode("", children, null);
  }

  /** Keeps {@code children}, which nobody may change. */
  public static ShapeNode constructor(String name, ShapeNode... children) {
    return new ShapeNode(name, children, null);
  }

  public static ShapeNode[] leaves(int count) {
    ShapeNode[] leaves = new ShapeNode[count];
    Arrays.fill(leaves, LEAF);
    return leaves;
  }

  /** A constructor of leaves alone, which is the shape of all its values. */
  public static ShapeNode ofLeaves(String name, int count) {
    ShapeNode[] leaves = leaves(count);
    return new ShapeNode(name, leaves, constructor(name, leaves).toString());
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
    return Collections.unmodifiableList(Arrays.asList(children));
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
    if (text != null) {
      return text;
    }
    StringBuilder line = new StringBuilder(128);
    // The nodes around the one that is being printed, and where each of them goes on.
    ShapeNode[] outer = new ShapeNode[depth];
    int[] resume = new int[depth];
    int level = 0;
    ShapeNode node = this;
    int next = 0;
    while (true) {
      boolean container = node.name.isEmpty();
      if (next == 0) {
        line.append(node.name).append(container ? '[' : '(');
      }
      if (next == node.children.length) {
        line.append(container ? ']' : ')');
        if (level == 0) {
          return line.toString();
        }
        node = outer[--level];
        next = resume[level];
        continue;
      }
      if (next > 0) {
        line.append(',').append(' ');
      }
      ShapeNode child = node.children[next++];
      if (child.text != null) {
        line.append(child.text);
      } else {
        outer[level] = node;
        resume[level++] = next;
        node = child;
        next = 0;
      }
    }
  }
}

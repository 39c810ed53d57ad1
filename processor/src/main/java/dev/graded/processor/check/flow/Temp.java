package dev.graded.processor.check.flow;

import dev.graded.processor.check.graph.Site;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The value of one expression. One operation gives it, unless it is a constant or is merged. */
public final class Temp {
  /** What the expression is, where no operation says so. */
  public enum Kind {
    NULL,
    /** {@code this} or {@code super}. */
    SELF,
    /** A literal, or a constant that a value is compared with. */
    CONSTANT,
    /** The name of a class or package, before a dot. */
    TYPE_NAME,
    COMPUTED
  }

  private final int index;
  private final Kind kind;
  private final TypeMirror type;
  private final Site at;
  private final int scope;
  @Nullable Object constant;
  @Nullable Op source;
  @Nullable Op consumer;
  boolean overtaken;
  boolean overruled;

  Temp(int index, Kind kind, TypeMirror type, Site at, int scope) {
    this.index = index;
    this.kind = kind;
    this.type = type;
    this.at = at;
    this.scope = scope;
  }

  /** Its position among the values of its member. */
  public int index() {
    return index;
  }

  public Kind kind() {
    return kind;
  }

  public TypeMirror type() {
    return type;
  }

  public Site at() {
    return at;
  }

  /** How many scopes lie around it. */
  public int scope() {
    return scope;
  }

  /** The value of a literal, or of the name of a constant. */
  public @Nullable Object constant() {
    return source instanceof Op.Read read ? read.variable().getConstantValue() : constant;
  }

  /** The operation that gives it. */
  public @Nullable Op source() {
    return source;
  }

  /** The operation that it was evaluated for, if that passes it on or stores it. */
  public @Nullable Op consumer() {
    return consumer;
  }

  /** The variable or field that it was read from. */
  public @Nullable VariableElement variable() {
    return source instanceof Op.Read read ? read.variable() : null;
  }

  /** Whether a later operand may assign that variable before this value is used. */
  public boolean isOvertaken() {
    return overtaken;
  }

  /** Whether a finally block may jump away while this result waits to be returned. */
  public boolean mayBeOverruled() {
    return overruled;
  }
}

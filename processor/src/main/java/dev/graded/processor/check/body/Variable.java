package dev.graded.processor.check.body;

import dev.graded.processor.check.graph.Site;
import org.jspecify.annotations.Nullable;

/**
 * A name for values. On each path it stands for the values that were last assigned to it: one, or
 * also those which that one wraps or captures.
 */
public final class Variable {
  /** How the source declares a variable. */
  public enum Kind {
    PARAMETER,
    LOCAL,
    /** A field of {@code this}. */
    FIELD,
    /** A pattern's name for the value that was tested. */
    BINDING,
    /** The value of an expression. */
    TEMPORARY
  }

  /**
   * What the source says of a variable.
   *
   * @param budget what the values allow that are made in it; null if it only names others
   * @param ownership who answers for those values
   * @param silent whether messages about it are suppressed
   * @param lender another name to show for its values, or empty
   * @param advice how to say that its values are not owed
   */
  public record Declaration(
      String name,
      Kind kind,
      @Nullable Budget budget,
      Ownership ownership,
      Site site,
      boolean silent,
      String lender,
      @Nullable Advice advice) {
    public Declaration(
        String name, Kind kind, @Nullable Budget budget, Ownership ownership, Site site) {
      this(name, kind, budget, ownership, site, false, "", null);
    }
  }

  private final int index;
  private final Declaration declaration;
  private final int scope;
  private final int functions;
  private final @Nullable Part whole;
  boolean naming;

  Variable(int index, Declaration declaration, int scope, int functions) {
    this.index = index;
    this.declaration = declaration;
    this.scope = scope;
    this.functions = functions;
    Budget budget = declaration.budget();
    this.whole = budget == null ? null : new Part(this, null, "", budget);
  }

  /** Its position among the variables of its body. */
  public int index() {
    return index;
  }

  public Declaration declaration() {
    return declaration;
  }

  public String name() {
    return declaration.name();
  }

  public Kind kind() {
    return declaration.kind();
  }

  /** How many scopes lie around it. */
  public int scope() {
    return scope;
  }

  /** How many methods and lambdas lie around it. */
  public int functions() {
    return functions;
  }

  /** The values that are made in it, if it makes any. */
  public @Nullable Part whole() {
    return whole;
  }

  /** Whether a step that was written so far lets it name a value that is no secret. */
  public boolean namesAValue() {
    return naming;
  }

  /** Whether a value that it names is in its care, as far as messages and debts go. */
  public boolean isOwner() {
    return kind() != Kind.BINDING && kind() != Kind.TEMPORARY;
  }
}

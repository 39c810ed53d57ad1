package dev.graded.processor.model;

/** A warning that generated code may have to suppress. Each is named, since javac ignores "all". */
public enum Lint {
  AUXILIARY_CLASS("auxiliaryclass"),
  CAST("cast"),
  DEPRECATION("deprecation"),
  EXPORTS("exports"),
  NULL_AWAY("NullAway"),
  RAW_TYPES("rawtypes"),
  REMOVAL("removal"),
  UNCHECKED("unchecked");

  /** Says that code in which {@code word} occurs may get the warning. */
  public record Cause(String word, Lint lint) {}

  private final String key;

  Lint(String key) {
    this.key = key;
  }

  /** What {@code @SuppressWarnings} calls it. */
  public String key() {
    return key;
  }
}

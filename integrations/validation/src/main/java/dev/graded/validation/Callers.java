package dev.graded.validation;

import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;
import java.util.List;

/**
 * Tells why an extractor was called, by the names of the validator's classes and methods. Names
 * that are not as expected lead to a refusal or a repeated violation, and never to a pass.
 */
final class Callers {
  private static final List<String> FROM_PROPERTY =
      List.of(
          "validateInContext",
          "validateCascadedAnnotatedObjectForCurrentGroup",
          "validateCascadedConstraints");

  private Callers() {}

  static void requireCascade(ValueReceiver receiver) {
    if (!receiver.getClass().getSimpleName().startsWith("Cascading")) {
      throw new Refusal("a constraint stands on the type argument of a box.");
    }
  }

  /**
   * Whether the box whose entrance is being extracted is a property, parameter or result under
   * {@code @Valid}. The validator goes on to give such a box to the other extractor.
   */
  static boolean willExtractTheBox() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getMethodName)
                    .dropWhile(name -> !name.equals(FROM_PROPERTY.get(0)))
                    .limit(FROM_PROPERTY.size())
                    .toList())
        .equals(FROM_PROPERTY);
  }
}

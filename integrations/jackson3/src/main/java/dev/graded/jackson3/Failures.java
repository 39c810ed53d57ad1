package dev.graded.jackson3;

import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.exc.MismatchedInputException;

/** Makes the exceptions of a failed read safe to log. */
final class Failures {
  private Failures() {}

  /** What to throw for a {@code failure} on a value that must not be quoted. */
  static JacksonException concealed(
      JsonParser in, Exception failure, @Nullable String name, JavaType type) {
    if (isSyntax(failure) || (failure instanceof JacksonException && Concealed.is(failure))) {
      return nearSecret(in, (JacksonException) failure);
    }
    String message = Concealed.unreadable(name, type.toCanonical(), failure);
    return nearSecret(in, MismatchedInputException.from(in, type, message));
  }

  /** What to throw for a {@code failure} on a value that may be quoted, unlike those around it. */
  static JacksonException nearSecret(JsonParser in, JacksonException failure) {
    JacksonException safe =
        Concealed.chain(failure).stream()
            .filter(each -> isSyntax(each) && !Concealed.is(each))
            .findFirst()
            .<JacksonException>map(
                syntax -> new StreamReadException(in, Concealed.malformed(syntax)))
            .orElse(failure);
    if (in.isEnabled(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)) {
      for (Throwable each : Concealed.chain(safe)) {
        if (each instanceof JacksonException located) {
          located.clearLocation();
        }
      }
    }
    return safe;
  }

  private static boolean isSyntax(Throwable failure) {
    return failure instanceof StreamReadException && !(failure instanceof InputCoercionException);
  }
}

package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.graded.internal.Concealed;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions of a failed read safe to log. */
final class Failures {
  private Failures() {}

  /** What to throw for a {@code failure} on a value that must not be quoted. */
  static JsonProcessingException concealed(
      JsonParser in, Exception failure, @Nullable String name, JavaType type) {
    if (isSyntax(failure)
        || (failure instanceof JsonProcessingException && Concealed.is(failure))) {
      return nearSecret(in, (JsonProcessingException) failure);
    }
    String message = Concealed.unreadable(name, type.toCanonical(), failure);
    return nearSecret(in, MismatchedInputException.from(in, type, message));
  }

  /** What to throw for a {@code failure} on a value that may be quoted, unlike those around it. */
  static JsonProcessingException nearSecret(JsonParser in, JsonProcessingException failure) {
    JsonProcessingException safe =
        Concealed.chain(failure).stream()
            .filter(each -> isSyntax(each) && !Concealed.is(each))
            .findFirst()
            .<JsonProcessingException>map(
                syntax -> new JsonParseException(in, Concealed.malformed(syntax)))
            .orElse(failure);
    if (in.isEnabled(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)) {
      for (Throwable each : Concealed.chain(safe)) {
        if (each instanceof JsonProcessingException located) {
          located.clearLocation();
        }
      }
    }
    return safe;
  }

  private static boolean isSyntax(Throwable failure) {
    return failure instanceof JsonParseException;
  }
}

package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.UnresolvedForwardReference;
import com.fasterxml.jackson.databind.deser.UnresolvedId;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import dev.graded.internal.Concealed;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions of a failed read safe to log. */
final class Failures {
  private Failures() {}

  /** Whether the stream failed, and not a setter or a deserializer, which may quote the value. */
  static boolean isOfTheStream(Exception failure) {
    return failure instanceof IOException
        && !(failure instanceof JsonProcessingException)
        && Stream.of(failure.getStackTrace())
            .map(StackTraceElement::getClassName)
            .anyMatch(name -> name.matches("com\\.fasterxml\\.jackson\\..*(Parser|Generator)"));
  }

  /**
   * What to throw for a {@code failure} on a value that must not be quoted. It has no path, since
   * that would name the keys of maps.
   */
  static JsonProcessingException concealed(
      JsonParser in, Exception failure, @Nullable String name, JavaType type) {
    Optional<Throwable> syntax = Concealed.syntaxErrorIn(failure);
    if (syntax.isPresent()) {
      return malformed(in, syntax.get());
    }
    String said = failure instanceof JsonProcessingException own ? own.getOriginalMessage() : null;
    String message =
        Concealed.isAboutReading(said)
            ? said
            : Concealed.unreadable(name, type.toCanonical(), failure);
    // A framework tells the program's fault from the input's by the class.
    return withoutSource(
        failure instanceof InvalidDefinitionException
            ? InvalidDefinitionException.from(in, message, type)
            : MismatchedInputException.from(in, type, message));
  }

  /**
   * What to throw in place of a {@code failure} on a value that may be quoted, unlike those around
   * it. Only a syntax error is replaced; any other just loses the source from its location.
   */
  static Optional<JsonProcessingException> nearSecret(JsonParser in, Exception failure) {
    for (Throwable each : Concealed.chain(failure)) {
      if (each instanceof JsonProcessingException located) {
        withoutSource(located);
      }
    }
    return Concealed.syntaxErrorIn(failure)
        .filter(syntax -> !Concealed.is(syntax))
        .map(syntax -> wrappedLike(failure, in, malformed(in, syntax)));
  }

  /**
   * Jackson looks for ids that no object has after the last deserializer is done, and gives the
   * location of each. Where those would quote the input, this looks first.
   */
  static void checkIdsAtTheEnd(JsonParser in, DeserializationContext context)
      throws UnresolvedForwardReference {
    if (!in.equals(context.getParser())
        || !in.getParsingContext().inRoot()
        || !hasSource(in.currentLocation())) {
      return;
    }
    try {
      context.checkUnresolvedObjectId();
    } catch (UnresolvedForwardReference quoting) {
      var safe = new UnresolvedForwardReference(in, quoting.getOriginalMessage());
      for (UnresolvedId id : quoting.getUnresolvedIds()) {
        safe.addUnresolvedId(id.getId(), id.getType(), withoutSource(id.getLocation()));
      }
      withoutSource(safe);
      throw safe;
    }
  }

  private static JsonProcessingException malformed(JsonParser in, Throwable syntax) {
    String message = Concealed.malformed(syntax);
    JsonLocation at = syntax instanceof JsonProcessingException own ? own.getLocation() : null;
    return withoutSource(
        syntax instanceof JsonEOFException end
            ? new JsonEOFException(in, end.getTokenBeingDecoded(), message)
            : new JsonParseException(in, message, at == null ? in.currentLocation() : at));
  }

  /** Jackson wraps a syntax error in a nested value, to give its path. */
  private static JsonProcessingException wrappedLike(
      Exception failure, JsonParser in, JsonProcessingException safe) {
    if (!(failure instanceof JsonMappingException wrapper)) {
      return safe;
    }
    JsonMappingException wrapped = new JsonMappingException(in, safe.getOriginalMessage(), safe);
    List<JsonMappingException.Reference> path = wrapper.getPath();
    for (int i = path.size() - 1; i >= 0; i--) {
      wrapped.prependPath(path.get(i));
    }
    return wrapped;
  }

  /** A location prints the whole input if asked to, and in XML even if not. */
  private static JsonProcessingException withoutSource(JsonProcessingException failure) {
    JsonLocation at = failure.getLocation();
    if (hasSource(at)) {
      try {
        // There is no setter, and a new exception would be of another class.
        Field location = JsonProcessingException.class.getDeclaredField("_location");
        location.setAccessible(true);
        location.set(failure, withoutSource(at));
      } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
        failure.clearLocation();
      }
    }
    return failure;
  }

  private static boolean hasSource(@Nullable JsonLocation at) {
    return at != null && at.contentReference().getRawContent() != null;
  }

  private static @Nullable JsonLocation withoutSource(@Nullable JsonLocation at) {
    return at == null
        ? null
        : new JsonLocation(
            ContentReference.rawReference(at.contentReference().hasTextualContent(), null),
            at.getByteOffset(),
            at.getCharOffset(),
            at.getLineNr(),
            at.getColumnNr());
  }
}

package dev.graded.jackson3;

import dev.graded.internal.Concealed;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.io.ContentReference;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.deser.UnresolvedId;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;

/** Makes the exceptions of a failed read safe to log. */
final class Failures {
  private Failures() {}

  static boolean isOfTheStream(Exception failure) {
    return failure instanceof JacksonIOException;
  }

  /**
   * What to throw for a {@code failure} on a value that must not be quoted. It has no path, since
   * that would name the keys of maps.
   */
  static JacksonException concealed(
      JsonParser in, Exception failure, @Nullable String name, JavaType type) {
    Optional<Throwable> syntax = Concealed.syntaxErrorIn(failure);
    if (syntax.isPresent()) {
      return malformed(in, syntax.get());
    }
    String said = failure instanceof JacksonException own ? own.getOriginalMessage() : null;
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
  static Optional<JacksonException> nearSecret(JsonParser in, Exception failure) {
    for (Throwable each : Concealed.chain(failure)) {
      if (each instanceof JacksonException located) {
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
  static void checkIdsAtTheEnd(JsonParser in, DeserializationContext context) {
    if (!in.equals(context.getParser())
        || !in.streamReadContext().inRoot()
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

  private static JacksonException malformed(JsonParser in, Throwable syntax) {
    String message = Concealed.malformed(syntax);
    TokenStreamLocation at = syntax instanceof JacksonException own ? own.getLocation() : null;
    return withoutSource(
        syntax instanceof UnexpectedEndOfInputException end
            ? new UnexpectedEndOfInputException(in, end.getTokenBeingDecoded(), message)
            : new StreamReadException(in, message, at == null ? in.currentLocation() : at));
  }

  /** Jackson wraps a syntax error in a nested value, to give its path. */
  private static JacksonException wrappedLike(
      Exception failure, JsonParser in, JacksonException safe) {
    if (!(failure instanceof DatabindException wrapper)) {
      return safe;
    }
    DatabindException wrapped = DatabindException.from(in, safe.getOriginalMessage(), safe);
    List<JacksonException.Reference> path = wrapper.getPath();
    for (int i = path.size() - 1; i >= 0; i--) {
      wrapped.prependPath(path.get(i));
    }
    return wrapped;
  }

  /** A location prints the whole input if asked to, and in XML even if not. */
  private static JacksonException withoutSource(JacksonException failure) {
    TokenStreamLocation at = failure.getLocation();
    if (hasSource(at)) {
      try {
        // There is no setter, and a new exception would be of another class.
        Field location = JacksonException.class.getDeclaredField("_location");
        location.setAccessible(true);
        location.set(failure, withoutSource(at));
      } catch (ReflectiveOperationException | InaccessibleObjectException closed) {
        failure.clearLocation();
      }
    }
    return failure;
  }

  private static boolean hasSource(@Nullable TokenStreamLocation at) {
    return at != null && at.contentReference().getRawContent() != null;
  }

  private static @Nullable TokenStreamLocation withoutSource(@Nullable TokenStreamLocation at) {
    return at == null
        ? null
        : new TokenStreamLocation(
            ContentReference.rawReference(at.contentReference().hasTextualContent(), null),
            at.getByteOffset(),
            at.getCharOffset(),
            at.getLineNr(),
            at.getColumnNr());
  }
}

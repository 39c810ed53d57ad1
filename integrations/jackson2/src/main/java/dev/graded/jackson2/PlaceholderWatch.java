package dev.graded.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import dev.graded.internal.Boundary;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Notices the placeholder going by where XML does not give it as a plain string: as the first item
 * of a list, or as the text of the root or of an element with attributes.
 */
final class PlaceholderWatch extends JsonParserDelegate {
  private final JsonStreamContext element;
  private final boolean list;
  private boolean started;
  private boolean seen;

  PlaceholderWatch(JsonParser in, boolean list) {
    super(in);
    this.list = list;
    element = in.getParsingContext();
  }

  static boolean isAtPlaceholder(JsonParser in) throws IOException {
    return in.hasToken(JsonToken.VALUE_STRING) && in.getText().equals(Boundary.REDACTED);
  }

  boolean hasSeenPlaceholder() {
    return seen;
  }

  @Override
  public @Nullable JsonToken nextToken() throws IOException {
    return watched(delegate.nextToken());
  }

  @Override
  public @Nullable String nextTextValue() throws IOException {
    return watched(delegate.nextTextValue());
  }

  private <T> @Nullable T watched(@Nullable T next) throws IOException {
    if (isAtPlaceholder(delegate) && element.equals(getParsingContext())) {
      seen |= (list && !started) || "".equals(currentName());
    }
    started = true;
    return next;
  }
}

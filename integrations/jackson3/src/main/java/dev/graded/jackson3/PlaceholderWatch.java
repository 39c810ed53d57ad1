package dev.graded.jackson3;

import dev.graded.internal.Boundary;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.util.JsonParserDelegate;

/**
 * Notices the placeholder going by where XML does not give it as a plain string: as the first item
 * of a list, or as the text of the root or of an element with attributes.
 */
final class PlaceholderWatch extends JsonParserDelegate {
  private final TokenStreamContext element;
  private final boolean list;
  private boolean started;
  private boolean seen;

  PlaceholderWatch(JsonParser in, boolean list) {
    super(in);
    this.list = list;
    element = in.streamReadContext();
  }

  static boolean isAtPlaceholder(JsonParser in) {
    return in.hasToken(JsonToken.VALUE_STRING) && in.getString().equals(Boundary.REDACTED);
  }

  boolean hasSeenPlaceholder() {
    return seen;
  }

  @Override
  public @Nullable JsonToken nextToken() {
    return watched(delegate.nextToken());
  }

  @Override
  public @Nullable String nextStringValue() {
    return watched(delegate.nextStringValue());
  }

  private <T> @Nullable T watched(@Nullable T next) {
    if (isAtPlaceholder(delegate) && element.equals(streamReadContext())) {
      seen |= (list && !started) || "".equals(currentName());
    }
    started = true;
    return next;
  }
}

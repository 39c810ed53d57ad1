package dev.graded.laws;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of source in two versions: with boxes, and with their bare contents. */
public record Twin(String boxed, String plain) {
  public static Twin same(String source) {
    return new Twin(source, source);
  }

  /** As {@link String#format}, where an argument may be a twin. */
  public static Twin format(String pattern, Object... arguments) {
    Object[] boxed = arguments.clone();
    Object[] plain = arguments.clone();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Twin twin) {
        boxed[i] = twin.boxed;
        plain[i] = twin.plain;
      }
    }
    return new Twin(String.format(pattern, boxed), String.format(pattern, plain));
  }

  public static Twin join(String separator, List<Twin> parts) {
    return new Twin(
        parts.stream().map(Twin::boxed).collect(Collectors.joining(separator)),
        parts.stream().map(Twin::plain).collect(Collectors.joining(separator)));
  }
}

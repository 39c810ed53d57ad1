package dev.graded.processor.check.text;

import java.nio.charset.StandardCharsets;

/** Reads text as editors save it, in UTF-8 or UTF-16. */
public final class SavedText {
  private SavedText() {}

  /** Bytes that are not of the file's encoding come out as U+FFFD. */
  public static String decode(byte[] bytes) {
    // The text starts with a byte-order mark or with ASCII, so a zero byte there means UTF-16.
    int start = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xfffe || (start & 0xff) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    return new String(
        bytes,
        start == 0xfeff || start <= 0xff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8);
  }
}

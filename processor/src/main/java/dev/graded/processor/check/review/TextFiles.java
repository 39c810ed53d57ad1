package dev.graded.processor.check.review;

import dev.graded.processor.message.ReviewMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Reads text however it was saved, and writes it whole or not at all. */
final class TextFiles {
  private TextFiles() {}

  /** Bytes that are not of the file's encoding come out as U+FFFD. */
  static String read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    // The text starts with a byte-order mark or with ASCII, so a zero byte there means UTF-16.
    int start = bytes.length < 2 ? 0x2020 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
    if (start == 0xfffe || (start & 0xff) == 0) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    return new String(
        bytes,
        start == 0xfeff || start <= 0xff ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8);
  }

  static void write(Path file, String text) throws ReviewException {
    try {
      // A link is followed, so that it is still one afterwards.
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        throw new ReviewException(ReviewMessage.UNWRITABLE, file, "it is not a plain file");
      }
      Path draft = target.resolveSibling(target.getFileName() + "." + System.nanoTime() + ".tmp");
      Files.createDirectories(draft.getParent());
      try {
        Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException failure) {
      throw new ReviewException(ReviewMessage.UNWRITABLE, file, failure);
    }
  }
}

package dev.graded.processor.check.review;

import dev.graded.processor.check.text.SavedText;
import dev.graded.processor.message.ReviewMessage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Reads text however it was saved, and writes it whole or not at all. */
final class TextFiles {
  private TextFiles() {}

  static String read(Path file) throws IOException {
    return SavedText.decode(Files.readAllBytes(file));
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

package example.library;

import dev.graded.Box;
import dev.graded.Requires;

public final class Receipts {
  private Receipts() {}

  @Requires(value = "2 <= R", because = "a receipt has two copies")
  public static <R> String print(Box<R, String> text) {
    return text.get() + "|" + text.get();
  }
}

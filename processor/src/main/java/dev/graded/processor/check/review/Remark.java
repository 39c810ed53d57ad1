package dev.graded.processor.check.review;

import java.nio.file.Path;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A finding with nothing of the compiler left in it.
 *
 * @param file an absolute path
 * @param member the class and its member, as in {@code Store.load(String,int)}
 * @param variable the name of the value, or of the call that made it
 * @param guessed whether it rests on a guess at who owns that value
 * @param wayOut the exception or jump, in the same file, by which the value is lost
 */
public record Remark(
    String rule,
    Path file,
    Position at,
    String member,
    String variable,
    String text,
    boolean guessed,
    @Nullable Position wayOut) {
  /** The order of reading: by file, then from the top. */
  public static final Comparator<Remark> ORDER =
      Comparator.comparing((Remark remark) -> FileNames.slashed(remark.file()))
          .thenComparingLong(remark -> remark.at().line())
          .thenComparingLong(remark -> remark.at().column())
          .thenComparing(Remark::rule);

  /** Both count from 1, and a tab is one column. */
  public record Position(long line, long column) {}
}

package dev.graded.sample.export;

import dev.graded.Combinator;
import dev.graded.Graded;
import java.util.List;

/** The open files of one export. {@code ExportJobDrop} finds and closes all of them. */
@Graded(derive = Combinator.DROP, closeResources = true)
record ExportJob(TextFile index, List<Sheet> sheets) {
  record Sheet(String ward, TextFile file) {}
}

package dev.graded.sample.export;

import dev.graded.Borrowed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes what each ward has in stock to a file of its own, beside an index. */
public final class StockExport {
  private StockExport() {}

  /** Whatever fails, each file that was opened is closed once. */
  public static void run(Map<String, List<String>> stockByWard, Disk disk) throws IOException {
    ExportJob job = new ExportJob(new TextFile(disk, "index.txt"), new ArrayList<>());
    try {
      for (String ward : stockByWard.keySet()) {
        job.sheets().add(new ExportJob.Sheet(ward, new TextFile(disk, ward + ".txt")));
      }
      write(job, stockByWard);
    } finally {
      ExportJobDrop.drop(job);
    }
  }

  private static void write(@Borrowed ExportJob job, Map<String, List<String>> stockByWard)
      throws IOException {
    for (ExportJob.Sheet sheet : job.sheets()) {
      job.index().line(sheet.ward());
      for (String item : stockByWard.getOrDefault(sheet.ward(), List.of())) {
        sheet.file().line(item);
      }
    }
  }
}

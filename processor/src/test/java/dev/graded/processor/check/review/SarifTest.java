package dev.graded.processor.check.review;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.processor.check.review.Project.at;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifTest {
  private static final Remark.Position TOP = new Remark.Position(1, 1);

  @TempDir Path folder;

  private JsonElement written(Remark... remarks) throws Exception {
    Project project = new Project(folder.resolve("my app"));
    List<Verdict> verdicts =
        List.of(remarks).stream().map(each -> new Verdict(each, Standing.OPEN, false)).toList();
    SarifWriter.write(project.sarif(), project.folder(), verdicts, true);
    assertThat(SarifReader.read(project.sarif())).containsExactlyElementsIn(remarks);
    return project.run().get("results");
  }

  private Remark remark(String file, String text) {
    return new Remark(
        "A_RULE", folder.resolve(file), TOP, "A.f()", "é", text, true, new Remark.Position(3, 4));
  }

  @Test
  void textFromTheUsersCodeIsNoLinkAndNoPlaceholder() throws Exception {
    JsonElement results = written(remark("my app/A.java", "[a](b) {0} {{ \\ \"\n</b>\u0000"));
    assertThat(at(results, "0/message/text").getAsString())
        .isEqualTo("\\[a\\](b) {{0}} {{{{ \\\\ \"\n</b>\u0000");
  }

  @Test
  void aPathIsRelativeToTheProjectIfItIsInside() throws Exception {
    JsonElement results = written(remark("my app/c++ #1/é?.java", ""), remark("out/B.java", ""));
    String uri = "/locations/0/physicalLocation/artifactLocation/uri";
    assertThat(at(results, "0" + uri).getAsString()).isEqualTo("c%2B%2B%20%231/%C3%A9%3F.java");
    assertThat(at(results, "1" + uri).getAsString()).startsWith("file:///");
  }

  @Test
  void findingsWithOneNameHaveFingerprintsOfTheirOwnThatNoReleaseChanges() throws Exception {
    JsonElement results = written(remark("my app/A.java", "one"), remark("my app/A.java", "two"));
    assertThat(at(results, "0/partialFingerprints").toString())
        .contains("5aa8d8ac-d465-3e31-8801-3a3f4ecdc862:1");
    assertThat(at(results, "1/partialFingerprints").toString())
        .contains("5aa8d8ac-d465-3e31-8801-3a3f4ecdc862:2");
  }
}

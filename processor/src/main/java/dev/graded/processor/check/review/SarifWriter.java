package dev.graded.processor.check.review;

import com.google.gson.stream.JsonWriter;
import dev.graded.runtime.Release;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.UUID;

/** Writes findings as SARIF 2.1.0. */
public final class SarifWriter {
  static final String ROOT = "PROJECT";
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private final Path root;
  private final JsonWriter json;
  private final Map<BaselineLine, Integer> occurrences = new HashMap<>();

  private SarifWriter(Path root, JsonWriter json) {
    this.root = root;
    this.json = json;
  }

  /**
   * Replaces the file.
   *
   * @param root the absolute folder that paths are relative to
   * @param complete false if some code was not checked, as it does not compile
   */
  public static void write(Path file, Path root, List<Verdict> verdicts, boolean complete)
      throws ReviewException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      new SarifWriter(root, json).log(verdicts, complete);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    TextFiles.write(file, text + "\n");
  }

  private void log(List<Verdict> verdicts, boolean complete) throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool(verdicts);
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(complete).endObject().endArray();
    json.name("originalUriBaseIds").beginObject().name(ROOT).beginObject();
    json.name("uri").value(root.toUri().toASCIIString().replaceFirst("/?$", "/"));
    json.endObject().endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    List<Verdict> sorted = new ArrayList<>(verdicts);
    sorted.sort((one, other) -> Remark.ORDER.compare(one.remark(), other.remark()));
    for (Verdict verdict : sorted) {
      result(verdict);
    }
    json.endArray().endObject().endArray().endObject();
  }

  private void tool(List<Verdict> verdicts) throws IOException {
    TreeSet<String> rules = new TreeSet<>();
    verdicts.forEach(verdict -> rules.add(verdict.remark().rule()));
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Graded").name("version").value(Release.VERSION);
    json.name("rules").beginArray();
    for (String rule : rules) {
      json.beginObject().name("id").value(rule);
      message(
          "shortDescription",
          rule.charAt(0) + rule.substring(1).toLowerCase(Locale.ROOT).replace('_', ' '));
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void result(Verdict verdict) throws IOException {
    Remark remark = verdict.remark();
    json.beginObject().name("ruleId").value(remark.rule());
    json.name("level").value(verdict.fails() ? "error" : "warning");
    message("message", remark.text());
    json.name("locations").beginArray().beginObject();
    place(remark.file(), remark.at());
    json.name("logicalLocations").beginArray().beginObject();
    json.name("fullyQualifiedName").value(remark.member()).endObject().endArray();
    json.endObject().endArray();
    if (remark.wayOut() != null) {
      json.name("relatedLocations").beginArray().beginObject();
      place(remark.file(), remark.wayOut());
      message("message", "The way out.");
      json.endObject().endArray();
    }
    json.name("partialFingerprints").beginObject();
    json.name("graded/v1").value(fingerprint(remark)).endObject();
    standing(verdict.standing());
    json.name("properties").beginObject().name("variable").value(remark.variable());
    json.name("guessed").value(remark.guessed()).endObject();
    json.endObject();
  }

  private void standing(Standing standing) throws IOException {
    if (standing == Standing.OPEN) {
      return;
    }
    json.name("baselineState").value(standing == Standing.NEW ? "new" : "unchanged");
    json.name("suppressions").beginArray();
    if (standing == Standing.ACCEPTED) {
      json.beginObject().name("kind").value("external").endObject();
    }
    json.endArray();
  }

  private void place(Path file, Remark.Position at) throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    if (file.startsWith(root)) {
      json.name("uri").value(uri(FileNames.relative(root, file))).name("uriBaseId").value(ROOT);
    } else {
      json.name("uri").value(file.toUri().toASCIIString());
    }
    json.endObject().name("region").beginObject();
    json.name("startLine").value(at.line()).name("startColumn").value(at.column());
    json.endObject().endObject();
  }

  /** Escapes all but letters, digits and {@code /-._*}, so no name reads as a scheme or a query. */
  private static String uri(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  /** In a message of SARIF, brackets make a link and braces a placeholder. */
  private void message(String name, String text) throws IOException {
    json.name(name).beginObject().name("text");
    json.value(text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0")).endObject();
  }

  private String fingerprint(Remark remark) {
    BaselineLine line = BaselineLine.of(remark, root);
    UUID hash = UUID.nameUUIDFromBytes(line.text().getBytes(StandardCharsets.UTF_8));
    return hash + ":" + occurrences.merge(line, 1, Integer::sum);
  }
}

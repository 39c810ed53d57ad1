package dev.graded.processor.check.review;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads back what {@link SarifWriter} wrote, so that the runs of several modules can be joined. */
public final class SarifReader {
  private SarifReader() {}

  public static List<Remark> read(Path file) throws IOException {
    JsonObject run =
        first(JsonParser.parseString(Files.readString(file)).getAsJsonObject(), "runs");
    URI root = uri(run.getAsJsonObject("originalUriBaseIds").getAsJsonObject(SarifWriter.ROOT));
    List<Remark> remarks = new ArrayList<>();
    for (JsonElement result : run.getAsJsonArray("results")) {
      remarks.add(remark(result.getAsJsonObject(), root));
    }
    return remarks;
  }

  private static Remark remark(JsonObject result, URI root) {
    JsonObject location = first(result, "locations");
    JsonObject file =
        location.getAsJsonObject("physicalLocation").getAsJsonObject("artifactLocation");
    JsonObject properties = result.getAsJsonObject("properties");
    String text = result.getAsJsonObject("message").get("text").getAsString();
    return new Remark(
        result.get("ruleId").getAsString(),
        Path.of(root.resolve(uri(file))),
        position(location),
        first(location, "logicalLocations").get("fullyQualifiedName").getAsString(),
        properties.get("variable").getAsString(),
        text.replaceAll("([{}])\\1", "$1").replaceAll("\\\\(.)", "$1"),
        properties.get("guessed").getAsBoolean(),
        result.has("relatedLocations") ? position(first(result, "relatedLocations")) : null);
  }

  private static Remark.Position position(JsonObject location) {
    JsonObject region = location.getAsJsonObject("physicalLocation").getAsJsonObject("region");
    return new Remark.Position(
        region.get("startLine").getAsLong(), region.get("startColumn").getAsLong());
  }

  private static URI uri(JsonObject artifact) {
    return URI.create(artifact.get("uri").getAsString());
  }

  private static JsonObject first(JsonObject parent, String array) {
    return parent.getAsJsonArray(array).get(0).getAsJsonObject();
  }
}

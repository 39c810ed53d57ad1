package dev.graded.processor.check.review;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** A folder of sources that javac compiles as from its command line. */
record Project(Path folder) {
  private static final Schema SARIF =
      SchemaRegistry.withDefaultDialect(
              SpecificationVersion.DRAFT_7,
              registry ->
                  registry.schemaRegistryConfig(
                      SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()))
          .getSchema(Project.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  record Run(boolean passed, String log) {}

  Path baseline() {
    return folder.resolve("graded-baseline.txt");
  }

  Path sarif() {
    return folder.resolve("out/graded.sarif");
  }

  Path write(String name, String code) throws IOException {
    Path file = folder.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, code);
  }

  /** The words may be followed by options of javac, each after a comma. */
  Run compile(String words, Path... files) {
    List<String> arguments = new ArrayList<>(List.of(("-Xplugin:Graded " + words).split(", ")));
    arguments.addAll(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-d", folder.resolve("out").toString()));
    for (Path file : files) {
      arguments.add(file.toString());
    }
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    return new Run(status == 0, log.toString());
  }

  /** The lines of the baseline, without their rules. */
  List<String> accepted() throws IOException {
    return Files.readAllLines(baseline()).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.substring(line.indexOf(' ') + 1))
        .toList();
  }

  /** The one run of the SARIF file, which must fit the published schema. */
  JsonObject run() throws IOException {
    String text = Files.readString(sarif());
    assertThat(SARIF.validate(text, InputFormat.JSON)).isEmpty();
    return at(JsonParser.parseString(text), "runs/0").getAsJsonObject();
  }

  static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("/", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }
}

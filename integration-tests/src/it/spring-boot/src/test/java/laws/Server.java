package laws;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link Host} in a JVM of its own, which may lack the integrations altogether. */
final class Server implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** The laws are about requests, and a database would only slow the start. */
  private static final String DATABASE =
      ".*(jdbc|jpa|spring-data|-data-commons|-orm|-sql|hibernate-core|spring-boot-hibernate|Hikari|h2-|aspect).*";

  private final Process process;
  private final Path port;
  private final Path log;

  Server(Path folder, List<Path> controllers, boolean withIntegrations) throws IOException {
    port = Files.createTempFile(folder, "port", ".txt");
    log = Files.createTempFile(folder, "log", ".txt");
    String omitted = withIntegrations ? DATABASE : DATABASE + "|graded-(?!annotations).*";
    String classPath =
        Stream.concat(
                controllers.stream(),
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .filter(entry -> !entry.getFileName().toString().matches(omitted)))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            Host.class.getName(),
            port.toString(),
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--logging.level.org.springframework.web=debug",
            "--springdoc.writer-with-default-pretty-printer=true",
            "--springdoc.writer-with-order-by-keys=true");
    builder.environment().put("CLASSPATH", classPath);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** The status, and the body if it is no error page, which would have the time and the path. */
  String post(String path, Format format, byte[] body) throws IOException, InterruptedException {
    HttpResponse<String> response =
        send(
            request(path)
                .header("Content-Type", format.type)
                .header("Accept", format == Format.FORM ? "*/*" : format.type)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    return response.statusCode() + (response.statusCode() == 200 ? " " + response.body() : "");
  }

  String get(String path) throws IOException, InterruptedException {
    return send(request(path)).body();
  }

  String log() throws IOException {
    return Files.readString(log, ISO_8859_1);
  }

  private HttpRequest.Builder request(String path) throws IOException, InterruptedException {
    while (!Files.readString(port).endsWith("\n")) {
      assertWithMessage(log()).that(process.isAlive()).isTrue();
      Thread.sleep(50);
    }
    return HttpRequest.newBuilder(
            URI.create("http://127.0.0.1:" + Files.readString(port).strip() + path))
        .timeout(Duration.ofMinutes(2));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(ISO_8859_1));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}

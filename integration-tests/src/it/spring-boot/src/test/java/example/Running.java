package example;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationContext;

/** The whole service, which is started once and ends with the tests. */
final class Running {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static final ApplicationContext SERVICE =
      SpringApplication.run(
          Service.class,
          "--server.address=127.0.0.1",
          "--server.port=0",
          "--logging.level.org.springframework.web=trace",
          "--logging.level.org.hibernate.SQL=debug",
          // As talkative as a service can be set to be; Boot 4 has the second spelling.
          "--server.error.include-message=always",
          "--server.error.include-binding-errors=always",
          "--server.error.include-stacktrace=always",
          "--spring.web.error.include-message=always",
          "--spring.web.error.include-binding-errors=always",
          "--spring.web.error.include-stacktrace=always");

  private Running() {}

  static <T> T bean(Class<T> type) {
    return SERVICE.getBean(type);
  }

  static HttpRequest.Builder request(String path) {
    String port = SERVICE.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .header("Accept", "application/json, */*;q=0.1");
  }

  static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}

package dev.graded.laws;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Compiles the bodies of classes {@code Shape0}, {@code Shape1}… in two packages. */
public final class Twins {
  /** {@code -Dgraded.scale=N} draws N times as many shapes. */
  public static final int SCALE = Integer.getInteger("graded.scale", 1);

  private Twins() {}

  public static void compile(Path folder, String imports, List<Twin> bodies) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-parameters", "-nowarn", "-d", folder.toString()));
    for (String version : List.of("boxed", "plain")) {
      StringBuilder source = new StringBuilder("package " + version + ";\n" + imports);
      for (int i = 0; i < bodies.size(); i++) {
        Twin body = bodies.get(i);
        source.append(
            "class Shape%d {%n%s%n}%n"
                .formatted(i, version.equals("boxed") ? body.boxed() : body.plain()));
      }
      arguments.add(Files.writeString(folder.resolve(version + ".java"), source).toString());
    }
    StringWriter log = new StringWriter();
    PrintWriter out = new PrintWriter(log);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertWithMessage("%s", log).that(status).isEqualTo(0);
  }

  public static URLClassLoader loader(Path folder, ClassLoader parent) throws IOException {
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, parent);
  }

  /** What a logger prints for {@code failure}, but for the frames. */
  public static String logOf(Throwable failure) {
    StringBuilder log = new StringBuilder(failure.toString());
    for (Throwable suppressed : failure.getSuppressed()) {
      log.append("\nSuppressed: ").append(logOf(suppressed));
    }
    return failure.getCause() == null
        ? log.toString()
        : log + "\nCaused by: " + logOf(failure.getCause());
  }
}

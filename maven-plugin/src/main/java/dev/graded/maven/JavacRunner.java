package dev.graded.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac as the compiler plugin would: in Maven's JVM, or as a process. */
final class JavacRunner {
  record Run(boolean succeeded, String log) {}

  private JavacRunner() {}

  /** The command of a {@link Compilation}. A JDK too old for the checker gives way to Maven's. */
  static List<String> command(CompilerSettings settings, Optional<String> toolchain)
      throws IOException {
    if (!settings.isOn("fork") && toolchain.isEmpty()) {
      return List.of();
    }
    String javac =
        settings
            .text("executable")
            .or(() -> toolchain)
            .orElse(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    if (!start(List.of(javac, "--release", "17", "-version")).succeeded()) {
      return List.of();
    }
    List<String> command = new ArrayList<>(List.of(javac));
    settings
        .text("maxmem")
        .ifPresent(size -> command.add("-J-Xmx" + size.replaceFirst("\\d$", "$0m")));
    settings.arguments().stream().filter(each -> each.startsWith("-J")).forEach(command::add);
    return command;
  }

  /** The options are added to those of the compilation. */
  static Run run(Compilation compilation, List<String> options, Path scratch) throws IOException {
    List<String> all = new ArrayList<>(compilation.options());
    all.addAll(options);
    all.addAll(List.of("-encoding", compilation.encoding().name()));
    return compilation.command().isEmpty()
        ? inside(compilation, all)
        : outside(compilation, all, scratch.resolve("arguments"));
  }

  private static Run inside(Compilation compilation, List<String> options) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      return new Run(false, "The audit needs Maven to run on a JDK, which has javac.");
    }
    StringWriter log = new StringWriter();
    // As in the normal build, a byte that is not of the encoding does not fail this way of calling.
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(unmappable -> {}, null, compilation.encoding())) {
      var sources = files.getJavaFileObjectsFromPaths(compilation.sources());
      return new Run(
          javac.getTask(log, files, null, options, null, sources).call(), log.toString());
    } catch (RuntimeException crash) {
      crash.printStackTrace(new PrintWriter(log, true));
      return new Run(false, log.toString());
    }
  }

  private static Run outside(Compilation compilation, List<String> options, Path file)
      throws IOException {
    Files.write(
        file,
        Stream.concat(options.stream(), compilation.sources().stream().map(Path::toString))
            .map(each -> '"' + each.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
            .toList());
    List<String> command = new ArrayList<>(compilation.command());
    command.addAll(List.of("-J-Dfile.encoding=UTF-8", "-J-Dstderr.encoding=UTF-8", "@" + file));
    return start(command);
  }

  private static Run start(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (var output = process.getInputStream()) {
      String log = new String(output.readAllBytes(), UTF_8);
      return new Run(process.waitFor() == 0, log);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("javac was interrupted");
    } finally {
      process.destroy();
    }
  }
}

package dev.graded.processor;

import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The compilers that the processor is tested under, each run as from its command line. */
public enum Compilers {
  JAVAC(null),
  OLD_ECJ("old.jar"),
  NEW_ECJ("new.jar");

  /** What a compilation wrote and said. */
  public record Result(boolean succeeded, String log, Path out) {
    /** The text of each generated file, by its path. */
    public Map<String, String> sources() throws IOException {
      return sourcesIn(out);
    }

    public Result checked() {
      assertThat(succeeded ? "" : "failed: " + log).isEmpty();
      return this;
    }
  }

  private static final Map<String, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  private final String jar;

  Compilers(String jar) {
    this.jar = jar;
  }

  public static Map<String, String> sourcesIn(Path folder) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
        sources.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    return sources;
  }

  /**
   * Compiles with our processor, unless the options name another, into a new folder under {@code
   * parent}.
   *
   * @param sources the text of each top-level class, by its name
   * @param classes what is on the class path beside the tests' own
   */
  public Result compile(
      Path parent, Map<String, String> sources, List<Path> classes, String... options)
      throws Exception {
    Path in = Files.createTempDirectory(parent, "in");
    Path out = Files.createTempDirectory(parent, "out");
    StringJoiner classPath =
        new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
    classes.forEach(each -> classPath.add(each.toString()));
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(
        List.of(
            "-source", "17", "-target", "17", "-encoding", "UTF-8", "-cp", classPath.toString()));
    if (!arguments.contains("-processor")) {
      arguments.addAll(List.of("-processor", GradedProcessor.class.getName()));
    }
    arguments.addAll(List.of("-d", out.toString(), "-s", out.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = in.resolve(source.getKey().replace('.', '/') + ".java");
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    StringWriter log = new StringWriter();
    boolean succeeded = run(arguments.toArray(String[]::new), new PrintWriter(log, true));
    return new Result(succeeded, log.toString(), out);
  }

  private boolean run(String[] arguments, PrintWriter log) throws Exception {
    if (jar == null) {
      return ToolProvider.findFirst("javac").orElseThrow().run(log, log, arguments) == 0;
    }
    URL[] jars = {Path.of("target", "ecj", jar).toUri().toURL()};
    ClassLoader loader =
        LOADERS.computeIfAbsent(
            jar, key -> new URLClassLoader(jars, Compilers.class.getClassLoader()));
    return (Boolean)
        loader
            .loadClass("org.eclipse.jdt.core.compiler.batch.BatchCompiler")
            .getMethod(
                "compile",
                String[].class,
                PrintWriter.class,
                PrintWriter.class,
                loader.loadClass("org.eclipse.jdt.core.compiler.CompilationProgress"))
            .invoke(null, arguments, log, log, null);
  }
}

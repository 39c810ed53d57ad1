package dev.graded.maven;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.DirectoryScanner;

/**
 * Works out a {@link Compilation} from a run of the compiler plugin that has succeeded. What
 * processors generated in that run is now class files, so none has to run again but Lombok, which
 * changes the sources themselves.
 */
final class Compilations {
  private final MavenProject module;
  private final CompilerSettings settings;

  private Compilations(MavenProject module, CompilerSettings settings) {
    this.module = module;
    this.settings = settings;
  }

  /**
   * Empty if the run compiled nothing.
   *
   * @param toolchain the javac of the toolchain in force
   */
  static Optional<Compilation> of(
      MavenProject module, CompilerSettings settings, Optional<String> toolchain)
      throws IOException {
    boolean skipped =
        settings.isOn(settings.tests() ? "skip" : "skipMain")
            || settings.text("proc").equals(Optional.of("only"));
    return skipped ? Optional.empty() : new Compilations(module, settings).read(toolchain);
  }

  static boolean hasSources(MavenProject module) {
    return module.getCompileSourceRoots().stream()
        .anyMatch(root -> !scan(Path.of(root), List.of(), List.of()).isEmpty());
  }

  private Optional<Compilation> read(Optional<String> toolchain) throws IOException {
    List<Path> roots = roots();
    Set<Path> sources = new TreeSet<>();
    for (Path root : roots) {
      sources.addAll(
          scan(
              root,
              settings.list(settings.tests() ? "testIncludes" : "includes"),
              settings.list(settings.tests() ? "testExcludes" : "excludes")));
    }
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    JavacOptions own = new JavacOptions(settings);
    List<String> command = JavacRunner.command(settings, toolchain);
    List<String> options = own.language();
    options.addAll(
        own.allowsModules()
            ? SearchPaths.of(roots, outputs(), classPath(), command)
            : SearchPaths.plain(outputs(), classPath()));
    Charset encoding = own.encoding();
    return Optional.of(
        new Compilation(
            List.copyOf(sources),
            encoding,
            options,
            lombok(sources, encoding),
            own.contracts().stream().map(this::resolve).toList(),
            resolve(module.getBuild().getDirectory()),
            command));
  }

  private List<Path> roots() {
    Optional<Path> processed =
        settings
            .text(settings.tests() ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
            .map(this::resolve)
            // Some projects generate into a folder that also holds sources of their own.
            .filter(folder -> folder.startsWith(resolve(module.getBuild().getDirectory())));
    return settings.list("compileSourceRoots").stream()
        .map(this::resolve)
        .filter(root -> Files.isDirectory(root) && !processed.equals(Optional.of(root)))
        .distinct()
        .toList();
  }

  /** The descriptor of a module is left out, since its class file serves. */
  private static List<Path> scan(Path root, List<String> includes, List<String> excludes) {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(root.toFile());
    scanner.setIncludes(includes.isEmpty() ? null : includes.toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .filter(name -> name.endsWith(".java") && !name.endsWith("module-info.java"))
        .map(root::resolve)
        .toList();
  }

  /** The folders of the module's own classes, those of this run first. */
  private List<Path> outputs() {
    List<Path> outputs = new ArrayList<>();
    settings.text("outputDirectory").map(this::resolve).ifPresent(outputs::add);
    if (settings.isOn("multiReleaseOutput")) {
      int release = Integer.parseInt(settings.text("release").orElseThrow());
      Path versions = outputs.get(0).resolve("META-INF/versions");
      for (int version = 9; version <= release; version++) {
        outputs.add(0, versions.resolve(String.valueOf(version)));
      }
    }
    outputs.add(resolve(module.getBuild().getOutputDirectory()));
    return outputs.stream().filter(Files::isDirectory).distinct().toList();
  }

  private List<Path> classPath() throws IOException {
    try {
      List<String> all =
          settings.tests()
              ? module.getTestClasspathElements()
              : module.getCompileClasspathElements();
      return all.stream().map(this::resolve).filter(Files::exists).toList();
    } catch (DependencyResolutionRequiredException failure) {
      throw new IOException(failure);
    }
  }

  /** A Lombok that only a library brings may be too old for this JDK, so it is not run unasked. */
  private Optional<Path> lombok(Set<Path> sources, Charset encoding) throws IOException {
    for (Artifact artifact : module.getArtifacts()) {
      if (artifact.getDependencyConflictId().equals("org.projectlombok:lombok:jar")) {
        for (Path source : sources) {
          if (new String(Files.readAllBytes(source), encoding).contains("lombok.")) {
            return Optional.ofNullable(artifact.getFile()).map(jar -> jar.toPath());
          }
        }
      }
    }
    return Optional.empty();
  }

  private Path resolve(String name) {
    return module.getBasedir().toPath().resolve(name).toAbsolutePath().normalize();
  }
}

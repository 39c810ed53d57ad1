package dev.graded.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codehaus.plexus.languages.java.jpms.LocationManager;
import org.codehaus.plexus.languages.java.jpms.ResolvePathsRequest;
import org.codehaus.plexus.languages.java.jpms.ResolvePathsResult;

/** The options that tell javac where classes are. */
final class SearchPaths {
  private static final String DESCRIPTOR = "module-info.class";

  private SearchPaths() {}

  /**
   * If the outputs hold a named module, the sources are patched into it. The dependencies are then
   * shared out between the two paths by the library that the compiler plugin uses.
   *
   * @param command that of a {@link Compilation}
   */
  static List<String> of(
      List<Path> roots, List<Path> outputs, List<Path> dependencies, List<String> command)
      throws IOException {
    Optional<Path> named =
        outputs.stream().filter(output -> Files.exists(output.resolve(DESCRIPTOR))).findFirst();
    if (named.isEmpty()) {
      return plain(outputs, dependencies);
    }
    Path home = named.get();
    List<Path> patch = new ArrayList<>(roots);
    List<Path> others = new ArrayList<>(dependencies);
    others.remove(home);
    for (Path output : outputs) {
      // Tests that are a module of their own may require the main one.
      if (!Files.exists(output.resolve(DESCRIPTOR))) {
        patch.add(output);
        others.remove(output);
      }
    }
    ResolvePathsRequest<Path> request =
        ResolvePathsRequest.ofPaths(others)
            .setIncludeStatic(true)
            .setMainModuleDescriptor(home.resolve(DESCRIPTOR));
    // That JDK may write class files that are too new for this one.
    command.stream()
        .findFirst()
        .map(javac -> Path.of(javac).resolve("../..").normalize())
        .filter(jdk -> Files.exists(jdk.resolve("release")))
        .ifPresent(request::setJdkHome);
    ResolvePathsResult<Path> result = new LocationManager().resolvePaths(request);
    String name = result.getMainModuleDescriptor().name();
    List<Path> modules = new ArrayList<>(List.of(home));
    modules.addAll(result.getModulepathElements().keySet());
    List<Path> classes = new ArrayList<>(result.getClasspathElements());
    // An empty class path would be the working folder.
    classes.add(home);
    return List.of(
        "--module-path",
        join(modules),
        "--patch-module",
        name + "=" + join(patch),
        "--add-reads",
        name + "=ALL-UNNAMED",
        "-classpath",
        join(classes));
  }

  static List<String> plain(List<Path> outputs, List<Path> dependencies) {
    List<Path> all = Stream.concat(outputs.stream(), dependencies.stream()).distinct().toList();
    // With no source path, javac would look for sources in the jars.
    return List.of("-classpath", join(all), "-sourcepath", "");
  }

  static String join(Collection<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}

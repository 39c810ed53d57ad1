package dev.graded.maven;

import dev.graded.processor.check.Options;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Those of a project's options that decide what its sources mean. The others, such as {@code
 * -Werror} or another plugin, have done their work in the normal build.
 */
final class JavacOptions {
  private static final Set<String> SWITCHES = Set.of("--enable-preview", "-XDignore.symbol.file");
  private static final List<String> WITH_A_VALUE =
      List.of(
          "--add-exports",
          "--add-modules",
          "--add-reads",
          "--upgrade-module-path",
          "--system",
          "-bootclasspath",
          "--boot-class-path",
          "-extdirs",
          "-endorseddirs");

  private final CompilerSettings settings;
  private final List<String> arguments;

  JavacOptions(CompilerSettings settings) {
    this.settings = settings;
    this.arguments = settings.arguments();
  }

  List<String> language() {
    List<String> options = new ArrayList<>();
    release()
        .map(release -> List.of("--release", release))
        .or(() -> source().map(source -> List.of("-source", source, "-target", source)))
        .ifPresent(options::addAll);
    if (settings.isOn("enablePreview")) {
      options.add("--enable-preview");
    }
    for (String argument : arguments) {
      String name = argument.replaceFirst("=true$", "");
      if (SWITCHES.contains(name) || name.startsWith("-Xbootclasspath")) {
        options.add(name);
      }
    }
    for (String name : WITH_A_VALUE) {
      values(name).forEach(value -> options.addAll(List.of(name, value)));
    }
    return options;
  }

  boolean allowsModules() {
    return !release().or(this::source).orElse("").matches("1\\.[1-8]|[5-8]")
        && !settings.text("useModulePath").equals(Optional.of("false"));
  }

  Charset encoding() {
    return last("-encoding")
        .or(() -> settings.text("encoding"))
        .map(Charset::forName)
        .orElse(Charset.defaultCharset());
  }

  List<String> contracts() {
    return arguments.stream()
        .filter(argument -> argument.startsWith("-Xplugin:Graded"))
        .flatMap(argument -> Options.parse(argument.split("\\s+")).contracts().stream())
        .toList();
  }

  private Optional<String> release() {
    return last("--release").or(() -> settings.text(settings.inForce("release")));
  }

  private Optional<String> source() {
    return last("-source")
        .or(() -> last("--source"))
        .or(() -> settings.text(settings.inForce("source")));
  }

  private Optional<String> last(String name) {
    return values(name).stream().reduce((earlier, later) -> later);
  }

  private List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).equals(name) && i + 1 < arguments.size()) {
        values.add(arguments.get(i + 1));
      } else if (arguments.get(i).startsWith(name + "=")) {
        values.add(arguments.get(i).substring(name.length() + 1));
      }
    }
    return values;
  }
}

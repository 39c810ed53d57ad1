package dev.graded.maven;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What javac needs to compile some sources of a module again.
 *
 * @param options all but those for processors, plugins and output
 * @param lombok its jar, if the sources need it
 * @param contracts the files that the project's own {@code -Xplugin:Graded} names
 * @param buildFolder where sources are generated
 * @param command how to start javac, or empty for the one inside Maven's JVM
 */
record Compilation(
    List<Path> sources,
    Charset encoding,
    List<String> options,
    Optional<Path> lombok,
    List<Path> contracts,
    Path buildFolder,
    List<String> command) {}

package dev.graded.processor;

import dev.graded.processor.emit.SourceFile;
import dev.graded.processor.read.Target;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;

/**
 * What an earlier build left of a twin. When a record is generated, an older javac first loads
 * whatever has its name, keeps the components of that, and later crashes on them, unless they come
 * from the very same source.
 *
 * @param prefix what the filer needs before a name to know its module
 */
record OldTwin(ProcessingEnvironment environment, Target target, String prefix, SourceFile twin) {
  /** What can be done about the new twin. */
  enum Verdict {
    WRITE,
    /** The old class is the same, and serves. */
    KEEP,
    /** The compiler has loaded an outdated one already. */
    STALE
  }

  /** Clears the way for the new twin, as far as that can be done. */
  Verdict settle(Element[] origins) throws IOException {
    // A source is replaced, not deleted: javac has listed it, and would report it as unreadable.
    Optional<Path> source = outdated(StandardLocation.SOURCE_OUTPUT, ".java");
    if (source.isPresent()) {
      Files.writeString(source.get(), twin.text());
    }
    Optional<Path> compiled = outdated(StandardLocation.CLASS_OUTPUT, ".class");
    if (compiled.isPresent()) {
      Files.delete(compiled.get());
    }
    TypeElement old = target.find(target.qualify(twin.name())).orElse(null);
    if (old == null) {
      return Verdict.WRITE;
    }
    boolean same = Output.fingerprint(old).equals(twin.fingerprint());
    // Only a source has comments.
    if (elements().getDocComment(old) != null) {
      return same ? Verdict.WRITE : Verdict.STALE;
    }
    if (!hasRecords(old)) {
      return Verdict.WRITE;
    }
    if (same && file(StandardLocation.CLASS_OUTPUT, ".class").isEmpty()) {
      copyToOutput(old, origins);
    }
    return same ? Verdict.KEEP : Verdict.STALE;
  }

  private static boolean hasRecords(TypeElement type) {
    return !type.getRecordComponents().isEmpty()
        || ElementFilter.typesIn(type.getEnclosedElements()).stream().anyMatch(OldTwin::hasRecords);
  }

  /** The output must be whole, though the class that serves lies elsewhere on the class path. */
  private void copyToOutput(TypeElement type, Element[] origins) throws IOException {
    String binary = elements().getBinaryName(type).toString();
    String file = binary.substring(binary.lastIndexOf('.') + 1) + ".class";
    try (InputStream in =
            environment
                .getFiler()
                .getResource(StandardLocation.CLASS_PATH, target.packageName(), file)
                .openInputStream();
        OutputStream out =
            environment
                .getFiler()
                .createResource(
                    StandardLocation.CLASS_OUTPUT, prefix + target.packageName(), file, origins)
                .openOutputStream()) {
      in.transferTo(out);
    }
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      copyToOutput(member, origins);
    }
  }

  /** The twin's file in an output folder, if it is there and lacks the new fingerprint. */
  private Optional<Path> outdated(StandardLocation folder, String extension) throws IOException {
    Optional<Path> file = file(folder, extension);
    if (file.isEmpty()) {
      return file;
    }
    String bytes = Files.readString(file.get(), StandardCharsets.ISO_8859_1);
    return bytes.contains(twin.fingerprint()) ? Optional.empty() : file;
  }

  private Optional<Path> file(StandardLocation folder, String extension) {
    try {
      URI uri =
          environment
              .getFiler()
              .getResource(folder, prefix + target.packageName(), twin.name() + extension)
              .toUri();
      return "file".equals(uri.getScheme())
          ? Optional.of(Path.of(uri)).filter(Files::isRegularFile)
          : Optional.empty();
    } catch (IOException | IllegalArgumentException absent) {
      return Optional.empty();
    }
  }

  private Elements elements() {
    return environment.getElementUtils();
  }
}

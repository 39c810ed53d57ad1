package dev.graded.processor;

import dev.graded.processor.emit.SourceFile;
import dev.graded.processor.message.Problem;
import dev.graded.processor.read.Annotations;
import dev.graded.processor.read.Request;
import dev.graded.processor.read.Target;
import dev.graded.runtime.Generated;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Writes the generated files of one compilation, beside whatever earlier ones have left. */
final class Output {
  private final ProcessingEnvironment environment;
  private final Toolchain toolchain;

  /** The fingerprint of each class that the compiler was given; empty if we did not write it. */
  private final Map<ElementName, String> given = new HashMap<>();

  private final Set<ElementName> written = new HashSet<>();

  Output(ProcessingEnvironment environment, Toolchain toolchain) {
    this.environment = environment;
    this.toolchain = toolchain;
  }

  static String fingerprint(TypeElement type) {
    return String.join("", Annotations.strings(type, Generated.class));
  }

  /** Takes note of a class that is being compiled. */
  void noteGiven(TypeElement type) {
    ElementName address = ElementName.of(type, environment.getElementUtils());
    if (!written.contains(address)) {
      given.put(address, fingerprint(type));
    }
  }

  /** Writes the files that {@code request} gave, or says why not. */
  Optional<String> write(
      Request request, Target target, List<SourceFile> files, Element... origins) {
    for (SourceFile file : files) {
      ElementName address = address(target, file);
      String old = given.getOrDefault(address, file.fingerprint());
      if (written.contains(address) || old.isEmpty()) {
        return refusal(Problem.NAME_TAKEN, request, address.name());
      }
      if (!old.equals(file.fingerprint())) {
        return refusal(Problem.STALE_SOURCE, request, address.name());
      }
    }
    String prefix = modulePrefix(target);
    for (SourceFile file : files) {
      ElementName address = address(target, file);
      written.add(address);
      try {
        OldTwin.Verdict verdict =
            given.containsKey(address)
                ? OldTwin.Verdict.KEEP
                : verdict(target, prefix, file, origins);
        if (verdict == OldTwin.Verdict.STALE) {
          return refusal(Problem.STALE_TWIN, request, address.name());
        }
        if (verdict == OldTwin.Verdict.WRITE) {
          create(prefix + address.name(), file.text(), origins);
        }
      } catch (FilerException taken) {
        // ECJ's command line writes no class again that is on its class path.
        String old = target.find(address.name()).map(Output::fingerprint).orElse("");
        if (!old.equals(file.fingerprint())) {
          return refusal(
              old.isEmpty() ? Problem.NAME_TAKEN : Problem.STALE_CLASS, request, address.name());
        }
      } catch (IOException failure) {
        return refusal(Problem.WRITE_FAILED, request, failure);
      }
    }
    return Optional.empty();
  }

  private OldTwin.Verdict verdict(Target target, String prefix, SourceFile file, Element[] origins)
      throws IOException {
    return file.twin() && toolchain.keepsOldRecords()
        ? new OldTwin(environment, target, prefix, file).settle(origins)
        : OldTwin.Verdict.WRITE;
  }

  private void create(String name, String text, Element[] origins) throws IOException {
    try (Writer writer = environment.getFiler().createSourceFile(name, origins).openWriter()) {
      writer.write(text);
    }
  }

  /** Only where javac cannot tell the module by the package, since build tools read these names. */
  private String modulePrefix(Target target) {
    return !target.moduleName().isEmpty()
            && environment.getElementUtils().getAllPackageElements(target.packageName()).size() > 1
        ? target.moduleName() + "/"
        : "";
  }

  private static ElementName address(Target target, SourceFile file) {
    return ElementName.ofType(target, target.qualify(file.name()));
  }

  private static Optional<String> refusal(Problem problem, Request request, Object detail) {
    return Optional.of(problem.textFor(request.remedy(), request.title(), detail));
  }
}

package dev.graded.maven;

import dev.graded.processor.check.review.Remark;
import dev.graded.processor.check.review.SarifReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.logging.Log;
import org.codehaus.plexus.util.FileUtils;

/** Runs the checker on a compilation. It writes only to a scratch folder, which it removes. */
final class Auditor implements AutoCloseable {
  private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";
  private static final Pattern OURS = Pattern.compile("\\.java:\\d+: .{0,20}\\[graded] (.*)");

  /** The file of inferred contracts lasts as long as the auditor. */
  record Result(List<Remark> remarks, Optional<Path> inferred) {}

  interface Compiler {
    JavacRunner.Run run(Compilation compilation, List<String> options, Path scratch)
        throws IOException;
  }

  private final Log log;
  private final Compiler compiler;
  private final List<Path> checker;
  private final List<Path> contracts;
  private final Path scratch;

  /**
   * @param checker the jars of the processor and the library
   * @param contracts the user's files, for every compilation
   */
  Auditor(Log log, Compiler compiler, List<Path> checker, List<Path> contracts) throws IOException {
    this.log = log;
    this.compiler = compiler;
    this.checker = checker;
    this.contracts = contracts;
    // Not under the project, whose path javac might split where the checker cannot join it.
    this.scratch = Files.createTempDirectory("graded");
  }

  /** Empty if javac fails, which is logged. {@code inferred} is what earlier results gave. */
  Optional<Result> audit(Compilation compilation, List<Path> inferred) throws IOException {
    int count = compilation.sources().size();
    log.info("Auditing " + FindingList.count(count, "source file"));
    Path folder = Files.createTempDirectory(scratch, "run");
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Path sarif = folder.resolve("findings.sarif");
    Path learnt = folder.resolve("inferred.txt");
    String words =
        Stream.of(contracts, compilation.contracts(), inferred)
            .flatMap(List::stream)
            .distinct()
            .map(file -> " contracts=" + file)
            .collect(Collectors.joining("", "audit sarif=" + sarif + " inferred=" + learnt, ""));
    List<String> options = processing(compilation);
    options.addAll(List.of("-Xplugin:Graded " + words, "-Xmaxwarns", "1000000"));
    options.addAll(List.of("-implicit:none", "-d", classes.toString()));
    log.debug("javac " + compilation.options() + " " + options);

    JavacRunner.Run run = compiler.run(compilation, options, folder);
    FileUtils.deleteDirectory(classes.toFile());
    boolean reported = Files.exists(sarif);
    List<Remark> remarks = reported ? SarifReader.read(sarif) : List.of();
    List<String> said = withoutFindings(run.log(), remarks);
    if (!run.succeeded() || !reported) {
      said.forEach(log::error);
      return Optional.empty();
    }
    said.stream().filter(OURS.asPredicate()).forEach(log::warn);
    return Optional.of(new Result(remarks, Optional.of(learnt).filter(Files::exists)));
  }

  private List<String> processing(Compilation compilation) {
    List<Path> jars = new ArrayList<>(checker);
    compilation.lombok().ifPresent(jars::add);
    List<String> options = new ArrayList<>(List.of("-processorpath", SearchPaths.join(jars)));
    options.addAll(
        compilation.lombok().isPresent() ? List.of("-processor", LOMBOK) : List.of("-proc:none"));
    return options;
  }

  private static List<String> withoutFindings(String log, List<Remark> remarks) {
    Set<String> findings =
        remarks.stream()
            .flatMap(remark -> remark.text().lines().limit(1))
            .collect(Collectors.toSet());
    List<String> rest = new ArrayList<>();
    for (Iterator<String> lines = log.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      Matcher ours = OURS.matcher(line);
      if (ours.find() && findings.contains(ours.group(1))) {
        // The line of source, and the caret under it.
        for (int skipped = 0; skipped < 2 && lines.hasNext(); skipped++) {
          lines.next();
        }
      } else {
        rest.add(line);
      }
    }
    return rest;
  }

  @Override
  public void close() throws IOException {
    FileUtils.deleteDirectory(scratch.toFile());
  }
}

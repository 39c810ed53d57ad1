package dev.graded.maven;

import dev.graded.processor.check.review.ReviewException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** The parameters and the steps that both goals share. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class ReactorMojo extends AbstractMojo {
  /** The baseline, if it is not <code>graded-baseline.txt</code> beside the top pom. */
  @Parameter(property = "graded.baseline")
  private @Nullable String baseline;

  /** Where to write the findings, if not to <code>target/graded.sarif</code>. */
  @Parameter(property = "graded.sarif")
  private @Nullable String sarif;

  /** Contract files, which say what a library does. */
  @Parameter(property = "graded.contracts")
  private List<String> contracts = List.of();

  /** The ids of rules to leave out. */
  @Parameter(property = "graded.excludeRules")
  private List<String> excludeRules = List.of();

  /** Files and folders to leave out, as Ant patterns that start at the folder of the top pom. */
  @Parameter(property = "graded.excludePaths")
  private List<String> excludePaths = List.of();

  /** Whether to audit the test sources too. */
  @Parameter(property = "graded.includeTests", defaultValue = "false")
  private boolean includeTests;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  @Inject private LifecycleExecutor lifecycle;
  @Inject private ToolchainManager toolchains;

  abstract boolean writesTheBaseline();

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    // Bound to a phase, the goal is called for each module that inherits it.
    if (!session.getCurrentProject().equals(session.getTopLevelProject())) {
      return;
    }
    MavenProject started = startedIn();
    Path root = folderOf(topOf(started));
    Path baselineFile = root.resolve(baseline == null ? "graded-baseline.txt" : baseline);
    Path sarifFile =
        sarif == null
            ? Path.of(started.getBuild().getDirectory(), "graded.sarif")
            : root.resolve(sarif);
    if (baseline != null && !writesTheBaseline() && Files.notExists(baselineFile)) {
      throw new MojoFailureException(
          "There is no baseline " + baselineFile + ". The goal baseline writes it.");
    }
    try {
      Exclusions exclusions = Exclusions.of(root, excludeRules, excludePaths);
      Conclusion conclusion = new Conclusion(getLog(), root, baselineFile, sarifFile, exclusions);
      AuditOutcome outcome = audit(root);
      if (writesTheBaseline()) {
        conclusion.accept(outcome);
      } else {
        conclusion.judge(outcome);
      }
    } catch (ReviewException failure) {
      throw new MojoFailureException("[graded] " + failure.getMessage(), failure);
    } catch (IOException failure) {
      throw new MojoExecutionException("The audit failed: " + failure, failure);
    }
  }

  private AuditOutcome audit(Path root) throws IOException, MojoExecutionException {
    List<Path> checker =
        execution.getMojoDescriptor().getPluginDescriptor().getArtifacts().stream()
            .filter(artifact -> artifact.getGroupId().equals(execution.getGroupId()))
            .map(artifact -> artifact.getFile().toPath())
            .toList();
    List<Path> files = contracts.stream().map(root::resolve).toList();
    try (NormalBuild build = new NormalBuild(session, lifecycle, execution, includeTests);
        Auditor auditor = new Auditor(getLog(), JavacRunner::run, checker, files)) {
      return new Reactor(getLog(), session, toolchains).audit(build, auditor);
    }
  }

  /** With {@code --projects}, Maven's own top-level project is only the first that was picked. */
  private MavenProject startedIn() {
    return session.getAllProjects().stream()
        .filter(MavenProject::isExecutionRoot)
        .findFirst()
        .orElse(session.getTopLevelProject());
  }

  /** So a run in the folder of one module finds the baseline of the whole. */
  private static MavenProject topOf(MavenProject module) {
    MavenProject top = module;
    for (MavenProject up = module.getParent(); up != null; up = up.getParent()) {
      if (up.getBasedir() != null && lists(up, top)) {
        top = up;
      }
    }
    return top;
  }

  private static boolean lists(MavenProject parent, MavenProject module) {
    return folderOf(module).startsWith(folderOf(parent))
        && parent.getModules().stream()
            .anyMatch(
                name -> folderOf(module).startsWith(folderOf(parent).resolve(name).normalize()));
  }

  private static Path folderOf(MavenProject project) {
    return project.getBasedir().toPath().toAbsolutePath().normalize();
  }
}

package dev.graded.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;

/** Takes the modules in Maven's order. One that fails stops only those that depend on it. */
final class Reactor {
  private final Log log;
  private final MavenSession session;
  private final ToolchainManager toolchains;
  private final AuditOutcome outcome = new AuditOutcome();
  private final List<MavenProject> unbuilt = new ArrayList<>();
  private final Map<MavenProject, List<Path>> inferred = new HashMap<>();

  Reactor(Log log, MavenSession session, ToolchainManager toolchains) {
    this.log = log;
    this.session = session;
    this.toolchains = toolchains;
  }

  AuditOutcome audit(NormalBuild build, Auditor auditor) throws IOException {
    List<MavenProject> modules = List.copyOf(session.getProjects());
    int number = 0;
    for (MavenProject module : modules) {
      String name = module.getArtifactId();
      log.info("Module " + ++number + " of " + modules.size() + ": " + name);
      if (!Collections.disjoint(upstream(module), unbuilt)) {
        log.warn(name + " is not audited, as it needs a module that does not build.");
        continue;
      }
      try {
        audit(module, compilations(build.compile(module), build.compilerRuns(module)), auditor);
      } catch (LifecycleExecutionException failure) {
        log.error(failure.getMessage());
        unbuilt.add(module);
        outcome.fail(name + " does not build");
      }
    }
    return outcome;
  }

  private void audit(MavenProject module, List<Compilation> compilations, Auditor auditor)
      throws IOException {
    List<Path> own = new ArrayList<>();
    inferred.put(module, own);
    for (Compilation compilation : compilations) {
      List<Path> known = new ArrayList<>();
      upstream(module).forEach(each -> known.addAll(inferred.getOrDefault(each, List.of())));
      known.addAll(own);
      Optional<Auditor.Result> result = auditor.audit(compilation, known);
      if (result.isEmpty()) {
        outcome.fail(module.getArtifactId() + " does not compile with the checker");
        return;
      }
      outcome.add(compilation, result.get().remarks());
      result.get().inferred().ifPresent(own::add);
    }
  }

  private List<MavenProject> upstream(MavenProject module) {
    return session.getProjectDependencyGraph().getUpstreamProjects(module, true);
  }

  private List<Compilation> compilations(MavenProject built, List<MojoExecution> runs)
      throws IOException {
    MavenSession itsSession = session.clone();
    itsSession.setCurrentProject(built);
    List<Compilation> compilations = new ArrayList<>();
    for (MojoExecution run : runs) {
      CompilerSettings settings =
          new CompilerSettings(
              run.getConfiguration(),
              new PluginParameterExpressionEvaluator(itsSession, run),
              run.getGoal().equals("testCompile"));
      Optional<String> javac = toolchain(settings, itsSession).map(jdk -> jdk.findTool("javac"));
      Compilations.of(built, settings, javac).ifPresent(compilations::add);
    }
    if (compilations.isEmpty() && Compilations.hasSources(built)) {
      log.warn(
          built.getArtifactId()
              + " is not audited, as maven-compiler-plugin does not compile its sources.");
    }
    return compilations;
  }

  private Optional<Toolchain> toolchain(CompilerSettings settings, MavenSession itsSession) {
    Map<String, String> wanted = settings.map("jdkToolchain");
    List<Toolchain> found =
        wanted.isEmpty() ? List.of() : toolchains.getToolchains(itsSession, "jdk", wanted);
    return found.stream()
        .findFirst()
        .or(() -> Optional.ofNullable(toolchains.getToolchainFromBuildContext("jdk", itsSession)));
  }
}

package dev.graded.maven;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.project.MavenProject;

/**
 * Compiles modules as {@code mvn compile} would, in a forked lifecycle. An {@code @Execute} on the
 * goal could not choose its phase, and would stop at the first module that fails.
 */
final class NormalBuild implements AutoCloseable {
  private final MavenSession session;
  private final LifecycleExecutor lifecycle;
  private final MojoExecution goal;
  private final MojoDescriptor forking;
  private final Set<String> compilerGoals;
  private final Map<String, List<MojoExecution>> plans;

  NormalBuild(MavenSession session, LifecycleExecutor lifecycle, MojoExecution goal, boolean tests)
      throws MojoExecutionException {
    this.session = session;
    this.lifecycle = lifecycle;
    this.goal = goal;
    this.compilerGoals = tests ? Set.of("compile", "testCompile") : Set.of("compile");
    this.forking = goal.getMojoDescriptor().clone();
    forking.setExecutePhase(tests ? "test-compile" : "compile");
    MojoExecution planned = new MojoExecution(forking);
    try {
      lifecycle.calculateForkedExecutions(planned, session);
    } catch (Exception failure) {
      throw new MojoExecutionException("Cannot plan the build: " + failure.getMessage(), failure);
    }
    this.plans = planned.getForkedExecutions();
  }

  /** The module as its build left it, with its generated source folders and its class path. */
  MavenProject compile(MavenProject module) throws LifecycleExecutionException {
    MavenProject built = module;
    // The module's list of phases would not do, as any earlier fork has added to it.
    File jar = module.getArtifact().getFile();
    boolean packaged = jar != null && jar.isFile();
    if (!packaged && !plan(module).isEmpty()) {
      MojoExecution fork = new MojoExecution(forking, goal.getExecutionId());
      fork.setForkedExecutions(key(module), plan(module));
      MavenProject top = session.getCurrentProject();
      session.setCurrentProject(module);
      try {
        lifecycle.executeForkedExecutions(fork, session);
      } finally {
        session.setCurrentProject(top);
      }
      built = module.getExecutionProject();
    }
    // Maven shows only the dependencies that the last goal asked for.
    built.setArtifactFilter(artifact -> true);
    return built;
  }

  /** Each run of the compiler plugin in that build. */
  List<MojoExecution> compilerRuns(MavenProject module) {
    return plan(module).stream()
        .filter(step -> step.getArtifactId().equals("maven-compiler-plugin"))
        .filter(step -> compilerGoals.contains(step.getGoal()))
        .toList();
  }

  private List<MojoExecution> plan(MavenProject module) {
    return plans.getOrDefault(key(module), List.of()).stream()
        .filter(step -> !step.getPlugin().getKey().equals(goal.getPlugin().getKey()))
        .toList();
  }

  private static String key(MavenProject module) {
    return module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion();
  }

  /** Until now, later modules have found the classes of earlier ones through their forks. */
  @Override
  public void close() {
    session.getProjects().forEach(module -> module.setExecutionProject(null));
  }
}

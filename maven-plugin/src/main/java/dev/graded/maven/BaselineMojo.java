package dev.graded.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Accepts the findings of all modules, by writing them to the baseline. */
@Mojo(name = "baseline", aggregator = true, threadSafe = true)
public final class BaselineMojo extends ReactorMojo {
  /** Called by Maven. */
  public BaselineMojo() {}

  @Override
  boolean writesTheBaseline() {
    return true;
  }
}

package dev.graded.maven;

import org.apache.maven.plugins.annotations.Mojo;

/** Lists the findings of all modules. With a baseline, it fails on those that are not in it. */
@Mojo(name = "audit", aggregator = true, threadSafe = true)
public final class AuditMojo extends ReactorMojo {
  /** Called by Maven. */
  public AuditMojo() {}

  @Override
  boolean writesTheBaseline() {
    return false;
  }
}

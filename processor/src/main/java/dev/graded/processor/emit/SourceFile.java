package dev.graded.processor.emit;

import dev.graded.runtime.Release;

/**
 * One generated file.
 *
 * @param name the simple name of its class
 * @param fingerprint changes with the code, but not with the compiler
 * @param twin whether it declares the records of a twin
 */
public record SourceFile(String name, String text, String fingerprint, boolean twin) {
  /** What each fingerprint of this release starts with. */
  public static final String RELEASE = Release.VERSION + "/";
}

package dev.graded.processor.emit;

import dev.graded.processor.derive.Peer;
import dev.graded.processor.model.Lint;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the code for one type must know of the compilation that it goes into.
 *
 * @param peers the other declarations whose generated code it can call, by name
 * @param lints the warnings that the compiler can give
 * @param hidesJavaLang whether the package hides a class of {@code java.lang} that the code may
 *     name, so that those must be imported like any other
 */
public record Surroundings(Map<String, Peer> peers, Set<Lint> lints, boolean hidesJavaLang) {
  /** The classes of {@code java.lang} that generated code names of its own accord. */
  public static final List<String> JAVA_LANG =
      List.of(
          "AssertionError",
          "Exception",
          "Object",
          "Override",
          "String",
          "SuppressWarnings",
          "Throwable");
}

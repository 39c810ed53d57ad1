package dev.graded.processor.read;

import dev.graded.processor.model.Lint;
import java.util.HashSet;
import java.util.Set;

/** What generated code must allow for if it names the classes that were read. */
final class NamesUsed {
  final Set<Lint.Cause> lints = new HashSet<>();

  /** The simple names of those in {@code java.lang}, which a class of the package would hide. */
  final Set<String> javaLang = new HashSet<>();

  void addAll(NamesUsed other) {
    lints.addAll(other.lints);
    javaLang.addAll(other.javaLang);
  }
}

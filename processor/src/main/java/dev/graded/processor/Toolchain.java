package dev.graded.processor;

import dev.graded.processor.model.Lint;
import dev.graded.processor.read.Mirrors;
import java.util.EnumSet;
import java.util.Set;
import javax.lang.model.util.Elements;

/** What generated code must allow for in the compiler that runs the processor. */
record Toolchain(boolean isJavac) {
  /** The first javac without JDK-8332297. */
  private static final int REREADS_RECORDS = 23;

  static Toolchain of(Elements elements) {
    return new Toolchain(Mirrors.isJavac(elements));
  }

  /** The warnings that it can give. ECJ warns of any other key that is suppressed. */
  Set<Lint> lints() {
    if (!isJavac) {
      return EnumSet.of(Lint.DEPRECATION, Lint.RAW_TYPES, Lint.REMOVAL, Lint.UNCHECKED);
    }
    Set<Lint> lints = EnumSet.allOf(Lint.class);
    // NullAway is on the processor path if it runs.
    if (Toolchain.class.getResource("/com/uber/nullaway/NullAway.class") == null) {
      lints.remove(Lint.NULL_AWAY);
    }
    return lints;
  }

  /** Whether it crashes on a generated record of which it has loaded an old version. */
  boolean keepsOldRecords() {
    return isJavac && Runtime.version().feature() < REREADS_RECORDS;
  }
}

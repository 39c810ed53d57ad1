package dev.graded.internal;

import dev.graded.grade.Grade;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Contents that are made anew for each use, because each use is owed boxes of its own. */
sealed interface Fresh {
  /** The inner box of {@code disject}. */
  record Inner(Grade<?> grade, @Nullable Object contents) implements Fresh {
    @Override
    public Object make() {
      return new Cell<>(grade, contents);
    }
  }

  /** A value that was pulled out of such boxes. */
  record Pulled(Supplier<?> copy) implements Fresh {
    @Override
    public Object make() {
      return copy.get();
    }
  }

  Object make();

  /** The value that one use of {@code contents} sees. */
  static @Nullable Object open(@Nullable Object contents) {
    // Tests of final classes: one of an interface would search the supertypes of every value.
    return contents instanceof Inner || contents instanceof Pulled
        ? ((Fresh) contents).make()
        : contents;
  }
}

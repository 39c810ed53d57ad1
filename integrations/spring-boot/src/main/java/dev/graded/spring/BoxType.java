package dev.graded.spring;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.BoxHolders;
import dev.graded.internal.Concealed;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A declared {@code Box<R, A>} that input is read into. */
record BoxType(ResolvableType type) {
  /** Whether input for {@code type} may hold a secret. */
  static boolean isHeldBy(ResolvableType type) {
    // A type variable that is bounded by itself has no end of generics.
    return isHeldBy(type, 8);
  }

  private static boolean isHeldBy(ResolvableType type, int depth) {
    return BoxHolders.holdsBox(type.toClass())
        || (depth > 0 && Stream.of(type.getGenerics()).anyMatch(each -> isHeldBy(each, depth - 1)));
  }

  /**
   * Boxes what {@code reader} gives for the type of the contents, unless that is null.
   *
   * @param raw the input, if it is a single value
   * @throws IllegalArgumentException with no trace of the input
   */
  @Nullable Box<?, ?> read(
      @Nullable String name,
      @Nullable Object raw,
      Function<ResolvableType, @Nullable Object> reader) {
    Grade<?> grade = Boundary.gradeOf(type.getGeneric(0).toClass());
    if (Boundary.REDACTED.equals(raw)) {
      throw new IllegalArgumentException(Concealed.placeholder(name));
    }
    ResolvableType held =
        type.getGeneric(1).resolve() == null
            ? ResolvableType.forClass(Object.class)
            : type.getGeneric(1);
    Object contents;
    try {
      contents = reader.apply(held);
    } catch (RuntimeException failure) {
      throw new IllegalArgumentException(Concealed.unreadable(name, held, failure));
    }
    return contents == null ? null : Box.of(grade, contents);
  }
}

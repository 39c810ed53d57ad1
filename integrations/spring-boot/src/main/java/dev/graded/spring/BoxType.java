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
import org.springframework.core.convert.TypeDescriptor;

/** A declared {@code Box<R, A>}. */
record BoxType(ResolvableType type) {
  /** A page or a form asks on each request. */
  private static final ClassValue<Boolean> HOLDERS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return BoxHolders.holdsBox(type);
        }
      };

  /** Whether a value of {@code type} may hold a box. */
  static boolean isHeldBy(ResolvableType type) {
    // A type variable that is bounded by itself has no end of generics.
    return isHeldBy(type, 8);
  }

  private static boolean isHeldBy(ResolvableType type, int depth) {
    return HOLDERS.get(type.toClass())
        || (depth > 0 && Stream.of(type.getGenerics()).anyMatch(each -> isHeldBy(each, depth - 1)));
  }

  /** Annotations on the box, such as a date's format, speak of its contents. */
  static TypeDescriptor describe(ResolvableType contents, TypeDescriptor box) {
    return new TypeDescriptor(contents, null, box.getAnnotations());
  }

  ResolvableType contents() {
    ResolvableType contents = type.as(Box.class).getGeneric(1);
    return contents.resolve() == null ? ResolvableType.forClass(Object.class) : contents;
  }

  /** Whether anyone may see the contents, and so the input too. */
  boolean isFree() {
    return BoxHolders.isOpen(type.getGeneric(0).toClass()) && !isHeldBy(contents());
  }

  /**
   * Boxes what {@code reader} gives for the type of the contents, unless that is null.
   *
   * @param raw the input, if it is at hand
   * @throws IllegalArgumentException with no trace of the input
   */
  @Nullable Box<?, ?> read(
      @Nullable String name,
      @Nullable Object raw,
      Function<ResolvableType, @Nullable Object> reader) {
    Grade<?> grade = Boundary.gradeOf(type.getGeneric(0).toClass());
    StandIns.refuse(name, raw, grade);
    Object contents;
    try {
      contents = reader.apply(contents());
    } catch (RuntimeException failure) {
      throw new IllegalArgumentException(Concealed.unreadable(name, contents(), failure));
    }
    // The text may have been trimmed or split on its way.
    StandIns.refuse(name, contents, grade);
    return contents == null ? null : Box.of(grade, contents);
  }
}

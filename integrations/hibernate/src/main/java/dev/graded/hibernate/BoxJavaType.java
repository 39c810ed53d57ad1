package dev.graded.hibernate;

import dev.graded.Box;
import dev.graded.grade.Grade;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.function.Supplier;
import org.hibernate.HibernateException;
import org.hibernate.SharedSessionContract;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.type.BasicType;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.BasicJavaType;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.MutabilityPlan;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hibernate.type.descriptor.jdbc.JdbcTypeIndicators;
import org.jspecify.annotations.Nullable;

/**
 * How Hibernate compares, copies, caches and logs the boxes of one attribute. All but the last are
 * left to the type of the contents. A query may give the contents in place of a box.
 *
 * @param <A> the contents
 */
final class BoxJavaType<A> implements BasicJavaType<Object>, MutabilityPlan<Object> {
  private static final long serialVersionUID = 1L;

  private final BasicType<A> contents;
  private final Class<?> held;
  private final String path;
  private final transient Grade<?> grade;

  BoxJavaType(BasicType<A> contents, Class<?> held, String path, Grade<?> grade) {
    this.held = held;
    this.contents = contents;
    this.path = path;
    this.grade = grade;
  }

  /** As in JSON, null is no box. */
  @Nullable Object box(@Nullable Object value) {
    return value == null || value instanceof Box<?, ?> ? value : Box.of(grade, value);
  }

  /** A query may give a box of anything, which Hibernate would quote in its complaint. */
  @SuppressWarnings("unchecked") // The class that is held stands for A.
  @Nullable A unbox(@Nullable Object value) {
    return (A) held.cast(value instanceof Box<?, ?> box ? Boundary.peek(box) : value);
  }

  HibernateException unreadable(RuntimeException failure) {
    return new HibernateException(Concealed.unreadable(path, held.getTypeName(), failure));
  }

  HibernateException unwritable(RuntimeException failure) {
    return new HibernateException(Concealed.unwritable(path, held.getTypeName(), failure));
  }

  /** Runs code that sees the contents, and whose exception may therefore quote them. */
  <T extends @Nullable Object> T writing(Supplier<T> action) {
    try {
      return action.get();
    } catch (RuntimeException failure) {
      throw unwritable(failure);
    }
  }

  <T extends @Nullable Object> T reading(Supplier<T> action) {
    try {
      return action.get();
    } catch (RuntimeException failure) {
      throw unreadable(failure);
    }
  }

  @Override
  public Type getJavaType() {
    return Box.class;
  }

  @Override
  public JdbcType getRecommendedJdbcType(JdbcTypeIndicators indicators) {
    return contents.getJdbcType();
  }

  @Override
  public boolean areEqual(@Nullable Object one, @Nullable Object other) {
    A first = unbox(one);
    A second = unbox(other);
    if (first == null || second == null) {
      return first == null && second == null;
    }
    return writing(() -> contents.isEqual(first, second));
  }

  @Override
  public int extractHashCode(Object box) {
    A value = unbox(box);
    return value == null ? 0 : writing(() -> contents.getHashCode(value));
  }

  @Override
  public Comparator<Object> getComparator() {
    return (one, other) -> contents.compare(unbox(one), unbox(other));
  }

  @Override
  public String toString(Object box) {
    return String.valueOf(box(box));
  }

  @Override
  public @Nullable Object fromString(CharSequence text) {
    return reading(() -> box(contents.getJavaTypeDescriptor().fromString(text)));
  }

  @Override
  public <X> @Nullable X unwrap(@Nullable Object box, Class<X> type, WrapperOptions options) {
    return type == Box.class
        ? type.cast(box(box))
        : writing(() -> contents.getJavaTypeDescriptor().unwrap(unbox(box), type, options));
  }

  @Override
  public <X> @Nullable Object wrap(@Nullable X value, WrapperOptions options) {
    return value instanceof Box<?, ?>
        ? value
        : reading(() -> box(contents.getJavaTypeDescriptor().wrap(value, options)));
  }

  @Override
  public <X> @Nullable Object coerce(@Nullable X value, CoercionContext context) {
    return coerce(value);
  }

  /** What Hibernate calls from 7.2 on. It refuses a parameter that is still no box after this. */
  public @Nullable Object coerce(@Nullable Object value) {
    JavaType<A> type = contents.getJavaTypeDescriptor();
    if (value instanceof Number && Number.class.isAssignableFrom(type.getJavaTypeClass())) {
      return box(type.wrap(value, null));
    }
    return held.isInstance(value) ? box(value) : value;
  }

  @Override
  public MutabilityPlan<Object> getMutabilityPlan() {
    return this;
  }

  @Override
  public boolean isMutable() {
    return contents.isMutable();
  }

  @Override
  public @Nullable Object deepCopy(@Nullable Object box) {
    A value = unbox(box);
    return value == null || !isMutable() ? box : writing(() -> box(contents.deepCopy(value, null)));
  }

  @Override
  public @Nullable Serializable disassemble(@Nullable Object box, SharedSessionContract session) {
    A value = unbox(box);
    var inner = (SharedSessionContractImplementor) session;
    return value == null ? null : writing(() -> contents.disassemble(value, inner, null));
  }

  @Override
  public @Nullable Object assemble(@Nullable Serializable cached, SharedSessionContract session) {
    var inner = (SharedSessionContractImplementor) session;
    return cached == null ? null : reading(() -> box(contents.assemble(cached, inner, null)));
  }
}

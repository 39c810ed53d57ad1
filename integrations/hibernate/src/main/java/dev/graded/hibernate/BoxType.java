package dev.graded.hibernate;

import dev.graded.grade.Grade;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.mapping.BasicValue;
import org.hibernate.metamodel.mapping.JdbcMapping;
import org.hibernate.type.BasicPluralType;
import org.hibernate.type.BasicType;
import org.hibernate.type.descriptor.converter.spi.BasicValueConverter;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.java.MutabilityPlan;
import org.hibernate.type.descriptor.jdbc.JdbcLiteralFormatter;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.hibernate.type.internal.ConvertedBasicTypeImpl;
import org.jspecify.annotations.Nullable;

/** The type of a box: to the database that of its contents, with a conversion in front. */
sealed class BoxType extends ConvertedBasicTypeImpl<Object> {
  private static final long serialVersionUID = 1L;

  private static final AtomicInteger COUNT = new AtomicInteger();

  private final transient Conversion<?> conversion;

  private BoxType(String path, Conversion<?> conversion) {
    // Envers asks for a type by its name, and Hibernate looks a name like this up among the ad hoc
    // ones.
    super(
        EXTERNALIZED_PREFIX + "@box" + COUNT.incrementAndGet(),
        "box of " + path,
        ConcealedJdbc.typeOf(conversion.contents(), conversion.boxes()),
        conversion);
    this.conversion = conversion;
  }

  static <A> BoxType around(BasicType<A> contents, Class<?> held, String path, Grade<?> grade) {
    var conversion = new Conversion<>(contents, new BoxJavaType<>(contents, held, path, grade));
    return contents instanceof BasicPluralType<?, ?> array
        ? new OfArray<>(path, conversion, array.getElementType())
        : new BoxType(path, conversion);
  }

  @Override
  public BasicValueConverter<Object, ?> getValueConverter() {
    return conversion;
  }

  @Override
  @SuppressWarnings("unchecked") // Hibernate gives it what the converter made.
  public JdbcLiteralFormatter<Object> getJdbcLiteralFormatter() {
    return (JdbcLiteralFormatter<Object>) conversion.contents().getJdbcLiteralFormatter();
  }

  /** A value with this type and no column. Only by copying can a value get another resolution. */
  BasicValue asValueBeside(BasicValue other) {
    other.getBuildingContext().getBootstrapContext().registerAdHocBasicType(this);
    BasicValue.Resolution<Object> resolution = new Resolved(this);
    BasicValue value =
        new BasicValue(other.getBuildingContext(), other.getTable()) {
          @Override
          protected Resolution<?> buildResolution() {
            return resolution;
          }
        };
    value.resolve();
    return value;
  }

  /** To cast to an array, Hibernate asks for the type of its elements. */
  private static final class OfArray<E> extends BoxType implements BasicPluralType<Object, E> {
    private static final long serialVersionUID = 1L;

    private final BasicType<E> element;

    OfArray(String path, Conversion<?> conversion, BasicType<E> element) {
      super(path, conversion);
      this.element = element;
    }

    @Override
    public BasicType<E> getElementType() {
      return element;
    }
  }

  private record Conversion<A>(BasicType<A> contents, BoxJavaType<A> boxes)
      implements BasicValueConverter<Object, Object> {
    @Override
    public @Nullable Object toDomainValue(@Nullable Object column) {
      return boxes.reading(() -> boxes.box(contents.convertToDomainValue(column)));
    }

    @Override
    public @Nullable Object toRelationalValue(@Nullable Object box) {
      return boxes.writing(() -> contents.convertToRelationalValue(boxes.unbox(box)));
    }

    @Override
    public JavaType<Object> getDomainJavaType() {
      return boxes;
    }

    @Override
    @SuppressWarnings("unchecked") // It describes whatever toRelationalValue gives.
    public JavaType<Object> getRelationalJavaType() {
      return (JavaType<Object>) contents.getJdbcJavaType();
    }
  }

  private record Resolved(BoxType type) implements BasicValue.Resolution<Object> {
    @Override
    public BasicType<Object> getLegacyResolvedBasicType() {
      return type;
    }

    @Override
    public JdbcMapping getJdbcMapping() {
      return type;
    }

    @Override
    public JavaType<Object> getDomainJavaType() {
      return type.getJavaTypeDescriptor();
    }

    @Override
    public JavaType<?> getRelationalJavaType() {
      return type.getJdbcJavaType();
    }

    @Override
    public JdbcType getJdbcType() {
      return type.getJdbcType();
    }

    @Override
    public BasicValueConverter<Object, ?> getValueConverter() {
      return type.getValueConverter();
    }

    @Override
    public MutabilityPlan<Object> getMutabilityPlan() {
      return type.getJavaTypeDescriptor().getMutabilityPlan();
    }
  }
}

package dev.graded.hibernate;

import dev.graded.hibernate.Attributes.Role;
import jakarta.persistence.Convert;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.MapKeyEnumerated;
import jakarta.persistence.MapKeyTemporal;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.annotations.Immutable;
import org.hibernate.annotations.JavaType;
import org.hibernate.annotations.JdbcType;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.ListIndexJavaType;
import org.hibernate.annotations.ListIndexJdbcType;
import org.hibernate.annotations.ListIndexJdbcTypeCode;
import org.hibernate.annotations.MapKeyJavaType;
import org.hibernate.annotations.MapKeyJdbcType;
import org.hibernate.annotations.MapKeyJdbcTypeCode;
import org.hibernate.annotations.MapKeyMutability;
import org.hibernate.annotations.Mutability;
import org.hibernate.annotations.TimeZoneStorage;
import org.hibernate.boot.model.convert.spi.ConverterDescriptor;
import org.hibernate.mapping.BasicValue;
import org.hibernate.mapping.Column;
import org.hibernate.mapping.Formula;
import org.hibernate.mapping.Selectable;
import org.hibernate.resource.beans.internal.FallbackBeanInstanceProducer;
import org.hibernate.type.descriptor.java.ImmutableMutabilityPlan;
import org.hibernate.type.descriptor.java.MutabilityPlan;
import org.hibernate.usertype.UserType;
import org.jspecify.annotations.Nullable;

/**
 * The value that Hibernate would have made of an attribute with another type. It skips the
 * annotations about types where there is a user type, so they are handed to it here.
 */
final class UnboxedValue {
  private final BasicValue boxed;
  private final Role role;
  private final List<Annotation> annotations;

  UnboxedValue(BasicValue boxed, Role role, List<Annotation> annotations) {
    this.boxed = boxed;
    this.role = role;
    this.annotations = annotations;
  }

  /** The converter that applies to the contents unasked, unless an annotation rules that out. */
  @Nullable ConverterDescriptor automaticConverter(Type contents) {
    boolean ruledOut =
        find(Convert.class).filter(Convert::disableConversion).isPresent()
            || enumStyle().isPresent()
            || precision().isPresent();
    return ruledOut
        ? null
        : Converters.automaticFor(contents, boxed.getBuildingContext().getMetadataCollector());
  }

  /** A value of {@code type} on the same column, which it gives its SQL type and its checks. */
  BasicValue resolve(Type type, @Nullable ConverterDescriptor converter) {
    BasicValue value = onTheColumnOf(boxed);
    value.setAggregateColumn(boxed.getAggregateColumn());
    if (boxed.isLob()) {
      value.makeLob();
    }
    if (boxed.isNationalized()) {
      value.makeNationalized();
    }
    value.setImplicitJavaTypeAccess(types -> type);
    enumStyle().ifPresent(value::setEnumerationStyle);
    precision().ifPresent(value::setTemporalPrecision);
    find(TimeZoneStorage.class)
        .map(TimeZoneStorage::value)
        .ifPresent(value::setTimeZoneStorageType);
    applyTypes(value);
    applyMutability(value, Generics.classOf(type), converter);
    Class<? extends UserType<?>> registered =
        boxed
            .getBuildingContext()
            .getMetadataCollector()
            .findRegisteredUserType(Generics.classOf(type));
    if (converter != null) {
      value.setJpaAttributeConverterDescriptor(converter);
    } else if (registered != null) {
      value.setExplicitCustomType(registered);
    }
    value.resolve();
    return value;
  }

  /** A value with no type yet. */
  static BasicValue onTheColumnOf(BasicValue boxed) {
    BasicValue value = new BasicValue(boxed.getBuildingContext(), boxed.getTable());
    for (Selectable selectable : boxed.getSelectables()) {
      if (selectable instanceof Column column) {
        value.addColumn(column);
      } else {
        value.addFormula((Formula) selectable);
      }
    }
    return value;
  }

  private Optional<EnumType> enumStyle() {
    return either(
        Enumerated.class, Enumerated::value, MapKeyEnumerated.class, MapKeyEnumerated::value);
  }

  private Optional<TemporalType> precision() {
    return either(Temporal.class, Temporal::value, MapKeyTemporal.class, MapKeyTemporal::value);
  }

  private void applyTypes(BasicValue value) {
    either(
            JdbcTypeCode.class,
            JdbcTypeCode::value,
            MapKeyJdbcTypeCode.class,
            MapKeyJdbcTypeCode::value)
        .or(() -> ofIndex(ListIndexJdbcTypeCode.class).map(ListIndexJdbcTypeCode::value))
        .ifPresent(
            code -> {
              value.setExplicitJdbcTypeCode(code);
              // A type that has a constructor, such as an array, is made from the code later on.
              value.setExplicitJdbcTypeAccess(
                  types ->
                      types.getJdbcTypeRegistry().getConstructor(code) == null
                          ? types.getJdbcTypeRegistry().getDescriptor(code)
                          : null);
            });
    either(JdbcType.class, JdbcType::value, MapKeyJdbcType.class, MapKeyJdbcType::value)
        .or(() -> ofIndex(ListIndexJdbcType.class).map(ListIndexJdbcType::value))
        .ifPresent(type -> value.setExplicitJdbcTypeAccess(types -> make(type)));
    either(JavaType.class, JavaType::value, MapKeyJavaType.class, MapKeyJavaType::value)
        .or(() -> ofIndex(ListIndexJavaType.class).map(ListIndexJavaType::value))
        .ifPresent(type -> value.setExplicitJavaTypeAccess(types -> make(type)));
  }

  /** The attribute has the first say, then its class, then the class of its converter. */
  private void applyMutability(
      BasicValue value, Class<?> type, @Nullable ConverterDescriptor converter) {
    Optional<MutabilityPlan<?>> own =
        either(Mutability.class, Mutability::value, MapKeyMutability.class, MapKeyMutability::value)
            .map(this::make);
    own.or(() -> find(Immutable.class).map(mark -> ImmutableMutabilityPlan.instance()))
        .or(() -> planOf(type))
        .or(
            () ->
                converter == null
                    ? Optional.empty()
                    : planOf(converter.getAttributeConverterClass()))
        .ifPresent(plan -> value.setExplicitMutabilityPlanAccess(types -> plan));
  }

  private Optional<MutabilityPlan<?>> planOf(Class<?> type) {
    Mutability plan = type.getAnnotation(Mutability.class);
    if (plan != null) {
      return Optional.of(make(plan.value()));
    }
    return type.isAnnotationPresent(Immutable.class)
        ? Optional.of(ImmutableMutabilityPlan.instance())
        : Optional.empty();
  }

  private <T> T make(Class<T> type) {
    return boxed.getBuildingContext().getBuildingOptions().isAllowExtensionsInCdi()
        ? boxed.getManagedBeanRegistry().getBean(type).getBeanInstance()
        : FallbackBeanInstanceProducer.INSTANCE.produceBeanInstance(type);
  }

  /** What an annotation says, or its counterpart if the box is the key of a map. */
  private <A extends Annotation, K extends Annotation, T> Optional<T> either(
      Class<A> plain, Function<A, T> read, Class<K> ofKey, Function<K, T> readKey) {
    return switch (role) {
      case MAP_KEY -> find(ofKey).map(readKey);
      case LIST_INDEX -> Optional.empty();
      default -> find(plain).map(read);
    };
  }

  private <A extends Annotation> Optional<A> ofIndex(Class<A> kind) {
    return find(kind).filter(found -> role == Role.LIST_INDEX);
  }

  /** An annotation on the attribute, or on one of its annotations. */
  private <A extends Annotation> Optional<A> find(Class<A> kind) {
    return Stream.concat(
            annotations.stream(),
            annotations.stream().flatMap(each -> Stream.of(each.annotationType().getAnnotations())))
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }
}

package dev.graded.hibernate;

import dev.graded.Box;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Types;
import java.util.List;
import java.util.Properties;
import org.hibernate.MappingException;
import org.hibernate.boot.model.internal.QuerySecondPass;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.type.spi.TypeConfiguration;
import org.hibernate.type.spi.TypeConfigurationAware;
import org.hibernate.usertype.DynamicParameterizedType;
import org.hibernate.usertype.UserType;
import org.jspecify.annotations.Nullable;

/**
 * The type of a box until it is mapped. It keeps the annotations, and refuses to store anything.
 */
final class UnmappedBox
    implements UserType<Object>, DynamicParameterizedType, TypeConfigurationAware {

  private List<Annotation> annotations = List.of();
  private @Nullable TypeConfiguration types;

  /** Those of the attribute, with what an {@code orm.xml} adds or overrides. */
  List<Annotation> annotations() {
    return annotations;
  }

  @Override
  public void setParameterValues(Properties parameters) {
    if (parameters.get(PARAMETER_TYPE) instanceof ParameterType attribute) {
      annotations = List.of(attribute.getAnnotationsMethod());
    }
  }

  /**
   * Asks for the mapping as early as can be: passes of this kind run before Hibernate lays out JSON
   * embeddables, and before Envers copies the columns.
   */
  @Override
  @SuppressWarnings("deprecation") // A user type has no other way to the metadata.
  public void setTypeConfiguration(TypeConfiguration types) {
    if (this.types == null) {
      InFlightMetadataCollector metadata =
          types.getMetadataBuildingContext().getMetadataCollector();
      metadata.addSecondPass((QuerySecondPass) entities -> BoxMapping.mapBoxes(metadata));
    }
    this.types = types;
  }

  @Override
  public @Nullable TypeConfiguration getTypeConfiguration() {
    return types;
  }

  @Override
  public int getSqlType() {
    return Types.VARCHAR;
  }

  @Override
  @SuppressWarnings("unchecked") // The class of a generic type is raw.
  public Class<Object> returnedClass() {
    return (Class<Object>) (Class<?>) Box.class;
  }

  @Override
  public boolean isMutable() {
    return false;
  }

  @Override
  public boolean equals(Object one, Object other) {
    throw refusal();
  }

  @Override
  public int hashCode(Object box) {
    throw refusal();
  }

  @Override
  public Object nullSafeGet(
      ResultSet row, int position, SharedSessionContractImplementor session, Object owner) {
    throw refusal();
  }

  @Override
  public void nullSafeSet(
      PreparedStatement statement,
      Object box,
      int index,
      SharedSessionContractImplementor session) {
    throw refusal();
  }

  @Override
  public Object deepCopy(Object box) {
    throw refusal();
  }

  @Override
  public Serializable disassemble(Object box) {
    throw refusal();
  }

  @Override
  public Object assemble(Serializable cached, Object owner) {
    throw refusal();
  }

  private static MappingException refusal() {
    return new MappingException(
        "cannot store a box here: it must be an attribute of an entity or an embeddable,"
            + " or an element or key of an @ElementCollection");
  }
}

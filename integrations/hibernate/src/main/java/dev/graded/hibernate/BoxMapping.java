package dev.graded.hibernate;

import dev.graded.hibernate.Attributes.Attribute;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.MetadataSources;
import org.hibernate.boot.ResourceStreamLocator;
import org.hibernate.boot.spi.AdditionalMappingContributions;
import org.hibernate.boot.spi.AdditionalMappingContributor;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.boot.spi.MetadataSourcesContributor;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/**
 * Hibernate's way in, which is public for the service loader alone.
 *
 * <p>Hibernate refuses {@code @Enumerated} on a box before it asks any type, unless the class has a
 * user type. So this package registers {@link UnmappedBox}, which holds the place while Hibernate
 * reads the entities. Then, for each box among the {@link Attributes}, {@link UnboxedValue} has
 * Hibernate work out the column as if there were no box, and {@link BoxColumn} puts a {@link
 * BoxType} around the result. Last, {@link DocumentColumns} looks for boxes that would be lost.
 */
public final class BoxMapping
    implements MetadataSourcesContributor, AdditionalMappingContributor, Integrator {
  /** For the service loader. */
  public BoxMapping() {}

  @Override
  public void contribute(MetadataSources sources) {
    sources.addPackage(BoxMapping.class.getPackageName());
  }

  @Override
  public void contribute(
      AdditionalMappingContributions contributions,
      InFlightMetadataCollector metadata,
      ResourceStreamLocator resources,
      MetadataBuildingContext context) {
    mapBoxes(metadata);
  }

  /** Maps each box that Hibernate has read so far, and that is not mapped yet. */
  static void mapBoxes(InFlightMetadataCollector metadata) {
    Attributes.of(metadata).forEach(BoxColumn::map);
  }

  @Override
  public void integrate(
      Metadata metadata, BootstrapContext context, SessionFactoryImplementor factory) {
    for (Attribute attribute : Attributes.of(metadata)) {
      DocumentColumns.check(attribute, factory.getSessionFactoryOptions());
    }
  }

  @Override
  public void disintegrate(
      SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}
}

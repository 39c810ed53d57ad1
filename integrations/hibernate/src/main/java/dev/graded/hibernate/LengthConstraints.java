package dev.graded.hibernate;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.MappingException;
import org.hibernate.boot.spi.MetadataBuildingContext;
import org.hibernate.engine.config.spi.ConfigurationService;
import org.hibernate.mapping.Column;

/**
 * Gives a column the length that a constraint allows. Hibernate applies its other constraints to
 * any attribute, but these only to a {@code String}. They are known by name, as they may be absent.
 */
final class LengthConstraints {
  private static final Set<String> KINDS =
      Set.of("jakarta.validation.constraints.Size", "org.hibernate.validator.constraints.Length");

  private LengthConstraints() {}

  static boolean cascades(List<Annotation> annotations) {
    return annotations.stream().anyMatch(each -> nameOf(each).equals("jakarta.validation.Valid"));
  }

  static void apply(List<Annotation> annotations, Column column, MetadataBuildingContext context) {
    annotations.stream()
        .filter(each -> KINDS.contains(nameOf(each)) && isInDefaultGroup(each))
        .mapToInt(each -> (Integer) valueOf(each, "max"))
        .filter(max -> max < Integer.MAX_VALUE && shapeTheSchema(context))
        .min()
        .ifPresent(column::setLength);
  }

  private static boolean isInDefaultGroup(Annotation constraint) {
    Class<?>[] groups = (Class<?>[]) valueOf(constraint, "groups");
    return groups.length == 0
        || Stream.of(groups)
            .anyMatch(group -> group.getName().equals("jakarta.validation.groups.Default"));
  }

  private static boolean shapeTheSchema(MetadataBuildingContext context) {
    Map<String, Object> settings =
        context
            .getBootstrapContext()
            .getServiceRegistry()
            .requireService(ConfigurationService.class)
            .getSettings();
    return setting(settings, "hibernate.validator.apply_to_ddl", "true").equals("true")
        && setting(settings, "jakarta.persistence.validation.mode", "auto")
            .matches(".*(auto|ddl).*");
  }

  private static String setting(Map<String, Object> settings, String name, String standard) {
    return String.valueOf(settings.getOrDefault(name, standard)).strip().toLowerCase(Locale.ROOT);
  }

  private static String nameOf(Annotation annotation) {
    return annotation.annotationType().getName();
  }

  private static Object valueOf(Annotation constraint, String attribute) {
    try {
      return constraint.annotationType().getMethod(attribute).invoke(constraint);
    } catch (ReflectiveOperationException failure) {
      throw new MappingException("cannot read " + constraint, failure);
    }
  }
}

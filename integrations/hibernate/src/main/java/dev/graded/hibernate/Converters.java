package dev.graded.hibernate;

import jakarta.persistence.AttributeConverter;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import org.hibernate.MappingException;
import org.hibernate.boot.model.convert.internal.AttributeConverterManager;
import org.hibernate.boot.model.convert.internal.AutoApplicableConverterDescriptorStandardImpl;
import org.hibernate.boot.model.convert.spi.ConverterDescriptor;
import org.hibernate.boot.model.convert.spi.RegisteredConversion;
import org.hibernate.boot.spi.InFlightMetadataCollector;
import org.jspecify.annotations.Nullable;

/** The user's attribute converters. */
final class Converters {
  private Converters() {}

  /** The type that a converter takes from the entity. */
  static Type domainOf(ConverterDescriptor converter) {
    return Generics.argument(converter.getAttributeConverterClass(), AttributeConverter.class, 0);
  }

  /** The converter that Hibernate would apply by itself to an attribute of this type. */
  static @Nullable ConverterDescriptor automaticFor(Type type, InFlightMetadataCollector metadata) {
    var manager =
        (AttributeConverterManager)
            metadata.getConverterRegistry().getAttributeConverterAutoApplyHandler();
    RegisteredConversion registered = manager.findRegisteredConversion(Generics.classOf(type));
    if (registered != null) {
      return registered.isAutoApply() ? registered.getConverterDescriptor() : null;
    }
    List<ConverterDescriptor> matches =
        allOf(manager).stream()
            .map(ConverterDescriptor.class::cast)
            .filter(
                each ->
                    each.getAutoApplyDescriptor()
                            instanceof AutoApplicableConverterDescriptorStandardImpl
                        && fits(domainOf(each), type))
            .toList();
    if (matches.size() > 1) {
      matches = matches.stream().filter(each -> !each.overrideable()).toList();
      if (matches.size() != 1) {
        throw new MappingException("several converters apply to a box of " + type.getTypeName());
      }
    }
    return matches.isEmpty() ? null : matches.get(0);
  }

  /** Hibernate looks a converter up only for a field or a method, and the contents have none. */
  private static Collection<?> allOf(AttributeConverterManager manager) {
    try {
      Method list = AttributeConverterManager.class.getDeclaredMethod("converterDescriptors");
      list.setAccessible(true);
      return (Collection<?>) list.invoke(manager);
    } catch (ReflectiveOperationException failure) {
      throw new MappingException(
          "cannot list the converters of this release of Hibernate", failure);
    }
  }

  private static boolean fits(Type domain, Type type) {
    Class<?> raw = Generics.classOf(domain);
    boolean fits = raw.isAssignableFrom(Generics.classOf(type));
    if (domain instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; fits && i < arguments.length; i++) {
        fits = fits(arguments[i], Generics.argument(type, raw, i));
      }
    }
    return fits;
  }
}

package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Entrance;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorContext;
import org.hibernate.validator.HibernateValidatorFactory;
import org.hibernate.validator.spi.nodenameprovider.JavaBeanProperty;
import org.hibernate.validator.spi.nodenameprovider.Property;

/** A validator of our own that sees through every box. Its violations must never get out. */
final class SecondValidator {
  private static final String ENTRANCE = "<entrance>";

  private static final HibernateValidatorFactory FACTORY =
      Validation.byProvider(HibernateValidator.class)
          .configure()
          .messageInterpolator(new Verbatim())
          .addValueExtractor(new OfBox())
          .addValueExtractor(new OfEntrance())
          .propertyNodeNameProvider(SecondValidator::nameOf)
          .buildValidatorFactory()
          .unwrap(HibernateValidatorFactory.class);

  /** The boxes on the way from the outermost one, which a cycle would meet again. */
  private static final ThreadLocal<Set<Box<?, ?>>> ENTERED =
      ThreadLocal.withInitial(() -> Collections.newSetFromMap(new IdentityHashMap<>()));

  private SecondValidator() {}

  static HibernateValidatorContext configure() {
    return FACTORY.usingContext();
  }

  /** The properties on the path of one of its violations. */
  static List<String> namesIn(Path path) {
    List<String> names = new ArrayList<>();
    for (Path.Node node : path) {
      if (node.getKind() == ElementKind.PROPERTY && !ENTRANCE.equals(node.getName())) {
        names.add(node.getName());
      }
    }
    return names;
  }

  private static String nameOf(Property property) {
    return property instanceof JavaBeanProperty member
            && Box.class.isAssignableFrom(member.getDeclaringClass())
        ? ENTRANCE
        : property.getName();
  }

  private static void give(Box<?, ?> box, ValueExtractor.ValueReceiver receiver) {
    if (ENTERED.get().add(box)) {
      try {
        Beans.in(box).forEach(bean -> receiver.value(null, bean));
      } finally {
        ENTERED.get().remove(box);
      }
    }
  }

  private static final class OfBox implements ValueExtractor<Box<?, @ExtractedValue ?>> {
    @Override
    public void extractValues(Box<?, ?> box, ValueReceiver receiver) {
      Callers.requireCascade(receiver);
      give(box, receiver);
    }
  }

  private static final class OfEntrance implements ValueExtractor<Entrance<@ExtractedValue ?>> {
    @Override
    public void extractValues(Entrance<?> entrance, ValueReceiver receiver) {
      if (!Callers.willExtractTheBox()) {
        give(entrance.box(), receiver);
      }
    }
  }
}

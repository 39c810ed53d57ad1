package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.validator.metadata.BeanMetaDataClassNormalizer;
import org.jspecify.annotations.Nullable;

/** Validates the contents of a box as {@code @Valid} would, were there no box. */
final class Cascade {
  private static final Validator DESCRIBER =
      InnerValidators.configure().buildValidatorFactory().getValidator();
  private static final Validator VALIDATOR =
      InnerValidators.configure()
          .beanMetaDataClassNormalizer(new GroupCheck())
          .buildValidatorFactory()
          .getValidator();

  /** Each box starts a validation of its own, which cannot see that it has come full circle. */
  private static final ThreadLocal<Set<Object>> UNDER_WAY =
      ThreadLocal.withInitial(() -> Collections.newSetFromMap(new IdentityHashMap<>()));

  private Cascade() {}

  static List<ConstraintViolation<?>> validate(Box<?, ?> box) {
    List<ConstraintViolation<?>> violations = new ArrayList<>();
    visit(Boundary.peek(box), violations);
    return violations;
  }

  private static void visit(@Nullable Object value, List<ConstraintViolation<?>> violations) {
    if (value == null || !UNDER_WAY.get().add(value)) {
      return;
    }
    try {
      violations.addAll(validateBean(value));
      for (Object item : itemsOf(value)) {
        visit(item, violations);
      }
    } finally {
      UNDER_WAY.get().remove(value);
    }
  }

  private static Set<? extends ConstraintViolation<?>> validateBean(Object bean) {
    try {
      return VALIDATOR.validate(bean);
    } catch (ConstraintDeclarationException declaration) {
      throw declaration;
    } catch (RuntimeException failure) {
      throw new ValidationException(Concealed.uncheckable(bean.getClass().getTypeName(), failure));
    }
  }

  private static Iterable<?> itemsOf(Object value) {
    if (value instanceof Box<?, ?> box) {
      return Collections.singleton(Boundary.peek(box));
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    } else if (value instanceof Map<?, ?> map) {
      return map.values();
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    // The items of a path are paths again, without end.
    return value instanceof Iterable<?> items && !(value instanceof Path) ? items : List.of();
  }

  /**
   * An extractor is not told which groups are validated, so a constraint of any but the default
   * group would be skipped in silence. This hook sees the class of every bean that is visited.
   */
  private static final class GroupCheck extends ClassValue<Boolean>
      implements BeanMetaDataClassNormalizer {
    @Override
    public <T> Class<? super T> normalize(Class<T> bean) {
      if (get(bean)) {
        throw new ConstraintDeclarationException(
            "@Valid on a box checks only the default group, but "
                + bean.getTypeName()
                + " has constraints of another: box its components instead of the whole");
      }
      return bean;
    }

    @Override
    protected Boolean computeValue(Class<?> bean) {
      BeanDescriptor described = DESCRIBER.getConstraintsForClass(bean);
      // A constraint that an interface declares is in that interface's group as well.
      return Stream.concat(
              Stream.of(described),
              described.getConstrainedProperties().stream().flatMap(GroupCheck::within))
          .flatMap(element -> element.getConstraintDescriptors().stream())
          .flatMap(constraint -> constraint.getGroups().stream())
          .anyMatch(group -> group != Default.class && !group.isAssignableFrom(bean));
    }

    private static <E extends ElementDescriptor & ContainerDescriptor>
        Stream<ElementDescriptor> within(E element) {
      return Stream.concat(
          Stream.of(element),
          element.getConstrainedContainerElementTypes().stream().flatMap(GroupCheck::within));
    }
  }
}

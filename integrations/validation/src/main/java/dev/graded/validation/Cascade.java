package dev.graded.validation;

import dev.graded.internal.Concealed;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.groups.Default;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import java.util.Collections;
import java.util.IdentityHashMap;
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

  /** Through this field, a list, map, array or optional is validated item by item. */
  private record Root(@Valid Object contents) {}

  private Cascade() {}

  static Set<? extends ConstraintViolation<?>> validate(@Nullable Object contents) {
    if (contents == null) {
      return Set.of();
    }
    Set<Object> underWay = UNDER_WAY.get();
    if (!underWay.add(contents)) {
      return Set.of();
    }
    try {
      return VALIDATOR.validate(new Root(contents));
    } catch (ConstraintDeclarationException declaration) {
      throw declaration;
    } catch (RuntimeException failure) {
      throw new ValidationException(
          Concealed.uncheckable(contents.getClass().getTypeName(), failure));
    } finally {
      underWay.remove(contents);
      if (underWay.isEmpty()) {
        UNDER_WAY.remove();
      }
    }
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

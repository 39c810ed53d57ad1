package dev.graded.validation;

import dev.graded.laws.Twins;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorFactory;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.groups.Default;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.ConstraintMapping;
import org.hibernate.validator.cfg.defs.SizeDef;

/**
 * Validates a shape in each way, and describes the violations of each. It speaks only in the JDK's
 * types, since it is also run by a class loader that lacks our artifact.
 */
public final class Runs implements Function<Class<?>, Map<String, List<String>>> {
  /** Parts the description that both versions share from the values, which they do not. */
  static final String VALUES = " with values ";

  private static final List<List<Class<?>>> GROUPS =
      List.of(
          List.of(),
          List.of(Own.Admin.class),
          List.of(Default.class, Own.Signup.class),
          List.of(Own.InTurn.class),
          List.of(Own.Named.class));

  private final Map<String, Validator> validators = new LinkedHashMap<>();

  public Runs() {
    validators.put("standard", configure().buildValidatorFactory().getValidator());
    HibernateValidatorConfiguration own = configure();
    ConstraintMapping mapping = own.createConstraintMapping();
    mapping.type(Own.Mapped.class).field("code").constraint(new SizeDef().max(1));
    ValidatorFactory factory =
        own.addMapping(mapping)
            .clockProvider(() -> Clock.fixed(Instant.parse("2100-01-01T00:00:00Z"), ZoneOffset.UTC))
            .temporalValidationTolerance(Duration.ofDays(3650))
            .constraintValidatorPayload("ban")
            .constraintValidatorFactory(new Injecting(own.getDefaultConstraintValidatorFactory()))
            .buildValidatorFactory();
    validators.put("configured", factory.getValidator());
  }

  private static HibernateValidatorConfiguration configure() {
    return Validation.byProvider(HibernateValidator.class)
        .configure()
        .addValueExtractor(new Own.SlotExtractor());
  }

  private record Injecting(ConstraintValidatorFactory plain) implements ConstraintValidatorFactory {
    @Override
    public <T extends ConstraintValidator<?, ?>> T getInstance(Class<T> type) {
      T made = plain.getInstance(type);
      if (made instanceof Own.Banning banning) {
        banning.injected = true;
      }
      return made;
    }

    @Override
    public void releaseInstance(ConstraintValidator<?, ?> instance) {}
  }

  @Override
  public Map<String, List<String>> apply(Class<?> shape) {
    Map<String, List<String>> runs = new LinkedHashMap<>();
    validators.forEach(
        (name, validator) -> {
          for (List<Class<?>> each : GROUPS) {
            Class<?>[] groups = each.toArray(Class<?>[]::new);
            runs.put(
                name + " bean " + each,
                describe(() -> validator.validate(method(shape, "bean").invoke(null), groups)));
            runs.put(name + " call " + each, describe(() -> call(validator, shape, groups)));
          }
        });
    return runs;
  }

  private static Set<ConstraintViolation<Object>> call(
      Validator validator, Class<?> shape, Class<?>[] groups) throws ReflectiveOperationException {
    Constructor<?> constructor = shape.getDeclaredConstructor();
    constructor.setAccessible(true);
    Object[] arguments = {method(shape, "argument").invoke(null)};
    return validator
        .forExecutables()
        .validateParameters(constructor.newInstance(), method(shape, "take"), arguments, groups);
  }

  private static Method method(Class<?> shape, String name) {
    Method method =
        List.of(shape.getDeclaredMethods()).stream()
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    return method;
  }

  private static List<String> describe(Callable<Set<ConstraintViolation<Object>>> run) {
    try {
      return run.call().stream().map(Runs::describe).sorted().toList();
    } catch (Exception failure) {
      return List.of("throws " + Twins.logOf(failure));
    }
  }

  private static String describe(ConstraintViolation<?> violation) {
    List<Object> kinds = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    for (Path.Node node : violation.getPropertyPath()) {
      kinds.add(node.getKind());
      values.add(node.getKey());
      if (node instanceof org.hibernate.validator.path.PropertyNode property) {
        values.add(property.getValue());
      }
    }
    values.add(violation.getInvalidValue());
    values.add(violation.getLeafBean());
    return violation.getPropertyPath()
        + " "
        + kinds
        + " "
        + violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName()
        + " "
        + violation.getMessage()
        + VALUES
        + values.toString().replaceAll("@\\p{XDigit}+", "");
  }
}

package dev.graded.validation;

import static java.util.Objects.requireNonNull;

import jakarta.validation.ValidationException;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An object of one of Hibernate Validator's internal classes, used by reflection. Its releases keep
 * the names that we need, but add, drop and retype parameters. So each parameter gets the first
 * argument that fits it, or null.
 */
record Internal(Object object) {
  private static final ClassValue<Map<String, AccessibleObject>> MEMBERS =
      new ClassValue<>() {
        @Override
        protected Map<String, AccessibleObject> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private static final List<String> PACKAGES =
      List.of(
          "engine",
          "engine.constraintvalidation",
          "engine.path",
          "engine.validationcontext",
          "engine.valuecontext",
          "engine.valueextraction",
          "metadata.aggregated",
          "metadata.core");

  /** The internals are not as expected. This holds no contents. */
  static final class Mismatch extends ValidationException {
    private static final long serialVersionUID = 1L;

    private Mismatch(String reason, @Nullable Throwable cause) {
      super("cannot validate inside a box, since " + reason, cause);
    }

    private static Mismatch lacking(Object member, @Nullable Throwable cause) {
      return new Mismatch(
          "graded-validation cannot use "
              + member
              + ". It is tested with Hibernate Validator 8.0 to 9.2.",
          cause);
    }

    private static Mismatch closed(Module theirs) {
      Module ours = Internal.class.getModule();
      String reader = ours.isNamed() ? ours.getName() : "ALL-UNNAMED";
      return new Mismatch(
          "Hibernate Validator's module is closed. Use only the class path, or run java with:"
              + PACKAGES.stream()
                  .map(
                      name ->
                          "\n--add-opens %s/org.hibernate.validator.internal.%s=%s"
                              .formatted(theirs.getName(), name, reader))
                  .collect(Collectors.joining()),
          null);
    }
  }

  <T> T as(Class<T> type) {
    return type.cast(object);
  }

  Internal field(String name) {
    return new Internal(reflect(name, () -> fieldNamed(name).get(object)));
  }

  Class<?> typeOfField(String name) {
    return fieldNamed(name).getType();
  }

  void set(String name, Object value) {
    reflect(
        name,
        () -> {
          fieldNamed(name).set(object, value);
          return value;
        });
  }

  /** The result of a method that always has one. A class stands for its static methods. */
  Internal get(String name, @Nullable Object... arguments) {
    return new Internal(requireNonNull(call(name, arguments)));
  }

  @Nullable Object call(String name, @Nullable Object... arguments) {
    Class<?> type = object instanceof Class<?> itself ? itself : object.getClass();
    Method method = (Method) member(type, name, Internal::methodsOf);
    return forward(method, fit(method, arguments));
  }

  @Nullable Object forward(Method method, @Nullable Object @Nullable [] arguments) {
    return reflect(method, () -> opened(method).invoke(object, arguments));
  }

  /** Another object of this one's class. */
  Internal another(@Nullable Object... arguments) {
    Class<?> type = object.getClass();
    var constructor = (Constructor<?>) member(type, type.getName(), Class::getDeclaredConstructors);
    return new Internal(
        reflect(constructor, () -> constructor.newInstance(fit(constructor, arguments))));
  }

  /** A class that is in the same package as this object's. */
  Internal neighbour(String name) {
    Class<?> type = object.getClass();
    return new Internal(
        reflect(
            name,
            () -> Class.forName(type.getPackageName() + "." + name, true, type.getClassLoader())));
  }

  /** Of two overloads we mean the shorter, and reflection lists them in any order. */
  private static Method[] methodsOf(Class<?> type) {
    Method[] methods = type.getDeclaredMethods();
    Arrays.sort(methods, Comparator.comparingInt(Method::getParameterCount));
    return methods;
  }

  private Field fieldNamed(String name) {
    return (Field) member(object.getClass(), name, Class::getDeclaredFields);
  }

  private static <M extends AccessibleObject & Member> AccessibleObject member(
      Class<?> type, String name, Function<Class<?>, M[]> declared) {
    return MEMBERS.get(type).computeIfAbsent(name, absent -> find(type, name, declared));
  }

  private static <M extends AccessibleObject & Member> M find(
      Class<?> type, String name, Function<Class<?>, M[]> declared) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (M member : declared.apply(each)) {
        if (member.getName().equals(name)) {
          return opened(member);
        }
      }
    }
    throw Mismatch.lacking(type.getName() + "." + name, null);
  }

  private static <M extends AccessibleObject & Member> M opened(M member) {
    if (!member.trySetAccessible()) {
      throw Mismatch.closed(member.getDeclaringClass().getModule());
    }
    return member;
  }

  private static @Nullable Object[] fit(Executable target, @Nullable Object[] offered) {
    Class<?>[] parameters = target.getParameterTypes();
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      Class<?> wanted = MethodType.methodType(parameters[i]).wrap().returnType();
      for (int j = 0; j < offered.length && arguments[i] == null; j++) {
        Object each = offered[j] instanceof Internal internal ? internal.object : offered[j];
        arguments[i] = wanted.isInstance(each) ? each : null;
      }
    }
    return arguments;
  }

  private interface Reflection {
    Object run() throws ReflectiveOperationException;
  }

  private static Object reflect(Object member, Reflection reflection) {
    try {
      return reflection.run();
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof Error error) {
        throw error;
      }
      throw thrown.getCause() instanceof RuntimeException failure
          ? failure
          : new ValidationException(thrown.getCause());
    } catch (ReflectiveOperationException | IllegalArgumentException failure) {
      throw Mismatch.lacking(member, failure);
    }
  }
}

package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** The validator that a user gets with no set-up. */
final class Validating {
  static final Validator VALIDATOR = Validation.buildDefaultValidatorFactory().getValidator();

  private Validating() {}

  static List<Path> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(Path::of)
        .toList();
  }

  static URLClassLoader loader(List<Path> entries, ClassLoader parent) throws IOException {
    URL[] urls = new URL[entries.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, parent);
  }

  /** Runs that loader's copy of a probe. */
  static int run(ClassLoader loader, Class<? extends IntSupplier> probe)
      throws ReflectiveOperationException {
    var copy = (IntSupplier) loader.loadClass(probe.getName()).getConstructor().newInstance();
    return within(loader, copy::getAsInt);
  }

  interface Action<T> {
    T run() throws ReflectiveOperationException;
  }

  /** Runs an action with the services that a loader sees. */
  static <T> T within(ClassLoader loader, Action<T> action) throws ReflectiveOperationException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return action.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  static <A> Box<Secret, A> secret(A contents) {
    return Box.of(Secret.class, contents);
  }

  /** Each violation's path and message, once it is clear that no part of it shows the secret. */
  static List<String> violations(Object bean, Class<?>... groups) {
    List<String> found = new ArrayList<>();
    for (ConstraintViolation<?> each : VALIDATOR.validate(bean, groups)) {
      assertThat(each + " " + each.getInvalidValue() + each.getLeafBean())
          .doesNotContain("hunter2");
      found.add(each.getPropertyPath() + " " + each.getMessage());
    }
    return found;
  }
}

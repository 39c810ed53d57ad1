package dev.graded.processor.check.contract;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The real classes that a contract line speaks of, from the JDK and the class path. */
final class Library {
  private static final Map<String, List<Class<?>>> PACKAGES = new HashMap<>();

  private Library() {}

  /** The class of this canonical name, or the type of this static field. */
  static Optional<Class<?>> type(String name) {
    Optional<Class<?>> topLevel = load(name);
    int dot = name.lastIndexOf('.');
    if (topLevel.isPresent() || dot < 0) {
      return topLevel;
    }
    String last = name.substring(dot + 1);
    return type(name.substring(0, dot))
        .flatMap(outer -> load(outer.getName() + "$" + last).or(() -> fieldType(outer, last)));
  }

  /** The members that a line matches in its class, and in the subclasses in the same package. */
  static List<Executable> members(Class<?> type, ContractLine line) {
    return classesBeside(type).stream()
        .filter(type::isAssignableFrom)
        .flatMap(
            each ->
                Stream.<Executable>concat(
                    Stream.of(each.getDeclaredMethods()),
                    Stream.of(each.getDeclaredConstructors())))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> matches(line, member))
        .toList();
  }

  static boolean matches(ContractLine line, Executable member) {
    return line.names(member instanceof Method ? member.getName() : ContractLine.CONSTRUCTOR)
        && line.accepts(
            Stream.of(member.getParameterTypes()).map(Class::getCanonicalName).toList());
  }

  private static List<Class<?>> classesBeside(Class<?> type) {
    return PACKAGES.computeIfAbsent(
        type.getPackageName(),
        name ->
            filesBeside(type).stream()
                .filter(file -> file.endsWith(".class"))
                .flatMap(file -> load(name + "." + file.replace(".class", "")).stream())
                .filter(each -> isVisible(each.getModifiers()))
                .toList());
  }

  /** The names of the files in the folder, jar or JDK image that holds this class. */
  private static List<String> filesBeside(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    URI location = URI.create(type.getResource(file).toString());
    try (FileSystem jar =
            location.getScheme().equals("jar")
                ? FileSystems.newFileSystem(location, Map.of())
                : null;
        Stream<Path> files =
            Files.list((jar == null ? Path.of(location) : jar.getPath(file)).getParent())) {
      return files.map(each -> each.getFileName().toString()).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Optional<Class<?>> fieldType(Class<?> owner, String name) {
    return Stream.of(owner.getFields())
        .filter(field -> field.getName().equals(name) && Modifier.isStatic(field.getModifiers()))
        .findAny()
        .map(Field::getType);
  }

  // A class that needs an optional dependency of its library counts as absent.
  private static Optional<Class<?>> load(String binaryName) {
    try {
      Class<?> type = Class.forName(binaryName, false, Library.class.getClassLoader());
      var unused = List.of(type.getDeclaredMethods(), type.getDeclaredConstructors());
      return Optional.of(type);
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return Optional.empty();
    }
  }
}

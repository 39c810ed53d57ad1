package dev.graded;

import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a program can rely on in one class, as one line for each promise. */
final class Api {
  private Api() {}

  /** The promises of {@code type}, each of which starts with its name and a space. */
  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    Stream.of(
            Stream.of(type.toGenericString().replace("sealed ", "")),
            Stream.concat(
                    Stream.ofNullable(type.getGenericSuperclass()),
                    Stream.of(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .map(supertype -> "is a " + supertype.getTypeName()),
            visible(type.getDeclaredConstructors()).map(Constructor::toGenericString),
            visible(type.getDeclaredFields()).map(Field::toGenericString),
            visible(type.getDeclaredMethods()).map(Api::method),
            Stream.ofNullable(type.getAnnotation(Retention.class))
                .map(retention -> "is kept in " + retention.value()),
            Stream.ofNullable(type.getAnnotation(Target.class))
                .flatMap(target -> Stream.of(target.value()))
                .map(place -> "goes on " + place))
        .flatMap(part -> part)
        .forEach(line -> lines.add(type.getName() + " " + brief(line, type)));
    return lines;
  }

  /** What whoever extends {@code type}, or writes it as an annotation, has to supply. */
  static Stream<String> demands(Class<?> type) {
    return of(type).stream()
        .filter(line -> !type.isSealed() && line.matches(".* abstract .*\\)( throws .*)?"));
  }

  private static String method(Method method) {
    Object value = method.getDefaultValue();
    if (value instanceof Annotation annotation) {
      // Its own attributes have lines of their own, and may become more.
      value = annotation.annotationType();
    }
    return method.toGenericString()
        + (value == null ? "" : " default " + Arrays.deepToString(new Object[] {value}));
  }

  private static String brief(String line, Class<?> type) {
    return line.replace(type.getName() + ".", "").replace("java.lang.", "");
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(member -> !member.isSynthetic());
  }
}

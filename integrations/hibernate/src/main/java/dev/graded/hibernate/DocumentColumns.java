package dev.graded.hibernate;

import dev.graded.Box;
import dev.graded.hibernate.Attributes.Attribute;
import dev.graded.internal.Boundary;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.MappingException;
import org.hibernate.boot.spi.SessionFactoryOptions;
import org.hibernate.mapping.BasicValue;
import org.hibernate.type.BasicType;
import org.hibernate.type.CustomType;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.java.spi.UnknownBasicJavaType;
import org.hibernate.type.format.FormatMapper;

/**
 * Refuses a column of JSON or XML that would lose a box inside its value. A mapper writes that
 * column, and one with no clearance writes a placeholder.
 */
final class DocumentColumns {
  private static final String PROBE = "probe";

  /** A generic class may hold itself at ever longer type arguments. */
  private static final int MAX_TYPES = 1000;

  private DocumentColumns() {}

  static void check(Attribute attribute, SessionFactoryOptions options) {
    if (!(attribute.value() instanceof BasicValue value)) {
      return;
    }
    BasicType<?> type = value.resolve().getLegacyResolvedBasicType();
    int code = type.getJdbcType().getDefaultSqlTypeCode();
    boolean json = code == SqlTypes.JSON || code == SqlTypes.JSON_ARRAY;
    Type written =
        attribute.isBox() ? Generics.argument(attribute.type(), Box.class, 1) : attribute.type();
    boolean converted =
        type instanceof CustomType<?>
            || type.getJdbcJavaType().getJavaTypeClass() != Generics.classOf(written);
    if (converted || !(json || code == SqlTypes.SQLXML || code == SqlTypes.XML_ARRAY)) {
      return;
    }
    for (Class<?> grade : gradesIn(written)) {
      if (loses(json ? options.getJsonFormatMapper() : options.getXmlFormatMapper(), grade)) {
        throw new MappingException(
            "cannot map "
                + attribute.path()
                + ": it has a box of grade "
                + grade.getSimpleName()
                + " inside, whose contents the mapper of its column leaves out."
                + " Put the box around the whole attribute, or make its class an @Embeddable");
      }
    }
  }

  private static boolean loses(FormatMapper mapper, Class<?> grade) {
    try {
      Object box = Box.of(Boundary.gradeOf(grade), PROBE);
      return !mapper
          .toString(new Object[] {box}, new UnknownBasicJavaType<>(Object[].class), null)
          .contains(PROBE);
    } catch (RuntimeException refused) {
      // What cannot be written or read fails by itself, and loses nothing in silence.
      return false;
    }
  }

  /** The grade types of the boxes that a mapper meets in a value. */
  private static Set<Class<?>> gradesIn(Type root) {
    Set<Class<?>> grades = new LinkedHashSet<>();
    Set<String> seen = new HashSet<>();
    Deque<Type> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty() && seen.size() < MAX_TYPES) {
      Type type = open.remove();
      Class<?> raw = Generics.classOf(type);
      if (!seen.add(type.getTypeName())) {
        continue;
      }
      if (raw == Box.class) {
        grades.add(Generics.classOf(Generics.argument(type, Box.class, 0)));
        open.add(Generics.argument(type, Box.class, 1));
      } else if (raw.isArray()) {
        open.add(Generics.componentOf(type));
      } else if (raw.getClassLoader() != null) {
        Stream.of(raw.getDeclaredFields())
            .filter(DocumentColumns::isWrittenPlainly)
            .map(Field::getGenericType)
            .forEach(part -> open.add(Generics.within(type, part)));
        Stream.ofNullable(raw.getGenericSuperclass())
            .forEach(parent -> open.add(Generics.within(type, parent)));
        Stream.ofNullable(raw.getPermittedSubclasses()).flatMap(Stream::of).forEach(open::add);
      } else if (type instanceof ParameterizedType generic) {
        Collections.addAll(open, generic.getActualTypeArguments());
      }
    }
    return grades;
  }

  private static boolean isWrittenPlainly(Field field) {
    return (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
        && Stream.of(field.getAnnotations())
            .map(annotation -> annotation.annotationType().getSimpleName())
            .noneMatch(name -> name.matches("JsonIgnore|JsonSerialize|Jsonb(Transient|Type.*)"));
  }
}

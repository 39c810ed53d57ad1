package dev.graded.hibernate;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.type.BasicType;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.ValueExtractor;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.jdbc.ArrayJdbcType;
import org.hibernate.type.descriptor.jdbc.JdbcType;
import org.jspecify.annotations.Nullable;

/**
 * Binds and reads a column as the type of the contents does. Its exceptions quote the value, as for
 * JSON that is malformed or a name that is no constant of an enum, and so they are replaced.
 */
final class ConcealedJdbc implements ValueBinder<Object>, ValueExtractor<Object> {
  private interface Read {
    @Nullable Object run() throws SQLException;
  }

  private interface Write {
    void run() throws SQLException;
  }

  private final ValueBinder<Object> binder;
  private final ValueExtractor<?> extractor;
  private final BoxJavaType<?> boxes;

  @SuppressWarnings("unchecked") // Hibernate gives a binder what the converter before it made.
  private ConcealedJdbc(BasicType<?> contents, BoxJavaType<?> boxes) {
    this.binder = (ValueBinder<Object>) contents.getJdbcValueBinder();
    this.extractor = contents.getJdbcValueExtractor();
    this.boxes = boxes;
  }

  /**
   * The JDBC type of the contents, with such a binder and extractor. It is a proxy since each
   * release of Hibernate adds methods, and dialects override them.
   */
  static JdbcType typeOf(BasicType<?> contents, BoxJavaType<?> boxes) {
    JdbcType plain = contents.getJdbcType();
    if (plain instanceof ArrayJdbcType) {
      // Hibernate casts to this class.
      return plain;
    }
    ConcealedJdbc concealed = new ConcealedJdbc(contents, boxes);
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          try {
            return switch (method.getName()) {
              case "getBinder", "getExtractor" -> concealed;
              case "getJdbcLiteralFormatter" -> contents.getJdbcLiteralFormatter();
              default -> method.invoke(plain, arguments);
            };
          } catch (InvocationTargetException failure) {
            throw failure.getCause();
          }
        };
    Class<?>[] kinds =
        Stream.<Class<?>>iterate(plain.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getInterfaces()))
            .filter(JdbcType.class::isAssignableFrom)
            .distinct()
            .toArray(Class<?>[]::new);
    return (JdbcType) Proxy.newProxyInstance(plain.getClass().getClassLoader(), kinds, handler);
  }

  @Override
  public void bind(PreparedStatement statement, Object value, int index, WrapperOptions options)
      throws SQLException {
    write(() -> binder.bind(statement, value, index, options));
  }

  @Override
  public void bind(CallableStatement statement, Object value, String name, WrapperOptions options)
      throws SQLException {
    write(() -> binder.bind(statement, value, name, options));
  }

  @Override
  public Object getBindValue(Object value, WrapperOptions options) throws SQLException {
    return binder.getBindValue(value, options);
  }

  @Override
  public @Nullable Object extract(ResultSet row, int index, WrapperOptions options)
      throws SQLException {
    return read(() -> extractor.extract(row, index, options));
  }

  @Override
  public @Nullable Object extract(CallableStatement call, int index, WrapperOptions options)
      throws SQLException {
    return read(() -> extractor.extract(call, index, options));
  }

  @Override
  public @Nullable Object extract(CallableStatement call, String name, WrapperOptions options)
      throws SQLException {
    return read(() -> extractor.extract(call, name, options));
  }

  private void write(Write write) throws SQLException {
    try {
      write.run();
    } catch (RuntimeException failure) {
      throw boxes.unwritable(failure);
    }
  }

  private @Nullable Object read(Read read) throws SQLException {
    try {
      return read.run();
    } catch (RuntimeException failure) {
      throw boxes.unreadable(failure);
    }
  }
}

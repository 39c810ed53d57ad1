package dev.graded.hibernate;

import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.boot.registry.classloading.internal.ClassLoaderServiceImpl;
import org.hibernate.cfg.Configuration;

/** Hibernate on a new embedded database. */
final class Database implements AutoCloseable {
  private static final AtomicInteger COUNT = new AtomicInteger();

  /** A logger that nothing refers to forgets its level. */
  private static final Logger LOG = Logger.getLogger("org.hibernate");

  /** The SQL that Hibernate has run. */
  final List<String> statements = new ArrayList<>();

  private final SessionFactory factory;

  Database(Class<?>... classes) {
    this(true, Map.of(), List.of(classes));
  }

  /** Unless it is {@code graded}, the service loader finds nothing of this artifact. */
  Database(boolean graded, Map<String, String> settings, List<Class<?>> classes) {
    LOG.setLevel(Level.OFF);
    var services =
        new ClassLoaderServiceImpl(classes.get(0).getClassLoader()) {
          private static final long serialVersionUID = 1L;

          @Override
          public <S> Collection<S> loadJavaServices(Class<S> contract) {
            return super.loadJavaServices(contract).stream()
                .filter(service -> graded || !(service instanceof BoxMapping))
                .toList();
          }
        };
    Configuration configuration =
        new Configuration(
                new BootstrapServiceRegistryBuilder().applyClassLoaderService(services).build())
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:" + COUNT.incrementAndGet())
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("hibernate.hbm2ddl.halt_on_error", "true")
            .setStatementInspector(
                sql -> {
                  statements.add(sql);
                  return sql;
                });
    settings.forEach(configuration::setProperty);
    classes.forEach(configuration::addAnnotatedClass);
    factory = configuration.buildSessionFactory();
  }

  void run(Consumer<Session> work) {
    factory.inTransaction(work);
  }

  <T> T get(Function<Session, T> work) {
    return factory.fromTransaction(work);
  }

  /** The schema and the rows, as the statements that would make them again. */
  List<String> dump() {
    List<String> script = new ArrayList<>();
    run(
        session ->
            session.doWork(
                connection -> {
                  try (var statement = connection.createStatement();
                      ResultSet lines = statement.executeQuery("script simple nopasswords")) {
                    while (lines.next()) {
                      script.addAll(lines.getString(1).lines().toList());
                    }
                  }
                }));
    return script;
  }

  @Override
  public void close() {
    factory.close();
  }
}

package dev.graded.hibernate;

import static com.google.common.truth.Truth.assertThat;

import dev.graded.Box;
import dev.graded.grade.Secret;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Version;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes one entity through its life in several runs, and compares all that the database sees. */
class ColumnLawTest {
  @TempDir static Path folder;
  private static Class<?> plain;
  private static List<String> withoutGraded;

  @BeforeAll
  static void runWithoutGraded() throws Exception {
    plain = Entities.compile(folder, false);
    withoutGraded = new Life(plain, false).lead();
  }

  @Test
  void thisIsTheReleaseOfHibernateThatWasAskedFor() {
    assertThat(Version.getVersionString()).isEqualTo(System.getProperty("hibernate.version"));
  }

  @Test
  void theRunHasValuesUpdatesAndMatchesToCompare() {
    assertThat(withoutGraded)
        .containsAtLeast("own0 = [text 1]", "own0 matches 1", "own0 = [text 2]", "own0 = [null]")
        .inOrder();
    assertThat(String.join("\n", withoutGraded)).contains("'tel:5551'");
  }

  @Test
  void theArtifactChangesNothingForAnEntityWithNoBox() throws Exception {
    assertThat(new Life(plain, true).lead()).containsExactlyElementsIn(withoutGraded).inOrder();
  }

  @Test
  void aBoxHasTheSchemaTheRowsAndTheStatementsOfItsContents() throws Exception {
    List<String> boxed = new Life(Entities.compile(folder, true), true).lead();
    assertThat(boxed).containsExactlyElementsIn(withoutGraded).inOrder();
  }

  private static final class Life {
    private final Class<?> entity;
    private final Database database;
    private final List<String> seen = new ArrayList<>();

    Life(Class<?> entity, boolean graded) {
      this.entity = entity;
      this.database = new Database(graded, Map.of(), List.of(entity, Samples.PhoneAsText.class));
    }

    List<String> lead() throws ReflectiveOperationException {
      try (database) {
        Object first = entity.getConstructor().newInstance();
        fill(first, 1);
        database.run(session -> session.persist(first));
        look();
        query();
        change(thing -> {});
        change(thing -> fill(thing, 1));
        change(thing -> fill(thing, 2));
        change(thing -> each(thing, (owner, field) -> mutate(unbox(read(owner, field)))));
        database.run(session -> session.merge(first));
        look();
        change(thing -> each(thing, (owner, field) -> write(owner, field, null)));
      }
      return seen;
    }

    private void change(Consumer<Object> change) {
      database.run(session -> change.accept(session.find(entity, 0L)));
      look();
    }

    private void look() {
      seen.addAll(database.dump());
      database.run(
          session ->
              each(
                  session.find(entity, 0L),
                  (owner, field) -> seen.add(field.getName() + " = " + show(read(owner, field)))));
      seen.addAll(database.statements);
      database.statements.clear();
    }

    private void query() {
      for (int i = 0; i < Samples.ALL.size(); i++) {
        String name = "own" + i;
        Object value = box(Samples.ALL.get(i).value().apply(1));
        database.run(
            session -> {
              var selected = session.createQuery("select " + name + " from Thing", Object.class);
              seen.add(name + " selects " + show(selected.getSingleResult()));
            });
        // A list would be taken for several values, and JSON has no equality.
        if (!Samples.ALL.get(i).type().contains("<")) {
          database.run(
              session -> {
                var found = session.createQuery("from Thing where " + name + " = :value", entity);
                seen.add(name + " matches " + found.setParameter("value", value).getResultCount());
              });
        }
      }
    }

    private void fill(Object thing, int number) {
      each(
          thing,
          (owner, field) -> {
            int index = Integer.parseInt(field.getName().replaceAll("\\D", ""));
            Object value = box(Samples.ALL.get(index).value().apply(number));
            boolean many = field.getName().startsWith("elements");
            write(owner, field, many ? new ArrayList<>(List.of(value)) : value);
          });
    }

    /** Dirty checking must notice a change inside the contents. */
    @SuppressWarnings("JavaUtilDate") // Old entities have such attributes.
    private static void mutate(Object value) {
      if (value instanceof byte[] bytes) {
        bytes[0]++;
      } else if (value instanceof String[] texts) {
        texts[0] = "changed";
      } else if (value instanceof Date date) {
        date.setTime(86_400_000L * 365);
      } else if (value instanceof Map<?, ?> map) {
        map.clear();
      }
    }

    private Object box(Object value) {
      return entity.getPackageName().equals("boxed") ? Box.of(Secret.class, value) : value;
    }

    private static Object unbox(Object value) {
      return value instanceof Box<?, ?> box ? box.reveal(Secret.class) : value;
    }

    /** Fails if the boxed entity has anything but a box in the place of one. */
    private String show(Object value) {
      if (value instanceof List<?> items && !(value instanceof ArrayList<?>)) {
        return items.stream().map(this::show).toList().toString();
      }
      assertThat(value instanceof Box<?, ?>)
          .isEqualTo(value != null && box(0) instanceof Box<?, ?>);
      return Arrays.deepToString(new Object[] {unbox(value)});
    }

    private static void each(Object owner, BiConsumer<Object, Field> action) {
      Stream<Field> fields = owner == null ? Stream.of() : Stream.of(owner.getClass().getFields());
      for (Field field : fields.sorted(Comparator.comparing(Field::getName)).toList()) {
        field.setAccessible(true);
        if (field.getName().equals("part")) {
          each(read(owner, field), action);
        } else if (!field.getName().equals("id")) {
          action.accept(owner, field);
        }
      }
    }

    private static Object read(Object owner, Field field) {
      try {
        return field.get(owner);
      } catch (IllegalAccessException failure) {
        throw new LinkageError(field.getName(), failure);
      }
    }

    private static void write(Object owner, Field field, Object value) {
      try {
        field.set(owner, value);
      } catch (IllegalAccessException failure) {
        throw new LinkageError(field.getName(), failure);
      }
    }
  }
}

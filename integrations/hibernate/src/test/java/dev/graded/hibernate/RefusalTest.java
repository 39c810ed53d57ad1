package dev.graded.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.google.common.base.Throwables;
import dev.graded.Box;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.grade.Sensitivity;
import jakarta.persistence.Convert;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
  @MappedSuperclass
  static class Row {
    @Id long id;
  }

  @Embeddable
  record Address(String street) implements Serializable {}

  record Card(Box<Secret, String> number) {}

  @Sensitivity(2)
  interface Noisy {}

  @Entity
  static class Spent extends Row {
    Box<Once, String> box;
  }

  @Entity
  static class Measured extends Row {
    @ElementCollection List<Box<Noisy, Double>> box;
  }

  @Entity
  static class SpentAndConverted extends Row {
    @Convert(converter = Samples.Reversed.class)
    Box<Once, String> box;
  }

  @Entity
  static class Ungraded extends Row {
    Box<Dynamic, String> box;
  }

  @Entity
  static class Untyped extends Row {
    Box<Secret, ?> box;
  }

  @Entity
  static class Identified {
    @Id Box<Secret, String> box;
  }

  @Entity
  static class Versioned extends Row {
    @Version Box<Secret, Long> box;
  }

  @Entity
  static class Whole extends Row {
    Box<Secret, Address> box;
  }

  @Entity
  static class Embedding extends Row {
    @Embedded Box<Secret, Address> box;
  }

  @Entity
  static class Nested extends Row {
    Box<Secret, Box<Secret, String>> box;
  }

  @Entity
  static class Misconverted extends Row {
    @Convert(converter = Samples.Reversed.class)
    Box<Secret, Integer> box;
  }

  @Entity
  static class InJson extends Row {
    @JdbcTypeCode(SqlTypes.JSON)
    Card box;
  }

  @Entity
  static class InAnArray extends Row {
    Box<Secret, String>[] box;
  }

  @Entity
  static class DeepInJson extends Row {
    @JdbcTypeCode(SqlTypes.JSON)
    Box<Secret, Map<String, List<Card>>> box;
  }

  record Label(Box<Many, String> text, @JsonIgnore Box<Secret, String> note) {}

  @Entity(name = "Labelled")
  static class Labelled extends Row {
    @JdbcTypeCode(SqlTypes.JSON)
    Label label = new Label(Box.of(Many.class, "open"), null);
  }

  @Entity
  static class Named extends Row {
    @JdbcTypeCode(SqlTypes.NAMED_ENUM)
    Box<Secret, Samples.Colour> box;
  }

  @Test
  @EnabledIfSystemProperty(named = "hibernate.version", matches = "6.*")
  void aNamedEnumTypeIsRefusedWhereHibernateWouldCrashOnIt() throws ClassNotFoundException {
    whatCannotBeStoredStopsTheStartWithTheAttributeAndTheReason("Named", "needs Hibernate 7");
  }

  @Test
  void jsonMayHoldBoxesThatItsMapperDoesNotLose() {
    try (Database database = new Database(Labelled.class)) {
      database.run(session -> session.persist(new Labelled()));
      assertThat(database.dump().toString()).contains("{\"text\":\"open\"}");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Spent             | can be used up, and each load would renew it
          Measured          | can be used up
          SpentAndConverted | can be used up
          Ungraded          | whose grade is Dynamic
          Untyped           | the type of its contents is unknown
          Identified        | cannot be an identifier
          Versioned         | or a version
          Whole             | Box the attributes of that class
          Embedding         | cannot be embedded
          Nested            | a box is one column
          Misconverted      | its converter or type takes a java.lang.String
          InAnArray         | boxes cannot be in an array
          InJson            | whose contents the mapper of its column leaves out
          DeepInJson        | whose contents the mapper of its column leaves out
          """)
  void whatCannotBeStoredStopsTheStartWithTheAttributeAndTheReason(String name, String reason)
      throws ClassNotFoundException {
    Class<?> entity = Class.forName(RefusalTest.class.getName() + "$" + name);
    Throwable refusal =
        Throwables.getRootCause(assertThrows(RuntimeException.class, () -> new Database(entity)));
    assertThat(refusal).hasMessageThat().contains(reason);
    assertThat(refusal).hasMessageThat().contains(name + ".box");
  }
}

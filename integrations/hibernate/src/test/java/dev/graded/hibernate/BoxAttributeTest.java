package dev.graded.hibernate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import dev.graded.Box;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Grade;
import dev.graded.grade.Many;
import dev.graded.grade.Secret;
import dev.graded.hibernate.Samples.Colour;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.Lob;
import jakarta.persistence.MapKeyEnumerated;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.SecondaryTable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.NaturalId;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.envers.AuditReaderFactory;
import org.hibernate.envers.Audited;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.Type;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxAttributeTest {
  @Embeddable
  record Address(String town, Box<Secret, String> street) {}

  @Embeddable
  static class Profile {
    Box<Secret, Integer> age;
  }

  @Entity(name = "Member")
  static class Member {
    @Id long id;

    @JdbcTypeCode(SqlTypes.JSON)
    Profile profile = new Profile();
  }

  @MappedSuperclass
  static class Tagged<R, T> {
    Box<R, T> tag;
  }

  @Entity(name = "Owner")
  static class Owner extends Tagged<Many, Integer> {
    @Id long id;

    @NaturalId Box<Secret, String> phone = secret("5550100");

    Box<Secret, LocalDate> born = secret(LocalDate.of(2000, 1, 2));

    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    Box<Secret, Colour> eyes = secret(Colour.GREEN);

    Box<Secret, Long> savings = secret(7L);

    @Formula("savings * 2")
    Box<Secret, Long> twice;

    Address address;

    @ElementCollection List<Address> earlier;

    @ElementCollection
    @MapKeyEnumerated(EnumType.STRING)
    Map<Box<Secret, Colour>, Box<Secret, Integer>> codes;

    @Convert(converter = Ticket.class)
    @Lob
    Box<AtMostOnce, String> ticket;

    @Convert(converter = Fussy.class)
    Box<Secret, String> note;

    Box<Many, Character> initial;

    @JdbcTypeCode(SqlTypes.JSON)
    Box<Secret, Map<String, Integer>> pins;
  }

  @Entity(name = "Clerk")
  static class Clerk {
    private long number;
    private String kept;
    private Box<Secret, String> hidden;

    @Id
    long getId() {
      return number;
    }

    void setId(long id) {
      number = id;
    }

    @Column(length = 8)
    Box<Secret, String> getPin() {
      return secret(kept);
    }

    void setPin(Box<Secret, String> pin) {
      kept = pin.reveal(Secret.class);
    }

    String getHidden() {
      return hidden.reveal(Secret.class);
    }

    void setHidden(String text) {
      hidden = secret(text);
    }
  }

  static class Ticket implements AttributeConverter<Box<AtMostOnce, String>, String> {
    @Override
    public String convertToDatabaseColumn(Box<AtMostOnce, String> ticket) {
      return ticket == null ? null : "issued";
    }

    @Override
    public Box<AtMostOnce, String> convertToEntityAttribute(String text) {
      return text == null ? null : Box.of(AtMostOnce.class, text);
    }
  }

  @Converter(autoApply = true)
  static class Initial implements AttributeConverter<Box<Many, Character>, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Box<Many, Character> letter) {
      return letter == null ? null : (int) letter.get();
    }

    @Override
    public Box<Many, Character> convertToEntityAttribute(Integer code) {
      return code == null ? null : Box.of(Many.class, (char) (int) code);
    }
  }

  static class Fussy implements AttributeConverter<String, Integer> {
    @Override
    public Integer convertToDatabaseColumn(String text) {
      return text == null ? null : Integer.valueOf(text);
    }

    @Override
    public String convertToEntityAttribute(Integer number) {
      if (number != null && number < 0) {
        throw new IllegalStateException("negative: " + number);
      }
      return number == null ? null : number.toString();
    }
  }

  private static Database database;

  static <A> Box<Secret, A> secret(A value) {
    return Box.of(Secret.class, value);
  }

  @BeforeAll
  static void start() {
    database = new Database(Owner.class, Clerk.class, Animal.class, Dog.class, Initial.class);
  }

  @AfterAll
  static void stop() {
    database.close();
  }

  @BeforeEach
  void storeOneOwner() {
    database.run(session -> session.getSessionFactory().getSchemaManager().truncateMappedObjects());
    database.run(session -> session.persist(new Owner()));
  }

  @Test
  void aLoadedBoxHasTheDeclaredGradeAlsoThroughAGenericSuperclass() {
    change(owner -> owner.tag = Box.of(Many.class, 3));
    assertThat(loaded().phone.grade()).isEqualTo(Grade.of(Secret.class));
    assertThat(loaded().tag.get()).isEqualTo(3);
    assertThat(column("tag")).isEqualTo(3);
  }

  @Test
  void aBoxOfNullIsStoredAsNullAndComesBackAsNoBox() {
    change(owner -> owner.born = secret(null));
    assertThat(column("born")).isNull();
    assertThat(loaded().born).isNull();
    database.statements.clear();
    change(owner -> owner.born = secret(null));
    assertThat(database.statements.toString()).doesNotContain("update");
  }

  @Test
  void recordsAndMapsMayHoldBoxes() {
    Address address = new Address("Ely", secret("High Street"));
    change(
        owner -> {
          owner.address = address;
          owner.earlier = List.of(address);
          owner.codes = Map.of(secret(Colour.BLUE), secret(4));
        });
    database.run(
        session -> {
          Owner owner = session.find(Owner.class, 0L);
          assertThat(owner.address).isEqualTo(address);
          assertThat(owner.earlier).containsExactly(address);
          assertThat(owner.codes).containsExactly(secret(Colour.BLUE), secret(4));
        });
    assertThat(column("street")).isEqualTo("High Street");

    assertThat(database.dump().toString()).contains("'BLUE'");
  }

  @Test
  @EnabledIfSystemProperty(
      named = "hibernate.version",
      matches = "7.*",
      disabledReason = "Hibernate 6 has no JSON embeddables on H2.")
  void anEmbeddableThatIsStoredAsJsonMayHoldABox() {
    try (Database other = new Database(Member.class)) {
      Member member = new Member();
      member.profile.age = secret(41);
      other.run(session -> session.persist(member));
      assertThat(other.dump().toString()).contains("{\"age\":41}");
      Member found = other.get(session -> session.find(Member.class, 0L));
      assertThat(found.profile.age).isEqualTo(secret(41));
    }
  }

  @Entity(name = "Patient")
  @Audited
  static class Patient {
    @Id long id;
    Box<Secret, String> diagnosis = secret("flu");
  }

  @Test
  void enversKeepsTheEarlierContents() {
    try (Database other = new Database(Patient.class)) {
      other.run(session -> session.persist(new Patient()));
      other.run(session -> session.find(Patient.class, 0L).diagnosis = secret("well"));
      Patient first = other.get(s -> AuditReaderFactory.get(s).find(Patient.class, 0L, 1));
      assertThat(first.diagnosis).isEqualTo(secret("flu"));
    }
  }

  @Test
  void aCacheGetsTheContentsAndGivesBackABox() {
    database.run(
        session -> {
          var inner = session.unwrap(SessionImplementor.class);
          Type type =
              (Type)
                  inner
                      .getFactory()
                      .getMappingMetamodel()
                      .getEntityDescriptor(Owner.class)
                      .findAttributeMapping("savings")
                      .getSingleJdbcMapping();
          assertThat(type.disassemble(secret(7L), inner, null)).isEqualTo(7L);
          assertThat(type.assemble(7L, inner, null)).isEqualTo(secret(7L));
        });
  }

  @Embeddable
  static class Slot<T> {
    T held;
  }

  @Entity(name = "Animal")
  @Inheritance(strategy = InheritanceType.JOINED)
  @SecondaryTable(name = "Papers")
  static class Animal {
    @Id long id;

    @Column(table = "Papers")
    @Enumerated(EnumType.STRING)
    @JdbcTypeCode(SqlTypes.VARCHAR)
    Box<Secret, Colour> coat;
  }

  @Entity(name = "Dog")
  static class Dog extends Animal {
    Slot<Box<Secret, Integer>> chip = new Slot<>();
  }

  record Tag(Box<Secret, Integer> chip) {}

  @Test
  void aSubclassASecondaryTableAndAGenericEmbeddableMayHoldBoxes() {
    Dog dog = new Dog();
    dog.chip.held = secret(9);
    database.run(session -> session.persist(dog));
    database.run(session -> session.find(Dog.class, 0L).coat = secret(Colour.RED));
    assertThat(database.get(session -> session.find(Dog.class, 0L)).coat)
        .isEqualTo(secret(Colour.RED));
    Tag tag =
        database.get(s -> s.createQuery("select chip.held from Dog", Tag.class).getSingleResult());
    assertThat(tag.chip()).isEqualTo(secret(9));
    assertThat(database.dump().toString()).contains("\"HELD\" INTEGER");
  }

  @Test
  void aFormulaAndANaturalIdMayBeBoxes() {
    Owner owner = database.get(s -> s.bySimpleNaturalId(Owner.class).load(secret("5550100")));
    assertThat(owner.twice).isEqualTo(secret(14L));
  }

  @Test
  void withPropertyAccessTheGetterDecides() {
    Clerk clerk = new Clerk();
    clerk.setPin(secret("1234"));
    clerk.setHidden("plain");
    database.run(session -> session.persist(clerk));
    Clerk found = database.get(session -> session.find(Clerk.class, 0L));
    assertThat(found.kept).isEqualTo("1234");
    assertThat(found.getHidden()).isEqualTo("plain");
  }

  @Test
  void aConverterOfBoxesWinsEvenAtAGradeThatCanBeUsedUp() {
    change(
        owner -> {
          owner.ticket = Box.of(AtMostOnce.class, "ticket");
          owner.initial = Box.of(Many.class, 'A');
        });
    assertThat(loaded().ticket.get()).isEqualTo("issued");
    assertThat(column("initial")).isEqualTo(65);
    assertThat(database.dump().toString()).contains("\"TICKET\" CHARACTER LARGE OBJECT");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "phone = '5550100'",
        "phone like '555%'",
        "phone in ('1', '5550100')",
        "length(phone) = 7",
        "year(born) = 2000",
        "born < local date",
        "born = date 2000-01-02",
        "cast(savings as Long) + 1 > 7",
        "(select sum(savings) from Owner) = 7",
        "savings between 1 and 9",
        "cast(eyes as String) = 'GREEN'",
        "address.street is null"
      })
  void aQueryMayTreatABoxAsItsColumn(String condition) {
    assertThat(count(condition, Map.of())).isEqualTo(1);
    assertThat(count("not (" + condition + ")", Map.of())).isEqualTo(0);
  }

  @Test
  void aParameterMayBeABoxOrTheContents() {
    for (Object phone : List.of("5550100", secret("5550100"))) {
      assertThat(count("phone = :p", Map.of("p", phone))).isEqualTo(1);
      assertThat(count("phone like :p", Map.of("p", phone))).isEqualTo(1);
      assertThat(count("phone in :p", Map.of("p", List.of(phone)))).isEqualTo(1);
    }
    assertThat(count("phone = :p", Map.of("p", secret("other")))).isEqualTo(0);
    assertThat(count("eyes = :p", Map.of("p", Colour.GREEN))).isEqualTo(1);
    assertThat(count("savings > :p", Map.of("p", 6))).isEqualTo(1);
  }

  @Test
  void theCriteriaApiAndBulkUpdatesTakeBoxes() {
    database.run(
        session -> {
          session
              .createMutationQuery("update Owner set savings = :p")
              .setParameter("p", secret(9L))
              .executeUpdate();
          var builder = session.getCriteriaBuilder();
          for (Object phone : List.of("5550100", secret("5550100"))) {
            var query = builder.createQuery(Object.class);
            var owner = query.from(Owner.class);
            query.select(owner.get("savings")).where(builder.equal(owner.get("phone"), phone));
            assertThat(session.createQuery(query).getResultList()).containsExactly(secret(9L));
          }
        });
  }

  @Test
  void aBoxThatNoAttributeGivesATypeIsRefusedAsAParameter() {
    String said =
        failureOf(
            session ->
                session
                    .createNativeMutationQuery("update Owner set street = :p")
                    .setParameter("p", secret("hunter2"))
                    .executeUpdate());
    assertThat(said).doesNotContain("hunter2");
    assertThat(column("street")).isNull();
  }

  @Test
  void aFailureToWriteOrReadNamesTheAttributeAndNotTheValue() {
    String said = failureOf(session -> session.find(Owner.class, 0L).note = secret("hunter2"));
    assertThat(said).contains("cannot write 'Owner.note' as java.lang.String");
    assertThat(said).doesNotContain("hunter2");

    database.run(s -> s.createNativeMutationQuery("update Owner set note = -7777").executeUpdate());
    said = failureOf(session -> session.find(Owner.class, 0L));
    assertThat(said).contains("cannot read 'Owner.note' as java.lang.String");
    assertThat(said).doesNotContain("7777");

    said =
        failureOf(
            s ->
                s.createQuery("from Owner where born = :p", Owner.class)
                    .setParameter("p", secret("hunter2"))
                    .list());
    assertThat(said).doesNotContain("hunter2");
  }

  @Test
  void aColumnThatCannotBeParsedIsNotQuoted() {
    database.run(
        s ->
            s.createNativeMutationQuery("update Owner set pins = json_object('a': 'hunter2')")
                .executeUpdate());
    String said = failureOf(session -> session.find(Owner.class, 0L));
    assertThat(said).contains("cannot read 'Owner.pins' as java.util.Map");
    assertThat(said).doesNotContain("hunter2");
  }

  private static String failureOf(Consumer<Session> work) {
    return Throwables.getStackTraceAsString(
        assertThrows(RuntimeException.class, () -> database.run(work)));
  }

  private static int count(String condition, Map<String, Object> parameters) {
    return database.get(
        session -> {
          var query = session.createQuery("from Owner where " + condition, Owner.class);
          parameters.forEach(query::setParameter);
          return query.getResultList().size();
        });
  }

  private static void change(Consumer<Owner> change) {
    database.run(session -> change.accept(session.find(Owner.class, 0L)));
  }

  private static Owner loaded() {
    return database.get(session -> session.find(Owner.class, 0L));
  }

  private static Object column(String name) {
    String sql = "select " + name + " from Owner";
    return database.get(session -> session.createNativeQuery(sql, Object.class).getSingleResult());
  }
}

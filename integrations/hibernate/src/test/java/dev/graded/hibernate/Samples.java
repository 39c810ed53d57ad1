package dev.graded.hibernate;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Converter;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import org.hibernate.usertype.UserTypeLegacyBridge;

/** The kinds of attribute that are mapped with a box and without. Generated entities name these. */
public final class Samples {
  private Samples() {}

  /** An attribute, and a new value for each number. */
  record Sample(String annotations, String type, IntFunction<Object> value) {}

  public enum Colour {
    RED,
    GREEN,
    BLUE
  }

  public record Phone(String digits) {}

  @Converter(autoApply = true)
  public static class PhoneAsText implements AttributeConverter<Phone, String> {
    @Override
    public String convertToDatabaseColumn(Phone phone) {
      return phone == null ? null : "tel:" + phone.digits();
    }

    @Override
    public Phone convertToEntityAttribute(String text) {
      return text == null ? null : new Phone(text.substring(4));
    }
  }

  public static class AsClob extends UserTypeLegacyBridge {
    public AsClob() {
      super("materialized_clob");
    }
  }

  public static class AnyAsText implements AttributeConverter<Object, String> {
    @Override
    public String convertToDatabaseColumn(Object any) {
      return any == null ? null : any.toString();
    }

    @Override
    public Object convertToEntityAttribute(String text) {
      return text;
    }
  }

  public static class Reversed implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String text) {
      return text == null ? null : new StringBuilder(text).reverse().toString();
    }

    @Override
    public String convertToEntityAttribute(String text) {
      return convertToDatabaseColumn(text);
    }
  }

  static final List<Sample> ALL =
      List.of(
          new Sample("", "String", n -> "text " + n),
          new Sample("@Column(length = 20, unique = true)", "String", n -> "é" + n),
          new Sample("@Lob", "String", n -> "long".repeat(100 + n)),
          new Sample("@Nationalized", "String", n -> "ü" + n),
          new Sample("@JdbcTypeCode(SqlTypes.CHAR) @Column(length = 2)", "String", n -> "c" + n),
          new Sample("@Convert(converter = Reversed.class)", "String", n -> "abc" + n),
          new Sample("@Convert(converter = AnyAsText.class)", "String", n -> "any" + n),
          new Sample("@Size(max = 600)", "String", n -> "x" + n),
          new Sample("@Length(max = 12) @Column(length = 30)", "String", n -> "y" + n),
          new Sample("@ColumnTransformer(write = \"upper(?)\")", "String", n -> "UP" + n),
          new Sample("@org.hibernate.annotations.Type(AsClob.class)", "String", n -> "t" + n),
          new Sample("", "Integer", n -> n),
          new Sample("@Min(0) @Max(9)", "Long", n -> (long) n),
          new Sample("", "Double", n -> n / 4.0),
          new Sample("", "Boolean", n -> n % 2 == 0),
          new Sample("@Convert(converter = YesNoConverter.class)", "Boolean", n -> n % 2 == 0),
          new Sample("", "Character", n -> (char) ('a' + n)),
          new Sample("@Column(precision = 8, scale = 3)", "BigDecimal", n -> new BigDecimal(n)),
          new Sample("@Digits(integer = 4, fraction = 1)", "BigDecimal", n -> new BigDecimal(n)),
          new Sample("", "UUID", n -> new UUID(7, n)),
          new Sample("@JdbcTypeCode(SqlTypes.VARCHAR)", "UUID", n -> new UUID(7, n)),
          new Sample("", "byte[]", n -> new byte[] {1, (byte) n}),
          new Sample("@Lob", "byte[]", n -> new byte[] {2, (byte) n}),
          new Sample("", "char[]", n -> ("p" + n).toCharArray()),
          new Sample("", "String[]", n -> new String[] {"a", "b" + n}),
          new Sample("", "List<String>", n -> new ArrayList<>(List.of("a", "b" + n))),
          new Sample(
              "@JdbcTypeCode(SqlTypes.JSON)",
              "Map<String, Integer>",
              n -> new HashMap<>(Map.of("n", n))),
          new Sample("", "Colour", n -> Colour.values()[n]),
          new Sample("@Enumerated(EnumType.STRING)", "Colour", n -> Colour.values()[n]),
          new Sample(
              "@Enumerated(EnumType.STRING) @JdbcTypeCode(SqlTypes.VARCHAR)",
              "Colour",
              n -> Colour.values()[n]),
          new Sample("", "LocalDate", n -> LocalDate.of(2000, 1, 1 + n)),
          new Sample("", "LocalDateTime", n -> LocalDateTime.of(2000, 1, 2, 3, n)),
          new Sample("", "Instant", n -> Instant.ofEpochSecond(n, 1000)),
          new Sample(
              "@TimeZoneStorage(TimeZoneStorageType.NORMALIZE_UTC)",
              "OffsetDateTime",
              n -> OffsetDateTime.of(2000, 1, 2, 3, n, 0, 0, ZoneOffset.ofHours(2))),
          new Sample("", "Duration", n -> Duration.ofSeconds(n)),
          new Sample("", "Date", n -> Date.from(Instant.ofEpochSecond(n))),
          new Sample(
              "@Temporal(TemporalType.DATE)",
              "Date",
              n -> java.sql.Date.valueOf(LocalDate.of(2000, 1, 1 + n))),
          new Sample("", "Phone", n -> new Phone("555" + n)));
}

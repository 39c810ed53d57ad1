package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.validation.Validating.VALIDATOR;
import static dev.graded.validation.Validating.secret;
import static dev.graded.validation.Validating.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.Validation;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.constraints.CreditCardNumber;
import org.hibernate.validator.constraints.Length;
import org.hibernate.validator.constraints.Range;
import org.hibernate.validator.constraints.URL;
import org.hibernate.validator.constraints.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConstraintTest {
  record Each(
      @AssertFalse Box<?, ?> assertFalse,
      @AssertTrue Box<?, ?> assertTrue,
      @CreditCardNumber Box<?, ?> card,
      @DecimalMax(value = "1.5", inclusive = false) Box<?, ?> decimalMax,
      @DecimalMin("1.5") Box<?, ?> decimalMin,
      @Digits(integer = 2, fraction = 0) Box<?, ?> digits,
      @Email Box<?, ?> email,
      @Future Box<?, ?> future,
      @FutureOrPresent Box<?, ?> futureOrPresent,
      @Length(max = 2) Box<?, ?> length,
      @Max(5) Box<?, ?> max,
      @Min(5) Box<?, ?> min,
      @Negative Box<?, ?> negative,
      @NegativeOrZero Box<?, ?> negativeOrZero,
      @NotBlank Box<?, ?> notBlank,
      @NotEmpty Box<?, ?> notEmpty,
      @NotNull Box<?, ?> notNull,
      @Null Box<?, ?> absent,
      @Past Box<?, ?> past,
      @PastOrPresent Box<?, ?> pastOrPresent,
      @Pattern(regexp = "[a-z]+", flags = Pattern.Flag.CASE_INSENSITIVE) Box<?, ?> pattern,
      @Positive Box<?, ?> positive,
      @PositiveOrZero Box<?, ?> positiveOrZero,
      @Range(min = 1, max = 3) Box<?, ?> range,
      @Size(min = 1, max = 2) Box<?, ?> size,
      @URL(protocol = "https") Box<?, ?> url,
      @UUID Box<?, ?> uuid) {}

  interface Signup {}

  record Login(
      @Size(min = 8, message = "${validatedValue} is under {min}") Box<Once, String> password,
      @NotBlank(groups = Signup.class) Box<Secret, String> hint,
      List<@Email Box<Secret, String>> addresses) {}

  record Unboxed(@Range(max = 3) int count, @NotBlank String name) {}

  record Inside(Box<Secret, @NotBlank String> text) {}

  static Stream<Arguments> validAndNot() {
    return Stream.of(
        arguments("assertFalse", false, true),
        arguments("assertTrue", true, false),
        arguments("card", "4242424242424242", "4242424242424241"),
        arguments("decimalMax", 1.4, 1.5),
        arguments("decimalMin", "1.5", "1.4"),
        arguments("digits", 99, 100),
        arguments("email", "a@example.org", "hunter2"),
        arguments("future", YearMonth.of(9999, 1), YearMonth.of(1999, 1)),
        arguments("futureOrPresent", Year.of(9999), Year.of(1999)),
        arguments("length", "ab", "abc"),
        arguments("max", 5L, 6L),
        arguments("max", new BigDecimal("5.0"), new BigDecimal("5.1")),
        arguments("max", BigInteger.ONE, BigInteger.TWO.pow(64)),
        arguments("max", 5f, 5.5f),
        arguments("min", 5, 4),
        arguments("min", 5.0, Double.NaN),
        arguments("negative", -1, 0),
        arguments("negativeOrZero", 0, 1),
        arguments("notBlank", "a", " "),
        arguments("notBlank", "a", null),
        arguments("notEmpty", Map.of(1, 2), Map.of()),
        arguments("notEmpty", "a", null),
        arguments("notNull", List.of(), null),
        arguments("absent", null, "a"),
        arguments("past", LocalDate.of(1999, 1, 1), LocalDate.of(9999, 1, 1)),
        arguments("pastOrPresent", Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z")),
        arguments("pattern", "Ab", "a1"),
        arguments("positive", 1, 0),
        arguments("positiveOrZero", 0, -1),
        arguments("range", 3, 4),
        arguments("size", null, ""),
        arguments("size", List.of(1), List.of(1, 2, 3)),
        arguments("size", new char[2], new char[3]),
        arguments("size", new byte[1], new byte[0]),
        arguments("size", new String[1], new String[0]),
        arguments("url", "https://example.org", "ftp://example.org"),
        arguments("uuid", "123e4567-e89b-42d3-a456-426614174000", "123"));
  }

  @ParameterizedTest
  @MethodSource("validAndNot")
  void aConstraintJudgesTheContentsAndBlamesTheBox(String name, Object valid, Object invalid) {
    assertThat(VALIDATOR.validateValue(Each.class, name, secret(valid))).isEmpty();
    var box = secret(invalid);
    var found = VALIDATOR.validateValue(Each.class, name, box);
    assertThat(found).hasSize(1);
    assertThat(found.iterator().next().getInvalidValue()).isSameInstanceAs(box);
  }

  @Test
  void constraintsOnPlainValuesWorkAsBefore() {
    assertThat(violations(new Unboxed(4, "")))
        .containsExactly("count must be between 0 and 3", "name must not be blank");
  }

  @Test
  void aMissingBoxIsJudgedAsNull() {
    assertThat(VALIDATOR.validateValue(Each.class, "notBlank", null)).hasSize(1);
    assertThat(VALIDATOR.validateValue(Each.class, "size", null)).isEmpty();
  }

  @Test
  void validationSpendsNoUseAndKeepsMessagesGroupsAndLists() {
    var login = new Login(Box.of(Once.class, "hunter2"), secret(""), List.of(secret("hunter2")));
    assertThat(violations(login))
        .containsExactly(
            "password Box[1] is under 8",
            "addresses[0].<list element> must be a well-formed email address");
    assertThat(violations(login, Signup.class)).containsExactly("hint must not be blank");
    assertThat(login.password().extract()).isEqualTo("hunter2");
  }

  @Test
  void timeIsTheCallersClock() {
    var longAgo =
        Validation.byDefaultProvider()
            .configure()
            .clockProvider(() -> Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
            .buildValidatorFactory()
            .getValidator();
    assertThat(longAgo.validateValue(Each.class, "future", secret(Year.of(1999)))).isEmpty();
  }

  @Test
  void aBoxInABoxIsJudgedByTheInnermostContents() {
    assertThat(VALIDATOR.validateValue(Each.class, "notBlank", secret(secret("a")))).isEmpty();
    assertThat(VALIDATOR.validateValue(Each.class, "notNull", secret(secret(null)))).hasSize(1);
  }

  @Test
  void aProgramMayStillRedefineAConstraintThatWorksOnABox() {
    var configuration = Validation.byProvider(HibernateValidator.class).configure();
    var mapping = configuration.createConstraintMapping();
    mapping.constraintDefinition(NotBlank.class).validateType(String.class).with("ada"::equals);
    var redefined = configuration.addMapping(mapping).buildValidatorFactory().getValidator();
    assertThat(redefined.validate(new Unboxed(1, "bob"))).hasSize(1);
  }

  @Test
  void aConstraintThatDoesNotFitTheContentsIsAnError() {
    assertThat(
            assertThrows(
                UnexpectedTypeException.class,
                () -> VALIDATOR.validateValue(Each.class, "size", secret(7))))
        .hasMessageThat()
        .isEqualTo("@Size cannot check a box of java.lang.Integer");
  }

  @Test
  void aConstraintOnTheTypeArgumentThatAMissingBoxWouldPassIsRefusedWithTheFix() {
    assertThat(
            assertThrows(
                ConstraintDeclarationException.class, () -> violations(new Inside(secret("a")))))
        .hasMessageThat()
        .contains("put it on the box");
  }
}

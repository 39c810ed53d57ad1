package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.validation.Validating.VALIDATOR;
import static dev.graded.validation.Validating.secret;
import static dev.graded.validation.Validating.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.laws.Twins;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.UnexpectedTypeException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.validator.HibernateValidator;
import org.junit.jupiter.api.Test;

class CascadeTest {
  record Card(
      @Size(min = 16, message = "${validatedValue} is under {min}") String number,
      @DecimalMin(value = "0", inclusive = false) int month) {}

  record Order(@Valid Box<?, ?> card) {}

  record OnTheArgument(Box<Secret, @Valid Card> card) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Containers(
      List<@Valid Box<Secret, Card>> list,
      List<Box<Secret, @Valid Card>> arguments,
      @Valid List<Box<Secret, Card>> whole,
      Set<@Valid Box<Secret, Card>> set,
      Map<@Valid Box<Secret, Card>, @Valid Box<Secret, Card>> map,
      Optional<@Valid Box<Secret, Card>> optional,
      @Valid Object[] array) {}

  record Cart(@Valid Map<String, Card> items) {}

  record Link(AtomicInteger looks, @Valid Box<Secret, @Valid Link> next) {
    @AssertTrue
    boolean isSound() {
      return looks.incrementAndGet() < 0;
    }
  }

  @Target(ElementType.TYPE_USE)
  @Retention(RetentionPolicy.RUNTIME)
  @Constraint(validatedBy = Quoting.class)
  @interface Refused {
    String message() default "is refused";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};
  }

  public static final class Quoting implements ConstraintValidator<Refused, String> {
    @Override
    public boolean isValid(String value, ConstraintValidatorContext context) {
      context.disableDefaultConstraintViolation();
      context.buildConstraintViolationWithTemplate(value + " is refused").addConstraintViolation();
      return false;
    }
  }

  record Remarked(Box<Secret, @Refused String> closed, Box<Many, @Refused String> open) {}

  record Misfit(Map<String, @Size(min = 1) Integer> counts) {}

  record InsideAList(Box<Secret, List<@Valid Card>> cards) {}

  record OnTheList(Box<Secret, @Valid List<Card>> cards) {}

  interface Signup {}

  record Grouped(List<@NotBlank(groups = Signup.class) String> hints) {}

  record Parent(@Valid Object child) {}

  record Throwing(String text) {
    @AssertTrue
    boolean isNumeric() {
      return Integer.parseInt(text) > 0;
    }
  }

  private static final Card GOOD = new Card("4242424242424242", 1);
  private static final Card BAD = new Card("hunter2", 1);
  private static final String SHORT = " Box[{all labels}] is under 16";

  @Test
  void validContentsPassAndNoUseIsSpent() {
    var card = Box.of(Once.class, GOOD);
    assertThat(violations(new Order(card))).isEmpty();
    assertThat(card.extract()).isEqualTo(GOOD);
    assertThat(violations(new Order(secret(null)))).isEmpty();
    assertThat(violations(new Order(null))).isEmpty();
  }

  @Test
  void eachFaultOfTheContentsIsAViolationWithItsPathAndMessage() {
    assertThat(violations(new Order(secret(new Card("hunter2", 0)))))
        .containsExactly("card.number" + SHORT, "card.month must be greater than 0");
  }

  @Test
  void validWorksOnTheTypeArgument() {
    assertThat(violations(new OnTheArgument(secret(BAD)))).containsExactly("card.number" + SHORT);
  }

  @Test
  void validEntersABoxInEachStandardContainerOnce() {
    var boxes = List.of(secret(GOOD), secret(BAD));
    var bad = secret(BAD);
    var containers =
        new Containers(
            boxes,
            boxes,
            boxes,
            Set.copyOf(boxes),
            Map.of(bad, secret(BAD)),
            Optional.of(bad),
            boxes.toArray());
    assertThat(violations(containers).stream().map(each -> each.replace(".number" + SHORT, "")))
        .containsExactly(
            "list[1]",
            "arguments[1]",
            "whole[1]",
            "set[]",
            "map<K>[Box[{all labels}]]",
            "map[Box[{all labels}]]",
            "optional",
            "array[1]");
  }

  @Test
  void validOnAMapWithNoBoxReachesItsValues() {
    assertThat(violations(new Cart(Map.of("k", new Card(GOOD.number(), 0)))))
        .containsExactly("items[k].month must be greater than 0");
  }

  @Test
  void validReachesTheItemsInsideABoxFromTheListOrFromTheItem() {
    var cards = secret(List.of(GOOD, BAD));
    assertThat(violations(new InsideAList(cards))).containsExactly("cards[1].number" + SHORT);
    assertThat(violations(new OnTheList(cards))).containsExactly("cards[1].number" + SHORT);
  }

  @Test
  void containersInABoxAreEnteredButTheirKeysAreNotNamed() {
    Map.of(
            List.of(List.of(GOOD, BAD)),
            "card[0].<list element>[1]",
            Map.of("hunter2", BAD),
            "card[]",
            Optional.of(BAD),
            "card",
            new Card[] {BAD},
            "card[0]",
            secret(BAD),
            "card",
            List.of(secret(BAD)),
            "card[0]")
        .forEach(
            (contents, path) ->
                assertThat(violations(new Order(secret(contents))))
                    .containsExactly(path + ".number" + SHORT));
  }

  @Test
  void aBoxThatIsTheRootIsEntered() {
    assertThat(violations(secret(BAD))).containsExactly("number" + SHORT);
    assertThat(violations(secret(List.of(GOOD, BAD)))).containsExactly("[1].number" + SHORT);
    assertThat(violations(secret(new Card(GOOD.number(), 0))))
        .containsExactly("month must be greater than 0");
  }

  @Test
  void aReturnedBoxIsEntered() throws NoSuchMethodException {
    var found =
        VALIDATOR
            .forExecutables()
            .validateReturnValue(
                new OnTheList(null), OnTheList.class.getMethod("cards"), secret(List.of(BAD)));
    assertThat(found.stream().map(each -> each.getPropertyPath().toString()))
        .containsExactly("cards.<return value>[0].number");
  }

  @Test
  void eachBoxOfALongChainIsValidatedABoundedNumberOfTimes() {
    AtomicInteger looks = new AtomicInteger();
    Link chain = null;
    for (int i = 0; i < 40; i++) {
      chain = new Link(looks, secret(chain));
    }
    assertThat(violations(chain)).hasSize(40);
    assertThat(looks.get()).isAtMost(4 * 40);
  }

  @Test
  void failFastStopsInsideABox() {
    var hasty =
        Validation.byProvider(HibernateValidator.class)
            .configure()
            .failFast(true)
            .buildValidatorFactory()
            .getValidator();
    assertThat(hasty.validate(new Order(secret(List.of(BAD, BAD))))).hasSize(1);
  }

  @Test
  void whatAValidatorAddsToAViolationIsKeptOnlyForAnOpenBox() {
    assertThat(violations(new Remarked(secret("hunter2{"), Box.of(Many.class, "tea"))))
        .containsExactly("closed is refused", "open tea is refused");
  }

  @Test
  void aConstraintThatFitsNoTypeDoesNotNameTheKeysOnItsWay() {
    var order = new Order(secret(new Misfit(Map.of("hunter2", 1))));
    var thrown = assertThrows(UnexpectedTypeException.class, () -> violations(order));
    assertThat(thrown).hasMessageThat().contains("Size");
    assertThat(Twins.logOf(thrown)).doesNotContain("hunter2");
  }

  @Test
  void aBoxInARecordInABoxKeepsItsMessage() {
    assertThat(violations(new Order(secret(new Order(secret(BAD))))))
        .containsExactly("card.card.number" + SHORT);
  }

  @Test
  void aCycleThroughABoxEnds() {
    List<Object> items = new ArrayList<>(List.of(BAD));
    items.add(new Order(secret(items)));
    assertThat(violations(new Order(secret(items)))).containsExactly("card[0].number" + SHORT);
  }

  @Test
  void theCallersGroupAppliesHoweverDeepTheConstraintLies() {
    var order = new Order(secret(new Parent(new Grouped(List.of("")))));
    assertThat(violations(order)).isEmpty();
    assertThat(violations(order, Signup.class))
        .containsExactly("card.child.hints[0].<list element> must not be blank");
  }

  @Test
  void anExceptionFromTheContentsIsNamedButNotQuoted() {
    var thrown =
        assertThrows(
            ValidationException.class,
            () -> violations(new Order(secret(new Throwing("hunter2")))));
    assertThat(thrown).hasMessageThat().contains("(NumberFormatException)");
    assertThat(thrown).hasMessageThat().doesNotContain("hunter2");
    assertThat(thrown).hasCauseThat().isNull();
  }
}

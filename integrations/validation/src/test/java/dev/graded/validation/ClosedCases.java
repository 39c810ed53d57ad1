package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.validation.Validating.VALIDATOR;
import static dev.graded.validation.Validating.secret;
import static dev.graded.validation.Validating.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import dev.graded.laws.Twins;
import dev.graded.validation.CascadeTest.Card;
import dev.graded.validation.CascadeTest.Containers;
import dev.graded.validation.CascadeTest.Grouped;
import dev.graded.validation.CascadeTest.InsideAList;
import dev.graded.validation.CascadeTest.OnTheArgument;
import dev.graded.validation.CascadeTest.Order;
import dev.graded.validation.CascadeTest.Throwing;
import jakarta.validation.GroupSequence;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.HibernateValidatorConfiguration;
import org.hibernate.validator.cfg.defs.SizeDef;
import org.junit.jupiter.api.function.Executable;

/** Each public method is a test, which {@link ClosedModuleTest} runs beside a closed module. */
public final class ClosedCases {
  record Twice(@Valid Box<Secret, @Valid Card> one, @Valid Box<Secret, Card> other) {}

  record Converting(
      @Valid @ConvertGroup(from = Own.Signup.class, to = Default.class) Box<Secret, Card> card) {}

  record Pin(Box<Secret, @Size(min = 13) String> pin) {}

  record Code(
      @Pattern(regexp = "\\d{2}\\$") String code,
      @Size(max = 1) String a,
      @Size(max = 2) String b) {}

  record Expiry(@Future LocalDate day) {}

  record Counted(AtomicInteger looks, @Valid Box<Secret, @Valid Counted> next) {
    @AssertTrue
    boolean isSound() {
      return looks.incrementAndGet() > 0;
    }
  }

  interface Create extends Default {}

  @GroupSequence({Default.class, Own.Signup.class})
  interface DefaultFirst {}

  record Converted(
      Box<Secret, @Valid @ConvertGroup(from = Default.class, to = Create.class) Card> wider,
      Box<Secret, @Valid @ConvertGroup(from = Default.class, to = DefaultFirst.class) Card>
          inTurn) {}

  private static final Card GOOD = new Card("4242424242424242", 1);
  private static final Card BAD = new Card("hunter2", 1);
  private static final String SHORT = ".number Box[{all labels}] is under 16";

  private ClosedCases() {}

  public static void validContentsPassAndNoUseIsSpent() {
    var card = Box.of(Once.class, GOOD);
    assertThat(violations(new Order(card))).isEmpty();
    assertThat(card.extract()).isEqualTo(GOOD);
    assertThat(violations(new Order(secret(null)))).isEmpty();
    assertThat(violations(new Order(secret(new Grouped(List.of("")))))).isEmpty();
  }

  public static void validOnABoxOrItsArgumentReportsEachFaultOnce() {
    var bad = secret(BAD);
    assertThat(violations(new Order(bad))).containsExactly("card<A>" + SHORT);
    assertThat(violations(new OnTheArgument(bad))).containsExactly("card<A>" + SHORT);
    assertThat(violations(new Twice(bad, bad)))
        .containsExactly("one<A>" + SHORT, "other<A>" + SHORT);
  }

  public static void aBoxThatIsDeclaredAsAnObjectOrReturnedIsEntered()
      throws NoSuchMethodException {
    assertThat(violations(new CascadeTest.Parent(secret(BAD)))).hasSize(1);
    assertThat(
            VALIDATOR
                .forExecutables()
                .validateReturnValue(new Order(null), Order.class.getMethod("card"), secret(BAD)))
        .hasSize(1);
  }

  public static void aGroupThatIsConvertedToDefaultApplies() {
    assertThat(violations(new Converting(secret(BAD)), Own.Signup.class))
        .containsExactly("card<A>" + SHORT);
  }

  public static void validEntersABoxInEachStandardContainer() {
    var bad = secret(BAD);
    var boxes = List.of(secret(GOOD), bad, secret(BAD));
    var containers =
        new Containers(
            boxes,
            boxes,
            boxes,
            Set.copyOf(boxes),
            Map.of(bad, secret(BAD)),
            Optional.of(bad),
            boxes.toArray());
    assertThat(violations(containers).stream().map(each -> each.replace(SHORT, "")))
        .containsExactly(
            "list[1].entrance",
            "list[2].entrance",
            "arguments[1].<list element><A>",
            "arguments[2].<list element><A>",
            "whole[1].entrance",
            "whole[2].entrance",
            "set[].entrance",
            "map<K>[Box[{all labels}]].entrance",
            "map[Box[{all labels}]].entrance",
            "optional.entrance",
            "array[1].entrance",
            "array[2].entrance");
  }

  public static void containersAndBoxesWithinABoxAreEntered() {
    var within = Map.of("hunter2", List.of(Optional.of(secret(new Order(secret(BAD))))));
    assertThat(violations(new Order(secret(within)))).containsExactly("card<A>.card" + SHORT);
  }

  public static void eachMessageHasItsOwnConstraintsAttributes() {
    assertThat(violations(secret(new Code("hunter2", "hunter2", "hunter2"))))
        .containsExactly(
            "entrance.code must match \"\\d{2}\\$\"",
            "entrance.a size must be between 0 and 1", "entrance.b size must be between 0 and 2");
  }

  public static void aCycleEnds() {
    List<Object> items = new ArrayList<>(List.of(GOOD));
    var box = secret(items);
    items.addAll(List.of(box, items, new Order(box)));
    assertThat(violations(new Order(box))).isEmpty();
    items.add(BAD);
    assertThat(violations(new Order(box))).containsExactly("card<A>" + SHORT);
  }

  public static void theWorkOfAChainDoesNotDoubleWithEachBox() {
    AtomicInteger looks = new AtomicInteger();
    Counted chain = null;
    for (int i = 0; i < 16; i++) {
      chain = new Counted(looks, chain == null ? null : secret(chain));
    }
    assertThat(violations(chain)).isEmpty();
    assertThat(looks.get()).isAtMost(16 * 16);
  }

  public static void theCallersClockApplies() {
    var order = new Order(secret(new Expiry(LocalDate.of(2095, 1, 1))));
    Validator later =
        configure()
            .clockProvider(() -> Clock.fixed(Instant.parse("2100-01-01T00:00:00Z"), ZoneOffset.UTC))
            .buildValidatorFactory()
            .getValidator();
    assertThat(VALIDATOR.validate(order)).isEmpty();
    assertThat(later.validate(order)).hasSize(1);
  }

  public static void failFastStopsAfterTheFirstBox() {
    Validator hasty = configure().failFast(true).buildValidatorFactory().getValidator();
    var boxes = List.of(secret(GOOD), secret(BAD), secret(GOOD), secret(BAD));
    assertThat(
            hasty.validate(new Containers(boxes, boxes, null, null, null, Optional.empty(), null)))
        .hasSize(1);
  }

  public static void anotherGroupIsRefused() {
    var good = secret(GOOD);
    for (var group : List.of(Own.Signup.class, Own.Named.class, Create.class, DefaultFirst.class)) {
      assertRefused("other than Default", () -> violations(new Order(good), group));
    }
    assertRefused("other than Default", () -> violations(new Converted(good, null)));
    assertRefused("other than Default", () -> violations(new Converted(null, good)));
    assertRefused("other than Default", () -> violations(secret(new Converted(good, null))));
  }

  public static void whatOnlyTheCallersValidatorFindsIsRefused() {
    HibernateValidatorConfiguration own = configure().addValueExtractor(new Own.SlotExtractor());
    var mapping = own.createConstraintMapping();
    mapping.type(Own.Mapped.class).field("code").constraint(new SizeDef().max(1));
    own.addMapping(mapping);
    var broken = new Own.Mapped("hunter2");
    for (boolean failFast : List.of(false, true)) {
      Validator mapped = own.failFast(failFast).buildValidatorFactory().getValidator();
      assertThat(mapped.validate(new Order(secret(new Own.Mapped("1"))))).isEmpty();
      for (Object contents : List.of(broken, List.of(secret(broken)), new Own.Slot<>(BAD))) {
        assertRefused("only your validator", () -> mapped.validate(new Order(secret(contents))));
      }
    }
  }

  public static void whatNeedsTheContentsAsTheyAreIsRefused() {
    var pin = new Pin(secret("hunter2"));
    assertRefused("a constraint stands on the type argument", () -> violations(pin));
    assertRefused("a constraint stands on the type argument", () -> violations(secret(pin)));
    assertRefused("on the items", () -> violations(new InsideAList(secret(List.of(BAD)))));
  }

  public static void anExceptionFromTheContentsIsNamedButNotQuoted() {
    assertRefused("(NumberFormatException)", () -> violations(secret(new Throwing("hunter2"))));
  }

  private static HibernateValidatorConfiguration configure() {
    return Validation.byProvider(HibernateValidator.class).configure();
  }

  private static void assertRefused(String cause, Executable validation) {
    var thrown = assertThrows(ValidationException.class, validation);
    assertThat(thrown).hasMessageThat().contains(cause);
    assertThat(thrown).hasMessageThat().contains("--add-opens");
    assertThat(Twins.logOf(thrown)).doesNotContain("hunter2");
  }
}

package dev.graded.validation;

import static com.google.common.truth.Truth.assertThat;
import static dev.graded.validation.Validating.secret;
import static dev.graded.validation.Validating.violations;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.Valid;
import jakarta.validation.ValidationException;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Unboxed(
      List<@NotBlank String> list,
      Set<@NotBlank String> set,
      Map<@NotBlank String, @NotBlank String> map,
      Optional<@NotBlank String> optional,
      List<@Valid Card> cards,
      @Valid Card[] array) {}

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
        .containsExactly("card<A>.number" + SHORT, "card<A>.month must be greater than 0");
  }

  @Test
  void validWorksOnTheTypeArgument() {
    assertThat(violations(new OnTheArgument(secret(BAD))))
        .containsExactly("card<A>.number" + SHORT);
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
            "arguments[1].<list element><A>",
            "whole[1]",
            "set[]",
            "map<K>[Box[{all labels}]]",
            "map[Box[{all labels}]]",
            "optional",
            "array[1]");
  }

  @Test
  void containersWithNoBoxKeepTheStandardPaths() {
    Card late = new Card(GOOD.number(), 0);
    var unboxed =
        new Unboxed(
            List.of("a", ""),
            Set.of(""),
            Map.of("", ""),
            Optional.empty(),
            List.of(GOOD, late),
            new Card[] {late});
    assertThat(violations(unboxed).stream().map(each -> each.replaceAll(" must .*", "")))
        .containsExactly(
            "list[1].<list element>",
            "set[].<iterable element>",
            "map<K>[].<map key>",
            "map[].<map value>",
            "optional",
            "cards[1].month",
            "array[0].month");
  }

  @Test
  void validOnItemsInsideABoxIsRefusedWithAFixThatWorks() {
    var cards = secret(List.of(BAD));
    assertThat(
            assertThrows(
                ConstraintDeclarationException.class, () -> violations(new InsideAList(cards))))
        .hasMessageThat()
        .contains("Box<Secret, @Valid List<Card>>");
    assertThat(violations(new OnTheList(cards))).containsExactly("cards<A>.number" + SHORT);
  }

  @Test
  void containersInABoxAreEnteredButTheirKeysAreNotNamed() {
    for (Object contents :
        List.of(
            List.of(BAD),
            Map.of("hunter2", BAD),
            Optional.of(BAD),
            new Card[] {BAD},
            secret(BAD),
            List.of(secret(BAD)))) {
      assertThat(violations(new Order(secret(contents)))).containsExactly("card<A>.number" + SHORT);
    }
  }

  @Test
  void aBoxInARecordInABoxKeepsItsMessage() {
    assertThat(violations(new Order(secret(new Order(secret(BAD))))))
        .containsExactly("card<A>.card.number" + SHORT);
  }

  @Test
  void aCycleThroughABoxEnds() {
    List<Object> items = new ArrayList<>(List.of(BAD));
    items.add(new Order(secret(items)));
    assertThat(violations(new Order(secret(items)))).containsExactly("card<A>.number" + SHORT);
  }

  @Test
  void aGroupThatWouldBeSkippedIsAnErrorHoweverDeepItLies() {
    var order = new Order(secret(new Parent(new Grouped(List.of("")))));
    assertThat(
            assertThrows(
                ConstraintDeclarationException.class, () -> violations(order, Signup.class)))
        .hasMessageThat()
        .contains("only the default group, but " + Grouped.class.getName());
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

package example;

import dev.graded.Box;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Many;
import dev.graded.grade.Secret;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Shop {
  private static final Logger LOG = LoggerFactory.getLogger(Shop.class);

  record Login(
      Box<Many, String> user,
      @NotBlank @Size(min = 10) Box<Secret, String> password,
      @Min(1000) Box<Secret, Integer> pin,
      @NotBlank Box<AtMostOnce, String> token,
      @Valid Box<Secret, Card> card,
      List<Box<Secret, Integer>> codes,
      List<@Valid Box<Secret, Card>> spares) {}

  static class Unlock {
    private Box<Secret, Integer> pin;

    public void setPin(Box<Secret, Integer> pin) {
      if (pin.matches(7777777)) {
        throw new IllegalArgumentException("too easy");
      }
      this.pin = pin;
    }
  }

  static class Wallet {
    private Box<Secret, Card> card = Box.of(Secret.class, new Card("1", 1));

    public Box<Secret, Card> getCard() {
      return card;
    }

    public void setCard(Box<Secret, Card> card) {
      this.card = card;
    }
  }

  record Words(Box<Secret, List<String>> all, List<Box<Secret, String>> each) {}

  private final Box<Secret, String> apiKey;

  Shop(@Value("${shop.api-key}") Box<Secret, String> apiKey) {
    this.apiKey = apiKey;
  }

  @PostMapping("/json")
  Login json(@Valid @RequestBody Login login) {
    LOG.info("signed in with {}", login.password());
    return login;
  }

  @PostMapping("/token")
  String token(@Valid @RequestBody Login login) {
    return login.token().get();
  }

  @PostMapping("/form")
  boolean form(@Valid Login login) {
    return login.password().matches("hunter2-long");
  }

  @PostMapping("/bean")
  boolean bean(Unlock unlock) {
    return unlock.pin.matches(1234);
  }

  @PostMapping("/wallet")
  boolean wallet(Wallet wallet) {
    return wallet.card.matches(new Card("1", 1));
  }

  @PostMapping("/words")
  boolean words(Words words) {
    return words.all().matches(List.of("hunter2", "Box[my own]"));
  }

  @PostMapping("/card")
  boolean card(@Valid @RequestBody Box<Secret, Card> card) {
    return card.matches(new Card("7777777", 7));
  }

  @PostMapping("/spare")
  boolean spare(@RequestBody Box<Secret, @Valid Card> card) {
    return card.matches(new Card("7777777", 7));
  }

  @PostMapping("/twin")
  boolean twin(@RequestBody CardBoxed<Secret> parts) {
    return CardPull.pull(parts).matches(new Card("7777777", 7));
  }

  @PostMapping("/twin-echo")
  CardBoxed<Secret> twinEcho(@RequestBody CardBoxed<Secret> parts) {
    return parts;
  }

  @PostMapping("/pin")
  boolean pin(@RequestParam @Min(1000) Box<Secret, Integer> pin) {
    return pin.matches(7777777);
  }

  @PostMapping("/codes")
  boolean codes(
      @RequestParam Box<Secret, List<Integer>> all, @RequestParam List<Box<Secret, Integer>> each) {
    return all.matches(List.of(1, 2)) && each.get(1).matches(4);
  }

  @PostMapping("/born")
  boolean born(
      @RequestParam @DateTimeFormat(pattern = "dd.MM.yyyy") Optional<Box<Secret, LocalDate>> day) {
    return day.isPresent() && day.get().matches(LocalDate.of(1815, 12, 10));
  }

  @PostMapping("/dynamic")
  String dynamic(@RequestParam Box<Dynamic, String> text) {
    return text.get();
  }

  @PostMapping("/key")
  boolean key(@RequestHeader("X-Key") @Size(min = 10) Box<Secret, String> key) {
    return apiKey.matches(key.reveal(Secret.class));
  }

  @PostMapping("/serial")
  boolean serial(@RequestHeader("X-Serial") Box<Secret, Long> serial) {
    return serial.matches(7777777L);
  }

  @PostMapping("/visit")
  boolean visit(@CookieValue Box<Secret, Long> visit) {
    return visit.matches(7777777L);
  }
}

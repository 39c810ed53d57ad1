package example;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.grade.Secret;
import dev.graded.spring.GradedAutoConfiguration;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

class SettingsTest {
  @RegisterExtension static final Log LOG = new Log();

  /** The part of the service that reads its settings, which starts much sooner than the whole. */
  @ImportAutoConfiguration(GradedAutoConfiguration.class)
  @EnableConfigurationProperties(Settings.class)
  static class SettingsOnly {}

  @Test
  void boxesAreBoundFromValuesRecordsListsAndMaps() {
    Settings settings =
        bind(
            "pin=7777777 rotation=2 card.number=7777777 card.month=7 codes=1,2 doors.back=3 doors[a.b]=4 words[0]=hunter2");
    assertThat(settings.apiKey().reveal(Secret.class)).isEqualTo("hunter2-key");
    assertThat(settings.pin().reveal(Secret.class)).isEqualTo(7777777);
    assertThat(settings.rotation().reveal(Secret.class)).isEqualTo(Duration.ofHours(2));
    assertThat(settings.card().reveal(Secret.class)).isEqualTo(new Card("7777777", 7));
    assertThat(settings.codes().get(1).reveal(Secret.class)).isEqualTo(2);
    assertThat(settings.doors().get("back").reveal(Secret.class)).isEqualTo(3);
    assertThat(settings.doors().get("a.b").reveal(Secret.class)).isEqualTo(4);
    assertThat(settings.words().reveal(Secret.class)).isEqualTo(List.of("hunter2"));
    assertThat(LOG.text()).contains("Started");
  }

  @Test
  void anAbsentPropertyGivesItsDefaultOrNoBox() {
    Settings settings = bind("codes[0]=5");
    assertThat(settings.codes().get(0).reveal(Secret.class)).isEqualTo(5);
    assertThat(settings.pin().reveal(Secret.class)).isEqualTo(1234);
    assertThat(settings.card()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pin=hunter2                            | cannot read 'shop.pin' as java.lang.Integer
          pin=[redacted]                         | which stands for contents
          rotation=hunter2                       | cannot read 'shop.rotation' as java.time.Duration
          card=hunter2                           | cannot read 'shop.card' as example.Card
          card.number=7777777 card.month=hunter2 | cannot read 'shop.card' as example.Card
          card.number=hunter2                    | shop.card.number
          codes=7777777,hunter2                  | cannot read 'shop.codes'
          codes[0]=hunter2                       | cannot read 'shop.codes[0]'
          doors.back=hunter2                     | cannot read 'shop.doors.back'
          doors.a.b=7777777                      | as in shop.doors[example.org]
          api-key=hunter2                        | size must be between 10
          """)
  void aBadSecretStopsTheStartWithAReasonAndIsNotLogged(String properties, String reason) {
    assertThrows(RuntimeException.class, () -> bind(properties)).printStackTrace();
    assertThat(LOG.text()).contains("APPLICATION FAILED TO START");
    assertThat(LOG.text()).contains(reason);
  }

  private static Settings bind(String properties) {
    try (var context =
        new SpringApplicationBuilder(SettingsOnly.class)
            .web(WebApplicationType.NONE)
            .bannerMode(Banner.Mode.OFF)
            .run(properties.replaceAll("(\\S+)", "--shop.$1").split(" "))) {
      return context.getBean(Settings.class);
    }
  }
}

package example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringBootVersion;

/** Sends the running service secrets by every route. */
class RequestTest {
  @RegisterExtension static final Log LOG = new Log();

  @Test
  void thisIsTheVersionOfBootThatWasAskedFor() {
    assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("boot.version"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /json      | {'user':'ada','password':'hunter2-long','token':'hunter2'}     | 'user':'ada','password':'[redacted]','pin':null,'token':'[redacted]'
          /token     | {'password':'hunter2-long','token':'unspent'}                  | unspent
          /card      | {'number':'7777777','month':7}                                 | true
          /twin      | {'number':'7777777','month':7}                                 | true
          /twin-echo | {'number':'7777777','month':7}                                 | {'number':'[redacted]','month':'[redacted]'}
          /form      | password=hunter2-long&token=hunter2&pin=7777777                | true
          /bean      | pin=1234                                                       | true
          /words     | all=hunter2&all=Box[my own]                                    | true
          /words     | all[]=hunter2&all[]=Box[my own]                                | true
          /wallet    | card.unknown=1                                                 | true
          /pin       | pin=7777777                                                    | true
          /codes     | all=1&all=2&each=3&each=4                                      | true
          /codes     | all=1,2&each=3,4                                               | true
          /born      | day=10.12.1815                                                 | true
          /born      | other=1                                                        | false
          /key       | X-Key: hunter2-key                                             | true
          /key       | X-Key: hunter2-guess                                           | false
          /serial    | X-Serial: 7777777                                              | true
          /visit     | Cookie: visit=7777777                                          | true
          """)
  void aValidSecretReachesTheControllerAndNotTheLog(String path, String input, String answer)
      throws Exception {
    HttpResponse<String> response = post(path, input);
    assertThat(response.body()).contains(answer.replace('\'', '"'));
    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(LOG.text()).contains("POST \"" + path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          /json    | {'password':hunter2}                                           | is malformed
          /json    | {'password':'hunter2                                           | ends too early
          /json    | {'password':'hunter2' 'pin':7777777}                           | is malformed
          /json    | {'codes':[hunter2]}                                            | is malformed
          /json    | hunter2                                                        | is malformed
          /json    | 'hunter2'                                                      | cannot read a value as example.Shop$Login
          /json    | {'pin':'hunter2'}                                              | cannot read 'pin' as java.lang.Integer
          /json    | {'pin':77777777777777}                                         | cannot read 'pin' as java.lang.Integer
          /json    | {'password':['hunter2']}                                       | cannot read 'password'
          /json    | {'card':'hunter2'}                                             | cannot read 'card' as example.Card
          /json    | {'card':{'number':'1','month':'hunter2'}}                      | cannot read 'card' as example.Card
          /json    | {'password':'[redacted]','token':'hunter2'}                    | cannot read 'password' from
          /json    | {'password':'hunter2','token':'hunter2'}                       | size must be between 10
          /json    | {'password':null,'token':'hunter2'}                            | must not be blank
          /json    | {'password':'hunter2-long','token':'t','pin':-7777777}         | greater than or equal to 1000
          /json    | {'card':{'number':'hunter2','month':1}}                        | field 'card.number'
          /json    | {'spares':[{'number':'hunter2','month':1}]}                    | field 'spares[0].number'
          /card    | {'number':'hunter2','month':1}                                 | must match
          /spare   | {'number':'hunter2','month':1}                                 | Validation failure
          /json    | {'password':'hunter2é'}                                        | is not valid UTF-8
          /card    | hunter2                                                        | is malformed
          /twin    | {'number':'7777777','month':'hunter2'}                         | cannot read 'month'
          /form    | password=hunter2&token=hunter2                                 | size must be between 10
          /form    | password=hunter2&token=hunter2&pin=hunter2                     | as java.lang.Integer (NumberFormatException)
          /form    | password=hunter2-long&token=t&codes=7777777,hunter2            | as java.lang.Integer (NumberFormatException)
          /form    | password=hunter2-long&token=t&codes[0]=hunter2                 | as java.lang.Integer (NumberFormatException)
          /form    | password=hunter2-long&token=t&card=hunter2                     | as example.Card
          /bean    | pin=hunter2                                                    | as java.lang.Integer (NumberFormatException)
          /bean    | pin=7777777                                                    | too easy
          /form    | password=[redacted]&token=t                                    | which stands for contents
          /form    | password=Box[{all labels}]&token=t                             | which is how a box prints
          /form    | token=t&card.number=hunter2                                    | a field inside the box
          /wallet  | card.number=hunter2                                            | a field inside the box
          /words   | all[0]=hunter2                                                 | a field inside the box
          /words   | all=hunter2&all=[redacted]                                     | which stands for contents
          /words   | all=hunter2,[redacted]                                         | which stands for contents
          /words   | each=[Box[{all labels}], Box[{all labels}]]                    | which is how a box prints
          /words   | each=[redacted],[redacted]                                     | which stands for contents
          /pin     | pin=hunter2                                                    | as java.lang.Integer (NumberFormatException)
          /pin     | pin=-7777777                                                   | Validation failure
          /pin     | pin=[redacted]                                                 | which stands for contents
          /pin     | pin=                                                           | Required request parameter 'pin'
          /codes   | all=hunter2&all=2&each=3                                       | as java.util.List<java.lang.Integer>
          /codes   | all=1&each=7777777&each=hunter2                                | as java.lang.Integer
          /born    | day=hunter2                                                    | as java.time.LocalDate
          /dynamic | text=hunter2                                                   | whose grade is Dynamic
          /key     | X-Key: hunter2                                                 | Validation failure
          /serial  | X-Serial: hunter2                                              | as java.lang.Long
          /visit   | Cookie: visit=hunter2                                          | as java.lang.Long
          """)
  void aBadSecretIsRefusedWithAReasonAndIsNeitherLoggedNorEchoed(
      String path, String input, String reason) throws Exception {
    HttpResponse<String> response = post(path, input);
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(LOG.text()).contains(reason);
    assertThat(response.body()).doesNotContainMatch(Log.SECRET);
  }

  @ParameterizedTest
  @CsvSource({"/form, password=hunter2%zz", "/visit, Cookie: visit=hunter2 x"})
  void inputThatTomcatCannotParseIsRefusedAndNotLogged(String path, String input) throws Exception {
    assertThat(post(path, input).statusCode()).isEqualTo(400);
    assertThat(LOG.text()).contains("POST \"" + path);
  }

  /** Sends {@code input} as the header, the form or the JSON that it looks like. */
  private static HttpResponse<String> post(String path, String input) throws Exception {
    HttpRequest.Builder request = Running.request(path);
    if (input.matches("[\\w-]+: .*")) {
      request.headers(input.split(": ")).POST(HttpRequest.BodyPublishers.noBody());
    } else {
      String type = input.contains("=") ? "x-www-form-urlencoded" : "json";
      request
          .header("Content-Type", "application/" + type)
          .POST(HttpRequest.BodyPublishers.ofString(input.replace('\'', '"'), ISO_8859_1));
    }
    return Running.send(request);
  }
}

package example;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graded.Box;
import dev.graded.grade.Secret;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Example;
import org.springframework.jdbc.core.JdbcTemplate;

/** Follows a secret from a request to the database, an edit form and a response. */
class OwnerTest {
  @RegisterExtension static final Log LOG = new Log();

  private final Owners owners = Running.bean(Owners.class);
  private String created;
  private String path;

  @BeforeEach
  void createAnOwner() throws Exception {
    owners.deleteAll();
    created = post("/owners", "json", "{\"name\":\"Ada\",\"phone\":\"7777777\"}").body();
    path = "/owners/" + owners.findAll().get(0).getId();
  }

  @Test
  void theDatabaseGetsTheSecretAndTheResponseDoesNot() {
    assertThat(row()).isEqualTo("Ada 7777777");
    assertThat(created).contains("\"phone\":\"[redacted]\"");
    assertThat(LOG.text()).contains("insert into owner");
  }

  @Test
  void theEditFormShowsThePlaceholder() throws Exception {
    String page = Running.send(Running.request(path + "/edit")).body();
    assertThat(page).contains("name=\"name\" value=\"Ada\"");
    assertThat(page).contains("name=\"phone\" value=\"[redacted]\"");
    assertThat(page).contains("<p>[redacted]</p>");
    assertThat(page).doesNotContainMatch(Log.SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[redacted]", "Box[{all labels}]", "hunter2 is far too long for a phone"})
  void aStandInOrAnInvalidValueComesBackAsAnErrorAndChangesNothing(String phone) throws Exception {
    HttpResponse<String> page = submit("name=Eve&phone=" + URLEncoder.encode(phone, UTF_8));
    assertThat(page.statusCode()).isEqualTo(200);
    assertThat(page.body()).contains("name=\"name\" value=\"Eve\"");
    assertThat(page.body()).contains("name=\"phone\" value=\"[redacted]\"");
    assertThat(page.body()).containsMatch("stands for contents|how a box prints|size must be");
    assertThat(page.body()).doesNotContainMatch(Log.SECRET);
    assertThat(row()).isEqualTo("Ada 7777777");
  }

  @Test
  void aNewValueReplacesTheSecretAndAFieldThatIsNotSentKeepsIt() throws Exception {
    assertThat(submit("name=Ada&phone=hunter2").statusCode()).isEqualTo(302);
    assertThat(row()).isEqualTo("Ada hunter2");
    assertThat(submit("name=Eve").statusCode()).isEqualTo(302);
    assertThat(row()).isEqualTo("Eve hunter2");
  }

  @Test
  void onlyACallerWithTheKeyGetsTheValue() throws Exception {
    assertThat(contact("hunter2-key").body()).isEqualTo("{\"phone\":\"7777777\"}");
    assertThat(contact("hunter2-guess").statusCode()).isEqualTo(403);
  }

  @Test
  void derivedQueriesTakeABoxOrItsContents() {
    Box<Secret, String> phone = Box.of(Secret.class, "7777777");
    Box<Secret, String> other = Box.of(Secret.class, "1");
    Owner probe = new Owner();
    probe.setPhone(phone);
    Owner second = new Owner();
    second.setName("Eve");
    second.setPhone(Box.of(Secret.class, "8"));
    owners.save(second);

    assertThat(names(owners.findByPhone(phone))).containsExactly("Ada");
    assertThat(names(owners.findByPhone(other))).isEmpty();
    assertThat(names(owners.findByPhoneIn(List.of(other, phone)))).containsExactly("Ada");
    assertThat(names(owners.findAll(Example.of(probe)))).containsExactly("Ada");
    assertThat(names(owners.findByPhoneStartingWith("777"))).containsExactly("Ada");
    assertThat(names(owners.findByPhoneInAnyCase("7777777"))).containsExactly("Ada");
    assertThat(owners.countByPhone("7777777")).isEqualTo(1);
    assertThat(names(owners.findByPhoneNotNullOrderByPhoneDesc()))
        .containsExactly("Eve", "Ada")
        .inOrder();
  }

  private static List<String> names(List<Owner> found) {
    return found.stream().map(Owner::getName).toList();
  }

  private static String row() {
    return Running.bean(JdbcTemplate.class)
        .queryForObject("select name || ' ' || phone from owner", String.class);
  }

  private HttpResponse<String> contact(String key) throws Exception {
    return Running.send(Running.request(path + "/contact").header("X-Key", key));
  }

  private HttpResponse<String> submit(String form) throws Exception {
    return post(path + "/edit", "x-www-form-urlencoded", form);
  }

  private static HttpResponse<String> post(String path, String type, String body) throws Exception {
    return Running.send(
        Running.request(path)
            .header("Content-Type", "application/" + type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }
}

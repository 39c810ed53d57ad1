package dev.graded.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.graded.processor.message.Misuse;
import dev.graded.processor.message.ReviewMessage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Page README = new Page("README.md");

  @Test
  void eachMessageOfTheCheckerIsListedWithAFix() {
    assertThat(entries("docs/checker-errors.md").keySet())
        .containsExactlyElementsIn(names(Misuse.values()));
  }

  @Test
  void eachMessageAboutBaselinesIsListedWithAFix() {
    assertThat(entries("docs/audit-options.md").keySet())
        .containsExactlyElementsIn(names(ReviewMessage.values()));
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(README.find(Link.class).stream().map(Link::getDestination).toList())
        .containsAtLeastElementsIn(
            Page.all().stream().filter(page -> !page.equals(README)).map(Page::name).toList());
  }

  @Test
  void theReadmesMavenSetUpIsTheOneThatThePlainProjectBuildsWith() throws IOException {
    List<String> tested =
        lines(
            Files.readString(Path.of("src/it/plain/pom.xml"))
                .replace("@project.version@", System.getProperty("graded.version"))
                .replace("@lombok.version@", System.getProperty("lombok.version"))
                .replace("@compiler.version@", System.getProperty("compiler.version")));
    List<FencedCodeBlock> shown =
        README.find(FencedCodeBlock.class).stream()
            .filter(block -> block.getInfo().equals("xml"))
            .toList();
    assertThat(shown).isNotEmpty();
    for (FencedCodeBlock block : shown) {
      assertThat(tested).containsAtLeastElementsIn(lines(block.getLiteral())).inOrder();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.graded.integration.Page#all")
  void eachLinkWithinTheProjectLeadsSomewhere(Page page) {
    for (Link link : page.find(Link.class)) {
      URI target = URI.create(link.getDestination());
      if (target.isAbsolute()) {
        continue;
      }
      Path file =
          target.getPath().isEmpty() ? page.path() : page.path().resolveSibling(target.getPath());
      assertWithMessage("%s exists", file).that(Files.exists(file)).isTrue();
      if (target.getFragment() != null) {
        assertThat(
                new Page(Page.ROOT.relativize(file).toString())
                    .find(Heading.class).stream().map(ManualTest::anchor))
            .contains(target.getFragment());
      }
    }
  }

  /** The rows that begin with the name of a constant and end with a fix. */
  private static Map<String, List<String>> entries(String page) {
    return new Page(page)
        .rows().stream()
            .filter(row -> row.get(0).matches("[A-Z_]{2,}") && !row.get(row.size() - 1).isBlank())
            .collect(Collectors.toMap(row -> row.get(0), row -> row));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Stream.of(constants).map(Enum::name).toList();
  }

  private static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static String anchor(Heading heading) {
    return Page.text(heading).toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }
}

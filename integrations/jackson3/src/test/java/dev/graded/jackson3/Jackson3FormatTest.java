package dev.graded.jackson3;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.Box;
import dev.graded.grade.Secret;
import dev.graded.jackson.BoxesInFormats;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.dataformat.xml.XmlMapper;

class Jackson3FormatTest extends BoxesInFormats {
  record Key(Box<Secret, String> text) {}

  record Ids(@JsonSerialize(contentUsing = ToStringSerializer.class) List<Box<Secret, Long>> ids) {}

  Jackson3FormatTest() {
    super(new Jackson3Mappers());
  }

  @Test
  void otherModulesSeeJacksonsOwnDeserializerInTheirUsualOrder() {
    List<String> seen = new ArrayList<>();
    JsonMapper.builder()
        .addModules(
            noting("a", seen),
            noting("b", seen),
            noting("c", seen),
            new GradedModule(),
            noting("d", seen))
        .build()
        .readValue("{}", Key.class);
    assertThat(seen)
        .containsExactly(
            "d BeanDeserializer", "c BeanDeserializer", "b BeanDeserializer", "a BeanDeserializer")
        .inOrder();
  }

  @Test
  void writingWhatEachBoxOfAListPrintsIsRefused() {
    JsonMapper mapper = JsonMapper.builder().addModule(new GradedModule()).build();
    assertThat(
            assertThrows(
                InvalidDefinitionException.class,
                () -> mapper.writeValueAsString(new Ids(List.of()))))
        .hasMessageThat()
        .contains("would write what each box prints");
  }

  @Test
  void aBrokenInputIsNotCalledMalformed() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    byte[] start = ("<a><text>hunter2</text>" + " ".repeat(10_000)).getBytes(UTF_8);
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(start), closed);
    XmlMapper mapper = XmlMapper.builder().addModule(new GradedModule()).build();
    assertThat(assertThrows(Exception.class, () -> mapper.readValue(in, Key.class)))
        .hasMessageThat()
        .contains("Stream closed");
  }

  private static SimpleModule noting(String name, List<String> seen) {
    return new SimpleModule(name)
        .setDeserializerModifier(
            new ValueDeserializerModifier() {
              private static final long serialVersionUID = 1L;

              @Override
              public ValueDeserializer<?> modifyDeserializer(
                  DeserializationConfig config,
                  BeanDescription.Supplier bean,
                  ValueDeserializer<?> found) {
                if (bean.getBeanClass() == Key.class) {
                  seen.add(name + " " + found.getClass().getSimpleName());
                }
                return found;
              }
            });
  }
}

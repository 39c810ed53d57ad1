package dev.graded.jackson2;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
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

class Jackson2FormatTest extends BoxesInFormats {
  record Key(Box<Secret, String> text) {}

  record Ids(@JsonSerialize(contentUsing = ToStringSerializer.class) List<Box<Secret, Long>> ids) {}

  Jackson2FormatTest() {
    super(new Jackson2Mappers());
  }

  @Test
  void otherModulesSeeJacksonsOwnDeserializerInTheirUsualOrder() throws IOException {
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
            new BeanDeserializerModifier() {
              private static final long serialVersionUID = 1L;

              @Override
              public JsonDeserializer<?> modifyDeserializer(
                  DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> found) {
                if (bean.getBeanClass() == Key.class) {
                  seen.add(name + " " + found.getClass().getSimpleName());
                }
                return found;
              }
            });
  }
}

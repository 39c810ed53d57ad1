package dev.graded.jackson3;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import dev.graded.jackson.BoxesAsJson;
import dev.graded.jackson.Json;
import java.io.Writer;
import java.lang.reflect.Type;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.json.JsonMapper;

class Jackson3Test extends BoxesAsJson {
  Jackson3Test() {
    super(new Jackson3(JsonMapper.builder().findAndAddModules().build()));
  }

  private record Jackson3(JsonMapper mapper) implements Json {
    @Override
    public Object read(String json, Type type) {
      return mapper.readValue(json, mapper.constructType(type));
    }

    @Override
    public Object readQuotingTheSource(String json, Type type) {
      return new Jackson3(
              mapper.rebuild().enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION).build())
          .read(json, type);
    }

    @Override
    public String write(Object value) {
      return mapper.writeValueAsString(value);
    }

    @Override
    public void write(Object value, Class<?> clearance, Writer out) {
      mapper
          .rebuild()
          .defaultAttributes(GradedModule.clearance(clearance))
          .build()
          .writeValue(out, value);
    }

    @Override
    public String writeFields(Object value) {
      return mapper
          .rebuild()
          .changeDefaultVisibility(seen -> seen.withFieldVisibility(Visibility.ANY))
          .build()
          .writeValueAsString(value);
    }
  }
}

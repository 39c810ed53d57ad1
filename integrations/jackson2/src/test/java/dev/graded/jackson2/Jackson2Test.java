package dev.graded.jackson2;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.graded.jackson.BoxesAsJson;
import dev.graded.jackson.Json;
import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Type;

class Jackson2Test extends BoxesAsJson {
  Jackson2Test() {
    super(new Jackson2(new ObjectMapper().findAndRegisterModules()));
  }

  private record Jackson2(ObjectMapper mapper) implements Json {
    @Override
    public Object read(String json, Type type) throws IOException {
      return mapper.readValue(json, mapper.constructType(type));
    }

    @Override
    public Object readQuotingTheSource(String json, Type type) throws IOException {
      var quoting = StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION.mappedFeature();
      return new Jackson2(mapper.copy().enable(quoting)).read(json, type);
    }

    @Override
    public String write(Object value) throws IOException {
      return mapper.writeValueAsString(value);
    }

    @Override
    public void write(Object value, Class<?> clearance, Writer out) throws IOException {
      mapper.writer(GradedModule.clearance(clearance)).writeValue(out, value);
    }

    @Override
    public String writeFields(Object value) throws IOException {
      return mapper
          .copy()
          .setVisibility(PropertyAccessor.FIELD, Visibility.ANY)
          .writeValueAsString(value);
    }
  }
}

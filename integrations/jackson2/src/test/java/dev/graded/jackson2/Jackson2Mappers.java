package dev.graded.jackson2;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.graded.grade.Secret;
import dev.graded.jackson.Mappers;
import java.io.IOException;
import java.lang.reflect.Type;

final class Jackson2Mappers implements Mappers {
  @Override
  public String basePackage() {
    return "com.fasterxml.jackson";
  }

  @Override
  public Mapper of(Format format, boolean withModule) {
    ObjectMapper quoting =
        builder(format, withModule).enable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION).build();
    return new Adapter(builder(format, withModule).build(), quoting);
  }

  private static MapperBuilder<?, ?> builder(Format format, boolean withModule) {
    MapperBuilder<?, ?> builder =
        switch (format) {
          case JSON -> JsonMapper.builder();
          case YAML -> YAMLMapper.builder();
          case XML -> XmlMapper.builder();
          case CBOR -> CBORMapper.builder();
        };
    return withModule ? builder.findAndAddModules() : builder;
  }

  private record Adapter(ObjectMapper mapper, ObjectMapper quoting) implements Mapper {
    @Override
    public Object read(String document, Type type) throws IOException {
      return mapper.readValue(document.getBytes(ISO_8859_1), mapper.constructType(type));
    }

    @Override
    public Object readQuotingTheSource(String document, Type type) throws IOException {
      return new Adapter(quoting, quoting).read(document, type);
    }

    @Override
    public void start(String document) throws IOException {
      try (JsonParser in = mapper.createParser(document.getBytes(ISO_8859_1))) {
        in.nextToken();
      }
    }

    @Override
    public String write(Object value, Type type, boolean cleared) throws IOException {
      ObjectWriter writer = mapper.writerFor(mapper.constructType(type));
      if (mapper instanceof XmlMapper) {
        writer = writer.withRootName("root");
      }
      if (cleared) {
        writer = writer.with(GradedModule.clearance(Secret.class));
      }
      return new String(writer.writeValueAsBytes(value), ISO_8859_1);
    }
  }
}

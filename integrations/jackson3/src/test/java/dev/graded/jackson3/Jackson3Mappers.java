package dev.graded.jackson3;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.graded.grade.Secret;
import dev.graded.jackson.Mappers;
import java.lang.reflect.Type;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

final class Jackson3Mappers implements Mappers {
  @Override
  public String basePackage() {
    return "tools.jackson";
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
    public Object read(String document, Type type) {
      return mapper.readValue(document.getBytes(ISO_8859_1), mapper.constructType(type));
    }

    @Override
    public Object readQuotingTheSource(String document, Type type) {
      return new Adapter(quoting, quoting).read(document, type);
    }

    @Override
    public void start(String document) {
      try (JsonParser in = mapper.createParser(document.getBytes(ISO_8859_1))) {
        in.nextToken();
      }
    }

    @Override
    public String write(Object value, Type type, boolean cleared) {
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

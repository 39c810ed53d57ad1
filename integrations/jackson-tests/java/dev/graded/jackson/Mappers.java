package dev.graded.jackson;

import java.io.IOException;
import java.lang.reflect.Type;

/** One major version of Jackson, in each data format. */
public interface Mappers {
  enum Format {
    JSON,
    YAML,
    XML,
    CBOR
  }

  /** A document is a string of bytes, one to a character. An XML root is always {@code root}. */
  interface Mapper {
    Object read(String document, Type type) throws IOException;

    /** Reads with a parser that is told to quote its source in each location. */
    Object readQuotingTheSource(String document, Type type) throws IOException;

    /** Reads the first token alone, as Jackson does before any module runs. */
    void start(String document) throws IOException;

    String write(Object value, Type type, boolean cleared) throws IOException;
  }

  /** The package above {@code databind} and {@code dataformat}. */
  String basePackage();

  Mapper of(Format format, boolean withModule);
}

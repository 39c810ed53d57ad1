package dev.graded.jackson;

import java.io.IOException;
import java.io.Writer;
import java.lang.reflect.Type;

/** One major version of Jackson, with the modules that its service loader finds. */
public interface Json {
  Object read(String json, Type type) throws IOException;

  /** Reads with a parser that is told to quote its source in each location. */
  Object readQuotingTheSource(String json, Type type) throws IOException;

  String write(Object value) throws IOException;

  /** Writes with a mapper that sees private fields. */
  String writeFields(Object value) throws IOException;

  void write(Object value, Class<?> clearance, Writer out) throws IOException;
}

package laws;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes maps, lists, texts, numbers and flags as a client would, with none of the libraries. */
enum Format {
  JSON("json"),
  YAML("yaml"),
  XML("xml"),
  CBOR("cbor"),
  FORM("x-www-form-urlencoded");

  final String type;

  Format(String subtype) {
    this.type = "application/" + subtype;
  }

  byte[] write(Object value) {
    return switch (this) {
      case JSON -> json(value).getBytes(UTF_8);
      case YAML -> yaml(value, "\n").getBytes(UTF_8);
      case XML -> xml("root", value).getBytes(UTF_8);
      case CBOR -> cbor(value, new ByteArrayOutputStream()).toByteArray();
      case FORM -> form("", value).getBytes(UTF_8);
    };
  }

  private static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof List<?> list) {
      return list.stream().map(Format::json).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  private static String yaml(Object value, String line) {
    StringBuilder text = new StringBuilder();
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      map.forEach((key, item) -> text.append(line + key + ": " + yaml(item, line + "  ")));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> text.append(line + "- " + yaml(item, line + "  ")));
    } else {
      text.append(json(value));
    }
    return text.toString();
  }

  private static String xml(String name, Object value) {
    StringBuilder text = new StringBuilder("<" + name + ">");
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> text.append(xml(key.toString(), item)));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> text.append(xml(name, item)));
    } else {
      text.append(value);
    }
    return text + "</" + name + ">";
  }

  private static ByteArrayOutputStream cbor(Object value, ByteArrayOutputStream out) {
    if (value instanceof Map<?, ?> map) {
      head(5, map.size(), out);
      map.forEach((key, item) -> cbor(item, cbor(key, out)));
    } else if (value instanceof List<?> list) {
      head(4, list.size(), out);
      list.forEach(item -> cbor(item, out));
    } else if (value instanceof String text) {
      head(3, text.length(), out);
      out.writeBytes(text.getBytes(UTF_8));
    } else if (value instanceof Integer number) {
      head(number < 0 ? 1 : 0, number < 0 ? -1 - number : number, out);
    } else {
      out.write(value.equals(true) ? 0xf5 : 0xf4);
    }
    return out;
  }

  private static void head(int kind, int size, ByteArrayOutputStream out) {
    out.write(kind << 5 | 26);
    out.writeBytes(ByteBuffer.allocate(4).putInt(size).array());
  }

  private static String form(String name, Object value) {
    StringBuilder text = new StringBuilder();
    if (value instanceof Map<?, ?> map) {
      String step = name.isEmpty() ? "%2$s" : map.containsKey("month") ? "%s.%s" : "%s[%s]";
      map.forEach((key, item) -> text.append(form(step.formatted(name, key), item)));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        text.append(form(list.get(i) instanceof Map ? name + "[" + i + "]" : name, list.get(i)));
      }
    } else {
      text.append(
          URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value.toString(), UTF_8) + "&");
    }
    return text.toString();
  }
}

package laws;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** One request to a method of a generated controller. */
record Exchange(Shape shape, String method, Format format, byte[] body) {
  /** For each method and format: valid input, input with any faults, and a damaged document. */
  static List<Exchange> of(Shape shape, Random random) {
    List<Exchange> all = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      boolean valid = round == 0;
      Map<String, Object> form = document(shape.form(), random, valid, true);
      if (round == 1) {
        shape.form().stream()
            .filter(field -> !field.outside())
            .forEach(field -> form.computeIfPresent(field.name(), (name, value) -> indexed(value)));
      }
      for (String method : List.of("form", "form-result", "parameters", "page")) {
        all.add(new Exchange(shape, method, Format.FORM, Format.FORM.write(form)));
      }
      Object body = document(shape.body(), random, valid, false);
      Object whole = shape.whole().value(random, valid, false);
      for (Format format : List.of(Format.JSON, Format.YAML, Format.XML, Format.CBOR)) {
        for (String method : List.of("body", "body-result", "echo", "whole", "whole-result")) {
          byte[] bytes = format.write(method.startsWith("whole") ? whole : body);
          all.add(new Exchange(shape, method, format, round < 3 ? bytes : damaged(bytes, random)));
        }
      }
    }
    return all;
  }

  private static Map<String, Object> document(
      List<Field> fields, Random random, boolean valid, boolean inAForm) {
    Map<String, Object> document = new LinkedHashMap<>();
    for (Field field : fields) {
      int dice = valid ? 0 : random.nextInt(8);
      if (dice < 6) {
        document.put(field.name(), field.value(random, dice < 3, inAForm));
      } else if (dice == 6 && inAForm) {
        // What a page sends for check boxes of which none is ticked.
        document.put("_" + field.name(), "on");
      }
    }
    return document;
  }

  /** A list as a page sends it when it has an input for each item. */
  private static Object indexed(Object value) {
    return value instanceof List<?> items
        ? new TreeMap<>(Map.of("0", items.get(0), "1", items.get(1)))
        : value;
  }

  /** Cuts the document short, or puts a character that each format minds at the start of a mark. */
  private static byte[] damaged(byte[] bytes, Random random) {
    if (random.nextBoolean()) {
      return Arrays.copyOf(bytes, random.nextInt(bytes.length));
    }
    return new String(bytes, ISO_8859_1)
        .replaceFirst("\"?(" + Leaf.MARK + ")", "@&$1")
        .getBytes(ISO_8859_1);
  }

  String send(Server server, String variant) throws IOException, InterruptedException {
    return server.post("/" + variant + "/" + shape.number() + "/" + method, format, body);
  }

  @Override
  public String toString() {
    List<Field> fields =
        method.startsWith("whole")
            ? List.of(shape.whole())
            : format == Format.FORM ? shape.form() : shape.body();
    return "%s of shape %d %s as %s: %s"
        .formatted(
            method,
            shape.number(),
            fields.stream().map(field -> field.type(true) + " " + field.name()).toList(),
            format,
            new String(body, ISO_8859_1).replaceAll("[^ -~]", "~"));
  }
}

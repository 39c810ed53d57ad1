package dev.graded.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graded.Box;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.grade.Secret;
import java.util.Date;
import java.util.List;
import java.util.Map;

/** The value that release 0.2.0 wrote, with a clearance, to {@code stored-0.2.0.json}. */
@JsonPropertyOrder(alphabetic = true)
final class Stored {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  @JsonSubTypes(@JsonSubTypes.Type(value = Voucher.class, name = "voucher"))
  interface Payment {}

  record Voucher(Box<Secret, String> code) implements Payment {}

  record Town(String name) {}

  public Box<Secret, Payment> byClass;

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  public Box<Secret, Town> byProperty;

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public Box<Many, String> empty;

  public Box<Secret, List<String>> list;
  public Box<Secret, Map<String, Box<Once, Integer>>> nested;
  public Box<Many, String> printed;
  @JsonUnwrapped public Box<Many, Town> unwrapped;
  public Box<Secret, Object> untyped;

  @JsonFormat(pattern = "yyyy", timezone = "UTC")
  public Box<Secret, Date> year;

  @SuppressWarnings("JavaUtilDate") // Both Jacksons know it with no further module.
  static Stored sample() {
    Stored stored = new Stored();
    stored.byClass = Box.of(Secret.class, new Voucher(Box.of(Secret.class, "v")));
    stored.byProperty = Box.of(Secret.class, new Town("Bath"));
    stored.empty = Box.of(Many.class, "");
    stored.list = Box.of(Secret.class, List.of("[redacted]"));
    stored.nested = Box.of(Secret.class, Map.of("pin", Box.of(Once.class, 7)));
    stored.printed = Box.of(Many.class, "Box[{all labels}]");
    stored.unwrapped = Box.of(Many.class, new Town("Wells"));
    stored.untyped = Box.of(Secret.class, List.of(1, Map.of("a", true)));
    stored.year = Box.of(Secret.class, new Date(0));
    return stored;
  }
}

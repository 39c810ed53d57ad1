package laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A generated controller, with a class for bodies, one for forms, and a type for a whole body.
 *
 * @param bean whether the classes have setters, and are no records
 * @param editor the statement by which the controller registers a property editor
 */
record Shape(
    int number, List<Field> body, List<Field> form, Field whole, boolean bean, String editor) {
  private static final String CONTROLLER =
      """
      package $package;
      import dev.graded.Box; import dev.graded.grade.*; import laws.Host.*; import laws.Host;
      import jakarta.servlet.http.HttpServletResponse; import jakarta.validation.Valid;
      import jakarta.validation.constraints.*; import java.time.*; import java.util.*;
      import org.springdoc.core.annotations.ParameterObject;
      import org.springframework.format.annotation.DateTimeFormat;
      import org.springframework.validation.BindingResult; import org.springframework.web.bind.WebDataBinder;
      import org.springframework.web.bind.annotation.*; import org.springframework.web.servlet.ModelAndView;
      @RestController("$package$n") @RequestMapping("/$package/$n") public class Shape$n {
        $body
        $form
        @InitBinder void edit(WebDataBinder binder) { $editor }
        @PostMapping("body") void body(@Valid @RequestBody Body$n value, HttpServletResponse out) { Host.tell(out, value); }
        @PostMapping("body-result") void bodyResult(@Valid @RequestBody Body$n value, BindingResult result, HttpServletResponse out) { Host.tell(out, value, result); }
        @PostMapping("echo") Body$n echo(@RequestBody Body$n value) { return value; }
        @PostMapping("whole") void whole(@Valid @RequestBody $whole value, HttpServletResponse out) { Host.tell(out, value, 0); }
        @PostMapping("whole-result") void wholeResult(@Valid @RequestBody $whole value, BindingResult result, HttpServletResponse out) { Host.tell(out, value, Host.brief(result)); }
        @PostMapping("form") void form(@Valid @ParameterObject Form$n value, HttpServletResponse out) { Host.tell(out, value); }
        @PostMapping("form-result") void formResult(@Valid @ParameterObject Form$n value, BindingResult result, HttpServletResponse out) { Host.tell(out, value, result); }
        @PostMapping("page") ModelAndView page(@Valid @ParameterObject @ModelAttribute("form") Form$n value, BindingResult result) { return new ModelAndView("fields", Map.of("fields", List.of($fields), "choices", List.of($choices))); }
        @PostMapping("parameters") void parameters($parameters HttpServletResponse out) { Host.tell(out, $names 0); }
      }
      """;

  private static final List<String> EDITORS =
      List.of(
          "binder.registerCustomEditor(String.class, new Shouting());",
          "",
          "List.of(\"one\", \"two\").forEach(name -> binder.registerCustomEditor(String.class, name, new Shouting()));");

  static Shape random(Random random, int number) {
    Field whole = Field.random(random, "whole", true, false);
    return new Shape(
        number,
        fields(random, false),
        fields(random, true),
        new Field("whole", Leaf.CARD, whole.container(), whole.grade(), whole.outside()),
        number % 2 == 0,
        EDITORS.get(number % EDITORS.size()));
  }

  private static List<Field> fields(Random random, boolean inAForm) {
    List<Field> fields = new ArrayList<>();
    for (String name : List.of("one", "two", "three", "four")) {
      fields.add(Field.random(random, name, !name.equals("four"), inAForm));
    }
    Collections.shuffle(fields, random);
    return fields;
  }

  /** The fields that a page has an input for. */
  List<Field> shown() {
    return form.stream().filter(Field::isSingle).toList();
  }

  /** The fields that a page also has a list of options for. */
  List<Field> choices() {
    return shown().stream()
        .filter(field -> field.leaf() == Leaf.COLOUR || field.leaf() == Leaf.TEXT)
        .toList();
  }

  String source(boolean boxed) {
    List<Field> named =
        form.stream()
            .filter(field -> field.leaf() != Leaf.CARD && field.container() != Field.Container.MAP)
            .toList();
    return CONTROLLER
        .replace("$body", declaration("Body", body, boxed))
        .replace("$form", declaration("Form", form, boxed))
        .replace("$whole", whole.type(boxed).replace("@Valid ", ""))
        .replace("$editor", editor)
        .replace("$fields", join(shown(), ", ", field -> '"' + field.name() + '"'))
        .replace("$choices", join(choices(), ", ", field -> '"' + field.name() + '"'))
        .replace(
            "$parameters",
            join(
                named,
                "",
                field -> "@RequestParam(required = false) " + variable(field, boxed) + ", "))
        .replace("$names", join(named, "", field -> field.name() + ", "))
        .replace("$package", boxed ? "boxed" : "plain")
        .replace("$n", String.valueOf(number));
  }

  private String declaration(String name, List<Field> fields, boolean boxed) {
    if (!bean) {
      return "public record %s$n(%s) {}"
          .formatted(name, join(fields, ", ", field -> variable(field, boxed)));
    }
    String property =
        "%1$s; public %2$s get%3$s() { return %4$s; } public void set%3$s(%2$s it) { %4$s = it; }\n";
    return "public static class %s$n { %s }"
        .formatted(
            name,
            join(
                fields,
                "",
                field ->
                    property.formatted(
                        "private " + variable(field, boxed),
                        field.type(boxed).replaceAll("@\\w+(\\(.*?\\))? ", ""),
                        field.name().substring(0, 1).toUpperCase(Locale.ROOT)
                            + field.name().substring(1),
                        field.name())));
  }

  private static String variable(Field field, boolean boxed) {
    return field.annotations() + " " + field.type(boxed) + " " + field.name();
  }

  private static String join(List<Field> fields, String separator, Function<Field, String> text) {
    return fields.stream().map(text).collect(Collectors.joining(separator));
  }
}

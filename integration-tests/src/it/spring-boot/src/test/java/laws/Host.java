package laws;

import dev.graded.Box;
import dev.graded.grade.Secret;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.constraints.Size;
import java.beans.PropertyEditorSupport;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springdoc.core.models.GroupedOpenApi;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** The service that the generated controllers run in, and what they call. */
@EnableAutoConfiguration
@ComponentScan({"plain", "boxed"})
public class Host {
  public record Card(@Size(max = 12) String number, int month) {}

  public enum Colour {
    open,
    HUNTER2
  }

  /** Changes a text on its way in, and again on its way out. */
  public static final class Shouting extends PropertyEditorSupport {
    @Override
    public void setAsText(String text) {
      setValue(text.replace(" x", "!"));
    }

    @Override
    public String getAsText() {
      return getValue() == null ? "" : getValue().toString().replace("!", " y");
    }
  }

  /** Writes its port to the file that is named, and runs until its input ends. */
  public static void main(String[] arguments) throws IOException {
    try (var service = SpringApplication.run(Host.class, arguments)) {
      Files.writeString(
          Path.of(arguments[0]), service.getEnvironment().getProperty("local.server.port") + "\n");
      System.in.readAllBytes();
    }
  }

  @Bean
  GroupedOpenApi plainSchemas() {
    return GroupedOpenApi.builder().group("plain").packagesToScan("plain").build();
  }

  @Bean
  GroupedOpenApi boxedSchemas() {
    return GroupedOpenApi.builder().group("boxed").packagesToScan("boxed").build();
  }

  /** Answers with what the controller got, as if there were no boxes, and with no mark in it. */
  public static void tell(HttpServletResponse response, Object... values) {
    try {
      response.getWriter().print(show(values).replaceAll(Leaf.MARK, "(mark)"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The errors with no name of their object, which Spring takes from the class of a body. */
  public static List<String> brief(BindingResult result) {
    System.out.println(result);
    return result.getAllErrors().stream()
        .map(
            error ->
                (error instanceof FieldError field ? field.getField() : "") + " " + error.getCode())
        .sorted()
        .toList();
  }

  private static String show(Object value) {
    if (value instanceof Box<?, ?> box) {
      return show(box.reveal(Secret.class));
    } else if (value instanceof BindingResult result) {
      System.out.println(result);
      return result.getAllErrors().stream().map(Host::showError).sorted().toList().toString();
    } else if (value instanceof Object[] array) {
      return show(Arrays.asList(array));
    } else if (value instanceof List<?> list) {
      return list.stream().map(Host::show).toList().toString();
    } else if (value instanceof Optional<?> optional) {
      return optional.map(Host::show).toString();
    }
    Map<Object, String> parts = new TreeMap<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> parts.put(key, show(item)));
    } else if (value != null && value.getClass().getPackageName().matches("plain|boxed")) {
      ReflectionUtils.doWithFields(
          value.getClass(),
          field -> {
            field.setAccessible(true);
            parts.put(field.getName(), show(field.get(value)));
          });
    } else {
      return String.valueOf(value);
    }
    return parts.toString();
  }

  /** The message for a mismatch of types quotes the input, so it cannot be the same. */
  private static String showError(ObjectError error) {
    boolean mismatch = error instanceof FieldError field && field.isBindingFailure();
    return Arrays.toString(error.getCodes()) + (mismatch ? "" : error.getDefaultMessage());
  }
}

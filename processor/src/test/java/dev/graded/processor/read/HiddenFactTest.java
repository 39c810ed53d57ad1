package dev.graded.processor.read;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.graded.processor.message.Problem;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.junit.jupiter.api.Test;

/** No compiler that is tested hides these facts, so a stand-in does. */
class HiddenFactTest {
  @Test
  void aRecordWhoseComponentsAreNotToldIsRefusedAndNotTakenForAnEmptyOne() {
    Element field =
        fake(
            VariableElement.class,
            Map.of(
                "getKind",
                ElementKind.FIELD,
                "getModifiers",
                Set.of(),
                "getSimpleName",
                name("source")));
    TypeElement record =
        fake(
            TypeElement.class,
            Map.of(
                "getKind",
                ElementKind.RECORD,
                "getSimpleName",
                name("Transfer"),
                "getEnclosedElements",
                List.of(field),
                "getRecordComponents",
                List.of()));
    assertThat(refusal(() -> Field.components(record)))
        .contains("does not tell the order of the components of Transfer");
  }

  @Test
  void aFamilyWhoseSubtypesAreNotToldIsRefused() {
    TypeElement family =
        fake(
            TypeElement.class,
            Map.of(
                "getKind",
                ElementKind.INTERFACE,
                "getSimpleName",
                name("Pay"),
                "getModifiers",
                Set.of(Modifier.SEALED),
                "getPermittedSubclasses",
                List.of()));
    assertThat(refusal(() -> new Families(null, Optional.empty()).constructors(family)))
        .contains("does not tell the subtypes of Pay");
  }

  private static String refusal(Runnable reading) {
    return assertThrows(Unreadable.class, reading::run).text("T", Problem.Remedy.SOURCE);
  }

  private static Name name(String text) {
    return fake(Name.class, Map.of("toString", text));
  }

  private static <T> T fake(Class<T> type, Map<String, Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            HiddenFactTest.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> answers.get(method.getName())));
  }
}

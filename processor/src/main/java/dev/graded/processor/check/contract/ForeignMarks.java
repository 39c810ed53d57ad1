package dev.graded.processor.check.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The ownership annotations of other tools, which the audit reads by name. */
final class ForeignMarks {
  private static final String CHECKER = "org.checkerframework.checker.mustcall.qual.";
  private static final String ECLIPSE = "org.eclipse.jdt.annotation.";
  private static final String JSR_305 = "javax.annotation.";

  /** What an annotation says of a parameter. */
  record OfParameter(Word effect, Contract.Duty duty) {}

  private static final Map<String, OfParameter> OF_PARAMETERS =
      Map.of(
          // For the Checker Framework, a method that throws has not taken its argument.
          CHECKER + "Owning", new OfParameter(Word.SETTLES, Contract.Duty.UNLESS_IT_THROWS),
          CHECKER + "MustCallAlias", new OfParameter(Word.WRAPS, Contract.Duty.NONE),
          ECLIPSE + "Owning", new OfParameter(Word.SETTLES, Contract.Duty.ALWAYS),
          ECLIPSE + "NotOwning", new OfParameter(Word.LOOKS, Contract.Duty.NONE),
          JSR_305 + "WillClose", new OfParameter(Word.CLOSES, Contract.Duty.ALWAYS),
          JSR_305 + "WillCloseWhenClosed", new OfParameter(Word.WRAPS, Contract.Duty.NONE),
          JSR_305 + "WillNotClose", new OfParameter(Word.LOOKS, Contract.Duty.NONE));

  private static final Map<String, Word> OF_RESULTS =
      Map.of(
          "com.google.errorprone.annotations.MustBeClosed",
          Word.NEW,
          CHECKER + "Owning",
          Word.NEW,
          ECLIPSE + "Owning",
          Word.NEW,
          CHECKER + "NotOwning",
          Word.FREE,
          ECLIPSE + "NotOwning",
          Word.FREE);

  private ForeignMarks() {}

  private static List<AnnotationMirror> marks(Element element) {
    TypeMirror type =
        element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
    List<AnnotationMirror> marks = new ArrayList<>(element.getAnnotationMirrors());
    marks.addAll(type.getAnnotationMirrors());
    return marks;
  }

  private static String name(AnnotationMirror mark) {
    return mark.getAnnotationType().asElement().toString();
  }

  /** The strings in the element {@code key} of an annotation; null if that is not there. */
  private static @Nullable List<String> strings(Element element, String annotation, String key) {
    for (AnnotationMirror mark : marks(element)) {
      if (name(mark).equals(annotation)) {
        List<String> strings = new ArrayList<>();
        mark.getElementValues()
            .forEach(
                (name, value) -> {
                  if (name.getSimpleName().contentEquals(key)
                      && value.getValue() instanceof List<?> all) {
                    all.forEach(
                        each -> strings.add(String.valueOf(((AnnotationValue) each).getValue())));
                  }
                });
        return strings;
      }
    }
    return null;
  }

  /** The declarations are a method and those that it overrides. */
  static @Nullable OfParameter ofParameter(List<ExecutableElement> declarations, int index) {
    for (ExecutableElement method : declarations) {
      for (AnnotationMirror mark : marks(method.getParameters().get(index))) {
        OfParameter said = OF_PARAMETERS.get(name(mark));
        if (said != null) {
          return said;
        }
      }
      List<String> ensured =
          strings(
              method,
              "org.checkerframework.checker.calledmethods.qual.EnsuresCalledMethods",
              "value");
      if (ensured != null && ensured.contains("#" + (index + 1))) {
        return new OfParameter(Word.SETTLES, Contract.Duty.UNLESS_IT_THROWS);
      }
    }
    return null;
  }

  static @Nullable Word ofResult(List<ExecutableElement> declarations) {
    for (ExecutableElement method : declarations) {
      for (AnnotationMirror mark : marks(method)) {
        Word said = OF_RESULTS.get(name(mark));
        if (said != null) {
          return said;
        }
        if (name(mark).equals(CHECKER + "MustCallAlias")
            && IntStream.range(0, method.getParameters().size())
                .allMatch(i -> strings(method.getParameters().get(i), name(mark), "") == null)) {
          return Word.WRAPS;
        }
      }
      if (List.of().equals(strings(method, CHECKER + "MustCall", "value"))) {
        return Word.FREE;
      }
    }
    return null;
  }

  /** The methods that must be called on an instance, if the class itself says so. */
  static @Nullable List<String> mustCall(TypeElement type) {
    List<String> inheritable = strings(type, CHECKER + "InheritableMustCall", "value");
    return inheritable != null ? inheritable : strings(type, CHECKER + "MustCall", "value");
  }

  /**
   * {@link Word#NEW} for a field that its object owns, and {@link Word#FREE} for one that it does
   * not.
   */
  static @Nullable Word ofField(Element field) {
    return marks(field).stream()
        .map(mark -> OF_RESULTS.get(name(mark)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}

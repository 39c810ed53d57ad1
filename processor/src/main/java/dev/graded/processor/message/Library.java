package dev.graded.processor.message;

import dev.graded.runtime.Release;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The annotations jar. It is easily left off the processor path, or is there or on the class path
 * in another version than the processor's. Nothing here may load a class of it unasked.
 */
public final class Library {
  private static final String RELEASE = "dev.graded.runtime.Release";

  /**
   * The releases that do not state their version, each with a class that it brought, newest first.
   */
  private static final List<List<String>> EARLY =
      List.of(List.of("0.2.0", "dev.graded.Strict"), List.of("0.1.0", "dev.graded.Graded"));

  private Library() {}

  /** What to report instead of failing with a stack trace, or inside generated files. */
  public static Optional<String> fault(Elements elements) {
    String loaded = loadedVersion();
    if (loaded == null) {
      return Optional.of(Problem.NO_LIBRARY.text());
    }
    List<String> others = new ArrayList<>();
    String compiled = compiledVersion(elements);
    // The constant is copied into this class, so it is the processor's own version.
    if (compiled != null && !compiled.equals(Release.VERSION)) {
      others.add(compiled + " on the class path");
    }
    if (!loaded.equals(Release.VERSION)) {
      others.add(loaded + " on the processor path");
    }
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(Problem.VERSIONS_DIFFER.text(Release.VERSION, String.join(" and ", others)));
  }

  private static @Nullable String loadedVersion() {
    try {
      return (String) Class.forName(RELEASE).getField("VERSION").get(null);
    } catch (ReflectiveOperationException early) {
      return early(
          name -> Library.class.getResource("/" + name.replace('.', '/') + ".class") != null);
    }
  }

  /** Null if the code that is compiled does without the library, as it may to be checked. */
  private static @Nullable String compiledVersion(Elements elements) {
    TypeElement release = elements.getTypeElement(RELEASE);
    if (release == null) {
      return early(name -> elements.getTypeElement(name) != null);
    }
    for (VariableElement field : ElementFilter.fieldsIn(release.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals("VERSION")) {
        return String.valueOf(field.getConstantValue());
      }
    }
    return null;
  }

  private static @Nullable String early(Predicate<String> hasClass) {
    for (List<String> release : EARLY) {
      if (hasClass.test(release.get(1))) {
        return release.get(0);
      }
    }
    return null;
  }
}

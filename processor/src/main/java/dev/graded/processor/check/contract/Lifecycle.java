package dev.graded.processor.check.contract;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The methods that a test runner or a container calls before and after an object's work. */
public final class Lifecycle {
  private Lifecycle() {}

  public static boolean setsUp(@Nullable Element method) {
    return has(method, "Before", "PostConstruct");
  }

  public static boolean tearsDown(@Nullable Element method) {
    return has(method, "After", "PreDestroy");
  }

  private static boolean has(@Nullable Element method, String ofTests, String ofBeans) {
    for (AnnotationMirror mirror :
        method == null ? List.<AnnotationMirror>of() : method.getAnnotationMirrors()) {
      Element annotation = mirror.getAnnotationType().asElement();
      String name = annotation.toString();
      if (name.equals("javax.annotation." + ofBeans)
          || name.equals("jakarta.annotation." + ofBeans)
          || ((name.startsWith("org.junit.") || name.startsWith("org.testng."))
              && annotation.getSimpleName().toString().startsWith(ofTests))) {
        return true;
      }
    }
    return false;
  }
}

package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A type where some containers are listed. What a type lists holds in all that it reaches, so the
 * same type may be reached with different lists, and is then read once for each.
 *
 * @param through the listed classes, by name
 */
record Reached(TypeElement type, SortedMap<String, TypeElement> through) {
  /** {@code type} where nothing is listed, not even by itself. */
  static Reached plain(TypeElement type) {
    return new Reached(type, Collections.emptySortedMap());
  }

  /** {@code other} as it is reached from here, with what its own annotation lists. */
  Reached then(TypeElement other) {
    return new Reached(other, through).listing(Request.Attributes.of(other).through());
  }

  /**
   * The same with more containers.
   *
   * @throws Unreadable if one of them is missing
   */
  Reached listing(List<Object> classes) {
    if (classes.isEmpty()) {
      return this;
    }
    SortedMap<String, TypeElement> more = new TreeMap<>(through);
    for (Object each : classes) {
      TypeElement container =
          Request.declared(each)
              .orElseThrow(
                  () ->
                      each instanceof TypeMirror mirror && mirror.getKind() != TypeKind.ERROR
                          ? new Unreadable(Problem.NOT_A_CONTAINER, each.toString(), "is no class")
                          : new Unreadable(Problem.MISSING_TYPE, each.toString()));
      String name = Mirrors.qualifiedName(container);
      if (!FormReader.isBuiltIn(name)) {
        more.put(name, container);
      }
    }
    return new Reached(type, more);
  }

  /** What the subject calls its declaration. */
  String name() {
    String name = Mirrors.qualifiedName(type);
    return through.isEmpty() ? name : name + " through " + through.keySet();
  }
}

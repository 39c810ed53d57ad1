package dev.graded.processor.check.review;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TaskEvent;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** How far javac has come. It tells a plugin of no error, but generates no class after one. */
final class Progress {
  private final Set<Path> checked = new LinkedHashSet<>();
  private final Set<TypeElement> ungenerated = new HashSet<>();
  private boolean parsedCode;

  void finished(TaskEvent event, CompilationUnitTree unit) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      ungenerated.remove(event.getTypeElement());
    } else if (event.getKind() == TaskEvent.Kind.PARSE) {
      parsedCode |= !isDescriptor(unit);
    } else if (event.getKind() == TaskEvent.Kind.ANALYZE && !isDescriptor(unit)) {
      checked.add(Remarks.fileOf(unit));
      ungenerated.add(event.getTypeElement());
    }
  }

  private static boolean isDescriptor(CompilationUnitTree unit) {
    return unit.getSourceFile().getName().endsWith("-info.java");
  }

  Set<Path> checked() {
    return checked;
  }

  boolean succeeded() {
    return ungenerated.isEmpty() && !(parsedCode && checked.isEmpty());
  }
}

package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the line of a contract file that covers a method. */
final class LineFinder {
  /** A line, and whether it is the user's. */
  record Found(ContractLine line, boolean own) {}

  private final Hierarchy hierarchy;
  private final ContractFiles files;

  LineFinder(Hierarchy hierarchy, ContractFiles files) {
    this.hierarchy = hierarchy;
    this.files = files;
  }

  /** The user's lines come first, then those of the nearest class, then the first in its file. */
  @Nullable Found find(ExecutableElement method) {
    return find(method, classesOf(JavaTypes.owner(method)), List.of());
  }

  /** Whether any line that could cover a method of the class has the word {@code stores}. */
  boolean anyStores(Element owner) {
    for (String type : classesOf(owner)) {
      for (List<ContractLine> lines : List.of(files.own(type), files.shipped(type))) {
        for (ContractLine line : lines) {
          for (ContractLine.Parameter parameter : line.parameters()) {
            if (parameter.words().containsKey(Word.Topic.STORAGE)) {
              return true;
            }
          }
        }
      }
    }
    return false;
  }

  List<String> classesOf(Element owner) {
    List<String> classes = new ArrayList<>();
    for (TypeElement type : hierarchy.of(owner)) {
      classes.add(type.getQualifiedName().toString());
    }
    classes.add(ContractLine.ANY_CLASS);
    return classes;
  }

  /**
   * A line that asks for {@code true} or {@code false} covers a call only if it passes that
   * constant.
   */
  @Nullable Found find(ExecutableElement method, List<String> classes, List<?> constants) {
    String name = nameOf(method);
    for (boolean own : new boolean[] {true, false}) {
      for (String type : classes) {
        for (ContractLine line : own ? files.own(type) : files.shipped(type)) {
          if (line.names(name) && line.isGiven(constants) && covers(line, method)) {
            return new Found(line, own);
          }
        }
      }
    }
    return null;
  }

  /** The methods and constructors that the class itself declares, and that the line covers. */
  static List<ExecutableElement> declaredIn(ContractLine line, Element type) {
    List<ExecutableElement> covered = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method
          && line.names(nameOf(method))
          && line.accepts(erased(method))) {
        covered.add(method);
      }
    }
    return covered;
  }

  // An override may have narrower parameters than the generic method that the line was written for.
  private boolean covers(ContractLine line, ExecutableElement method) {
    if (line.accepts(erased(method))) {
      return true;
    }
    return JavaTypes.owner(method) instanceof TypeElement owner
        && line.parameters().size() == method.getParameters().size()
        && !JavaTypes.named(owner, line.type())
        && hierarchy.overridden(method, owner).stream()
            .anyMatch(each -> line.accepts(erased(each)));
  }

  static String nameOf(ExecutableElement method) {
    return method.getKind() == ElementKind.CONSTRUCTOR
        ? ContractLine.CONSTRUCTOR
        : method.getSimpleName().toString();
  }

  static List<String> erased(ExecutableElement method) {
    List<String> names = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      names.add(erased(parameter.asType()));
    }
    return names;
  }

  private static String erased(TypeMirror mirror) {
    TypeMirror type = JavaTypes.upper(mirror);
    if (type.getKind() == TypeKind.INTERSECTION) {
      return erased(((IntersectionType) type).getBounds().get(0));
    }
    if (type instanceof DeclaredType declared && declared.asElement() instanceof TypeElement each) {
      return each.getQualifiedName().toString();
    }
    return type instanceof ArrayType array
        ? erased(array.getComponentType()) + "[]"
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }
}

package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The questions about elements and types to which compilers give different answers, each with one
 * answer. All of {@code read} asks them here.
 */
public final class Mirrors {
  private Mirrors() {}

  /** Build tools wrap the processing environment, but not its {@code elements}. */
  public static boolean isJavac(Elements elements) {
    return elements.getClass().getName().startsWith("com.sun.tools.javac.");
  }

  /** ECJ takes a {@code $} in the name of an outer class for a dot. */
  public static String qualifiedName(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? qualifiedName(outer) + "." + type.getSimpleName()
        : type.getQualifiedName().toString();
  }

  static String qualifiedName(DeclaredType type) {
    return qualifiedName(element(type));
  }

  /** The name of a class or a type variable, without the annotations that its text would have. */
  static Optional<String> simpleName(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Optional.of(element(type).getSimpleName().toString());
      case TYPEVAR -> Optional.of(parameter(type).getSimpleName().toString());
      default -> Optional.empty();
    };
  }

  /**
   * The class of a declared type. ECJ's {@code Types.asElement} gives another for each annotation.
   */
  static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }

  /** The declaration of a type variable. To ECJ, an annotated use is a parameter of its own. */
  static TypeParameterElement parameter(TypeMirror variable) {
    TypeParameterElement use = (TypeParameterElement) ((TypeVariable) variable).asElement();
    if (use.getGenericElement() instanceof Parameterizable owner) {
      for (TypeParameterElement declared : owner.getTypeParameters()) {
        if (declared.getSimpleName().contentEquals(use.getSimpleName())) {
          return declared;
        }
      }
    }
    return use;
  }

  /** The type around an inner class. ECJ gives one for a static class too. */
  static Optional<DeclaredType> outer(DeclaredType type) {
    TypeElement element = element(type);
    boolean inner =
        type.getEnclosingType().getKind() == TypeKind.DECLARED
            && element.getKind() == ElementKind.CLASS
            && !element.getModifiers().contains(Modifier.STATIC)
            && !element(type.getEnclosingType()).getKind().isInterface();
    return inner ? Optional.of((DeclaredType) type.getEnclosingType()) : Optional.empty();
  }

  /**
   * The direct subtypes of a sealed type, by name. With no {@code permits} clause, each compiler
   * has an order of its own, and that of javac 17 depends on the order of the files.
   */
  static List<TypeElement> permitted(TypeElement type) {
    Map<String, TypeElement> byName = new TreeMap<>();
    for (TypeMirror each : type.getPermittedSubclasses()) {
      requirePresent(each);
      byName.put(qualifiedName(element(each)), element(each));
    }
    return List.copyOf(byName.values());
  }

  /** The superclass, if there is one, and then the interfaces. Any of them may be missing. */
  static List<TypeMirror> parents(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    if (type.getSuperclass().getKind() != TypeKind.NONE) {
      parents.add(0, type.getSuperclass());
    }
    return parents;
  }

  /**
   * The type parameters that occur in {@code type}. One class of mirror may serve several kinds.
   */
  static Set<Element> variables(@Nullable TypeMirror type) {
    Set<Element> found = new LinkedHashSet<>();
    if (type == null) {
      return found;
    }
    switch (type.getKind()) {
      case TYPEVAR -> found.add(parameter(type));
      case ARRAY -> found.addAll(variables(((ArrayType) type).getComponentType()));
      case WILDCARD -> {
        found.addAll(variables(((WildcardType) type).getExtendsBound()));
        found.addAll(variables(((WildcardType) type).getSuperBound()));
      }
      case DECLARED -> {
        found.addAll(variables(outer((DeclaredType) type).orElse(null)));
        ((DeclaredType) type).getTypeArguments().forEach(each -> found.addAll(variables(each)));
      }
      default -> {}
    }
    return found;
  }

  static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && element(type).getQualifiedName().contentEquals("java.lang.Object");
  }

  /** The type and those around it, from the inside out. */
  static List<TypeElement> nesting(TypeElement element) {
    List<TypeElement> levels = new ArrayList<>();
    for (Element level = element;
        level instanceof TypeElement type;
        level = level.getEnclosingElement()) {
      levels.add(type);
    }
    return levels;
  }

  static void requirePresent(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unreadable(Problem.MISSING_TYPE, type.toString());
    }
  }
}

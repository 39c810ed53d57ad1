package dev.graded.processor.check.types;

import static java.util.Objects.requireNonNull;

import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.UnionType;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Small questions about types and classes. */
public final class JavaTypes {
  public static final String OBJECT = "java.lang.Object";
  public static final String STRING = "java.lang.String";
  public static final String AUTO_CLOSEABLE = "java.lang.AutoCloseable";
  public static final String BOX = "dev.graded.Box";
  public static final String DYNAMIC = "dev.graded.grade.Dynamic";
  public static final String MEET = "dev.graded.grade.Meet";

  private JavaTypes() {}

  /** The bound of a variable or wildcard; any other type itself. */
  public static TypeMirror upper(TypeMirror type) {
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return upper(wildcard.getExtendsBound());
    }
    return type instanceof TypeVariable variable && variable.getUpperBound() != null
        ? upper(variable.getUpperBound())
        : type;
  }

  public static boolean named(Element element, String name) {
    return element instanceof TypeElement type && type.getQualifiedName().toString().equals(name);
  }

  public static boolean is(TypeMirror type, String name) {
    return type instanceof DeclaredType declared && named(declared.asElement(), name);
  }

  public static Element owner(Element member) {
    return requireNonNull(member.getEnclosingElement());
  }

  public static boolean isStatic(Element member) {
    return member.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether the element has an annotation that need not be on the checker's own class path. */
  public static boolean isAnnotated(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (is(mirror.getAnnotationType(), annotation)) {
        return true;
      }
    }
    return false;
  }

  public static boolean suppresses(Element element, String key) {
    return Annotations.strings(element, SuppressWarnings.class).contains(key);
  }

  /** The types of a multi-catch; any other type alone. */
  public static List<? extends TypeMirror> alternatives(TypeMirror type) {
    return type instanceof UnionType union ? union.getAlternatives() : List.of(type);
  }

  public static boolean inJdk(@Nullable Element element) {
    return element instanceof TypeElement type
        && type.getQualifiedName().toString().startsWith("java.");
  }

  /** Whether the class shows all that it holds: a record or a sealed type. */
  public static boolean opens(Element element) {
    return element.getKind() == ElementKind.RECORD
        || (element.getKind() != ElementKind.ENUM
            && element.getModifiers().contains(Modifier.SEALED));
  }

  /** A record's components, as the fields where a class file surely keeps their annotations. */
  public static List<VariableElement> components(Element record) {
    List<VariableElement> fields = new ArrayList<>();
    if (record.getKind() == ElementKind.RECORD) {
      for (VariableElement field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
        if (!isStatic(field)) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  public static List<TypeMirror> typesOf(List<? extends Element> elements) {
    List<TypeMirror> types = new ArrayList<>();
    for (Element element : elements) {
      types.add(element.asType());
    }
    return types;
  }

  /** A type as the user would write it, with no packages. */
  public static String simple(TypeMirror type) {
    return type.toString().replaceAll("(\\p{javaJavaIdentifierPart}+\\.)+", "");
  }

  public static boolean mentions(TypeMirror type, TypeVariable variable) {
    return key(type).contains(variable.asElement());
  }

  /** The classes and variables of a type in prefix order, as mirrors have no useful equality. */
  public static List<Object> key(TypeMirror type) {
    List<Object> key = new ArrayList<>();
    addKey(type, key);
    return key;
  }

  private static void addKey(TypeMirror type, List<Object> key) {
    if (type instanceof DeclaredType declared) {
      key.add(declared.asElement());
      for (TypeMirror argument : declared.getTypeArguments()) {
        addKey(argument, key);
      }
    } else if (type instanceof TypeVariable variable) {
      key.add(variable.asElement());
    } else {
      key.add(type.getKind());
      if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
        addKey(wildcard.getExtendsBound(), key);
      } else if (type instanceof ArrayType array) {
        addKey(array.getComponentType(), key);
      }
    }
  }
}

package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/**
 * Reads types as they are written, and notes in {@code used} what comes with naming them.
 *
 * @param wide whether a member type may be named through a subclass, and a record be opened though
 *     a component's type cannot be named. That is so only for a subject that needs it: what any
 *     other makes of such types is part of its released signatures and results.
 */
record TypeReader(Elements elements, Types types, Target target, boolean wide, NamesUsed used) {
  /** The type of a component, which need not be one that can be named. */
  JavaType component(TypeMirror mirror) {
    return canName(mirror) ? read(mirror) : new JavaType.Hidden(mirror.toString());
  }

  JavaType read(TypeMirror mirror) {
    JavaType type = bare(mirror);
    for (AnnotationMirror annotation : mirror.getAnnotationMirrors()) {
      TypeElement marker = (TypeElement) annotation.getAnnotationType().asElement();
      if (annotation.getElementValues().isEmpty()
          && marker.asType().getKind() == TypeKind.DECLARED
          && target.canName(marker)
          && !isOfTheDeclaration(mirror, marker)) {
        type = new JavaType.Annotated(type, named(marker));
      }
    }
    return type;
  }

  /** ECJ repeats the annotations of a type parameter at each use of it. */
  private boolean isOfTheDeclaration(TypeMirror use, TypeElement marker) {
    return use.getKind() == TypeKind.TYPEVAR
        && !Mirrors.isJavac(elements)
        && Mirrors.parameter(use).getAnnotationMirrors().stream()
            .anyMatch(each -> each.getAnnotationType().asElement().equals(marker));
  }

  JavaType erasure(TypeMirror mirror) {
    TypeMirror erased = types.erasure(mirror);
    return switch (erased.getKind()) {
      case ARRAY -> {
        JavaType item = erasure(((ArrayType) erased).getComponentType());
        yield item instanceof JavaType.Hidden ? item : new JavaType.Array(item);
      }
      case DECLARED ->
          reaches(Mirrors.element(erased))
              ? named(Mirrors.element(erased))
              : new JavaType.Hidden(erased.toString());
      default -> bare(erased);
    };
  }

  /** The erasure as text, of any type: also of one that is missing, or that cannot be named. */
  String erasedName(TypeMirror mirror) {
    return switch (mirror.getKind()) {
      case ARRAY -> erasedName(((ArrayType) mirror).getComponentType()) + "[]";
      case DECLARED -> Mirrors.qualifiedName((DeclaredType) mirror);
      case TYPEVAR -> erasedName(types.erasure(mirror));
      default -> mirror.getKind().name();
    };
  }

  private JavaType bare(TypeMirror mirror) {
    Mirrors.requirePresent(mirror);
    return switch (mirror.getKind()) {
      case DECLARED -> declared((DeclaredType) mirror);
      case ARRAY -> new JavaType.Array(read(((ArrayType) mirror).getComponentType()));
      case TYPEVAR ->
          new JavaType.Variable(((TypeVariable) mirror).asElement().getSimpleName().toString());
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) mirror;
        boolean upper = wildcard.getSuperBound() == null;
        yield new JavaType.Wildcard(
            Optional.ofNullable(upper ? wildcard.getExtendsBound() : wildcard.getSuperBound())
                .map(this::read),
            upper);
      }
      default -> primitive(mirror.getKind());
    };
  }

  private JavaType primitive(TypeKind kind) {
    if (kind.isPrimitive()) {
      // A twin holds the wrapper.
      used.javaLang.add(types.boxedClass(types.getPrimitiveType(kind)).getSimpleName().toString());
    }
    return new JavaType.Primitive(kind.name().toLowerCase(Locale.ROOT));
  }

  private JavaType.Named declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    if (!reaches(element)) {
      throw new Unreadable(Problem.INACCESSIBLE, element.getSimpleName().toString());
    }
    JavaType.Named raw = named(element);
    if (type.getTypeArguments().size() < element.getTypeParameters().size()) {
      used.lints.add(new Lint.Cause(raw.simpleName(), Lint.RAW_TYPES));
    }
    Optional<JavaType.Named> owner =
        Mirrors.outer(type).filter(TypeReader::hasArguments).map(this::declared);

    return new JavaType.Named(raw.packageName(), raw.names(), all(type.getTypeArguments()), owner);
  }

  private static boolean hasArguments(DeclaredType type) {
    return !type.getTypeArguments().isEmpty()
        || Mirrors.outer(type).filter(TypeReader::hasArguments).isPresent();
  }

  List<JavaType> all(List<? extends TypeMirror> mirrors) {
    List<JavaType> all = new ArrayList<>();
    for (TypeMirror mirror : mirrors) {
      all.add(read(mirror));
    }
    return all;
  }

  private boolean reaches(TypeElement element) {
    return target.canName(element) || (wide && target.inherited(element).isPresent());
  }

  JavaType.Named named(TypeElement element) {
    List<String> names = new ArrayList<>();
    List<TypeElement> path = Mirrors.nesting(element);
    for (TypeElement level :
        wide && !target.canName(element) ? target.inherited(element).orElse(path) : path) {
      String name = level.getSimpleName().toString();
      names.add(0, name);
      noteDeprecation(level, name);
      // Only its file would tell whether it is auxiliary, and a processor is not told the file.
      if (!level.getNestingKind().isNested() && !level.getModifiers().contains(Modifier.PUBLIC)) {
        used.lints.add(new Lint.Cause(name, Lint.AUXILIARY_CLASS));
      }
    }
    String packageName = elements.getPackageOf(element).getQualifiedName().toString();
    if (packageName.equals("java.lang")) {
      used.javaLang.add(names.get(0));
    }
    return new JavaType.Named(packageName, names, List.of(), Optional.empty());
  }

  /** Notes that code which has {@code word} in it may use {@code element}. */
  void noteDeprecation(Element element, String word) {
    if (elements.isDeprecated(element)) {
      boolean doomed =
          Boolean.TRUE.equals(Annotations.value(element, Deprecated.class, "forRemoval"));
      used.lints.add(new Lint.Cause(word, doomed ? Lint.REMOVAL : Lint.DEPRECATION));
    }
  }

  List<Declaration.TypeParameter> parameters(TypeElement element) {
    List<Declaration.TypeParameter> parameters = new ArrayList<>();
    for (TypeParameterElement parameter : element.getTypeParameters()) {
      parameters.add(
          new Declaration.TypeParameter(
              parameter.getSimpleName().toString(), all(parameter.getBounds())));
    }
    return parameters;
  }

  /** Whether generated code can write this type. */
  boolean canName(TypeMirror type) {
    return succeeds(trial -> trial.read(type));
  }

  /** Whether generated code can write this class at its own parameters, and declare those. */
  boolean canName(TypeElement type) {
    return canName(type.asType()) && succeeds(trial -> trial.parameters(type));
  }

  private boolean succeeds(Consumer<TypeReader> reading) {
    try {
      reading.accept(new TypeReader(elements, types, target, wide, new NamesUsed()));
      return true;
    } catch (Unreadable hidden) {
      if (hidden.canWait()) {
        throw hidden;
      }
      return false;
    }
  }

  /** {@code type} seen as its supertype {@code name}, if it is one. */
  Optional<DeclaredType> asSupertype(TypeMirror type, String name) {
    // An error type claims to be a subtype of everything, so the hierarchy is walked by name.
    Mirrors.requirePresent(type);
    if (type.getKind() == TypeKind.DECLARED
        && Mirrors.qualifiedName((DeclaredType) type).equals(name)) {
      return Optional.of((DeclaredType) type);
    }
    if (type.getKind() == TypeKind.DECLARED && !target.ancestry.of((DeclaredType) type).has(name)) {
      return Optional.empty();
    }
    for (TypeMirror supertype : types.directSupertypes(type)) {
      Optional<DeclaredType> found = asSupertype(supertype, name);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}

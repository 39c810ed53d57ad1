package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Reads types as they are written, and knows which ones generated code can name. */
record TypeReader(Elements elements, Types types, PackageElement target) {
  JavaType read(TypeMirror mirror) {
    JavaType type = bare(mirror);
    for (AnnotationMirror annotation : mirror.getAnnotationMirrors()) {
      TypeElement marker = (TypeElement) annotation.getAnnotationType().asElement();
      if (annotation.getElementValues().isEmpty()
          && marker.asType().getKind() == TypeKind.DECLARED
          && accessible(marker)) {
        type = new JavaType.Annotated(type, named(marker));
      }
    }
    return type;
  }

  JavaType erasure(TypeMirror mirror) {
    TypeMirror erased = types.erasure(mirror);
    return switch (erased.getKind()) {
      case ARRAY -> new JavaType.Array(erasure(((ArrayType) erased).getComponentType()));
      case DECLARED -> named((TypeElement) types.asElement(erased));
      default -> bare(erased);
    };
  }

  private JavaType bare(TypeMirror mirror) {
    requirePresent(mirror);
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
      default -> new JavaType.Primitive(mirror.getKind().name().toLowerCase(Locale.ROOT));
    };
  }

  private JavaType.Named declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    if (!accessible(element)) {
      throw new Unreadable(Problem.INACCESSIBLE, element.getSimpleName().toString());
    }
    JavaType.Named raw = named(element);
    Optional<JavaType.Named> owner = Optional.empty();
    if (type.getEnclosingType().getKind() == TypeKind.DECLARED
        && !element.getModifiers().contains(Modifier.STATIC)) {
      owner =
          Optional.of(declared((DeclaredType) type.getEnclosingType()))
              .filter(outer -> !outer.arguments().isEmpty() || outer.owner().isPresent());
    }
    return new JavaType.Named(
        raw.packageName(),
        raw.names(),
        type.getTypeArguments().stream().map(this::read).toList(),
        owner);
  }

  JavaType.Named named(TypeElement element) {
    List<String> names = new ArrayList<>();
    nesting(element).forEach(level -> names.add(0, level.getSimpleName().toString()));
    return new JavaType.Named(
        elements.getPackageOf(element).getQualifiedName().toString(),
        names,
        List.of(),
        Optional.empty());
  }

  List<Declaration.TypeParameter> parameters(TypeElement element) {
    return element.getTypeParameters().stream()
        .map(
            parameter ->
                new Declaration.TypeParameter(
                    parameter.getSimpleName().toString(),
                    parameter.getBounds().stream().map(this::read).toList()))
        .toList();
  }

  boolean accessible(TypeElement element) {
    boolean samePackage =
        elements.getPackageOf(element).getQualifiedName().contentEquals(target.getQualifiedName());
    return nesting(element).stream()
        .map(Element::getModifiers)
        .allMatch(
            modifiers ->
                modifiers.contains(Modifier.PUBLIC)
                    || (samePackage && !modifiers.contains(Modifier.PRIVATE)));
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

  /** {@code type} seen as its supertype {@code name}, if it is one. */
  Optional<DeclaredType> asSupertype(TypeMirror type, String name) {
    // An error type claims to be a subtype of everything, so the hierarchy is walked by name.
    requirePresent(type);
    if (type.getKind() == TypeKind.DECLARED
        && Annotations.nameOf((DeclaredType) type).equals(name)) {
      return Optional.of((DeclaredType) type);
    }
    return types.directSupertypes(type).stream()
        .flatMap(supertype -> asSupertype(supertype, name).stream())
        .findFirst();
  }

  static void requirePresent(TypeMirror type) {
    if (type.getKind() == TypeKind.ERROR) {
      throw new Unreadable(Problem.MISSING_TYPE, type.toString());
    }
  }
}

package dev.graded.processor.read;

import dev.graded.Borrowed;
import dev.graded.Linear;
import dev.graded.processor.message.Problem;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads one record, sealed interface or functional interface. */
record DeclarationReader(TypeReader reader, Consumer<TypeElement> mentioned) {
  Declaration read(TypeElement type) {
    Families families = new Families(reader);
    Set<Integer> pinned = new TreeSet<>();
    List<? extends TypeParameterElement> parameters = type.getTypeParameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (Annotations.graded(type, "fixed")
          .contains(parameters.get(i).getSimpleName().toString())) {
        pinned.add(i);
      }
    }
    Map<Element, Integer> positions = positions(type, (DeclaredType) type.asType(), pinned);
    Optional<ExecutableElement> method = families.functionMethod(type);
    List<Declaration.Constructor> constructors =
        method.isPresent()
            ? List.of(function(type, method.get(), positions))
            : families.constructors(type).stream()
                .map(each -> constructor(type, each, pinned))
                .toList();
    return new Declaration(
        reader.named(type), reader.parameters(type), pinned, constructors, method.isPresent());
  }

  private Declaration.Constructor function(
      TypeElement type, ExecutableElement method, Map<Element, Integer> positions) {
    ExecutableType signature =
        (ExecutableType) reader.types().asMemberOf((DeclaredType) type.asType(), method);
    FormReader forms = new FormReader(reader, mentioned, positions);
    String name = method.getSimpleName().toString();
    List<Declaration.Component> components =
        Stream.concat(signature.getParameterTypes().stream(), Stream.of(signature.getReturnType()))
            .map(
                each ->
                    new Declaration.Component(
                        name, forms.read(each), reader.read(each), reader.erasure(each), false))
            .toList();
    return new Declaration.Constructor(
        name, reader.named(type), List.of(), List.of(), components, Optional.empty(), false);
  }

  private Declaration.Constructor constructor(
      TypeElement family, TypeElement type, Set<Integer> pinned) {
    DeclaredType seen =
        reader
            .asSupertype(type.asType(), family.getQualifiedName().toString())
            .orElseThrow(() -> new Unreadable(Problem.MISSING_TYPE, type.toString()));
    FormReader forms = new FormReader(reader, mentioned, positions(type, seen, pinned));
    List<Declaration.Component> components = new ArrayList<>();
    for (VariableElement field : Families.components(type)) {
      TypeMirror mirror = field.asType();
      Form form = Annotations.has(field, Linear.class) ? forms.linear(mirror) : forms.read(mirror);
      components.add(
          new Declaration.Component(
              field.getSimpleName().toString(),
              form,
              reader.read(mirror),
              reader.erasure(mirror),
              Annotations.has(field, Borrowed.class)));
    }
    Optional<Integer> constants =
        type.getKind() == ElementKind.ENUM
            ? Optional.of(
                (int)
                    type.getEnclosedElements().stream()
                        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                        .count())
            : Optional.empty();
    return new Declaration.Constructor(
        type.getSimpleName().toString(),
        reader.named(type),
        reader.parameters(type),
        seen.getTypeArguments().stream().map(reader::read).toList(),
        components,
        constants,
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .filter(each -> each.getParameters().size() == components.size())
                .count()
            > 1);
  }

  /**
   * Matches the variables of {@code type} to the family's parameters, and pins those that cannot
   * vary freely.
   */
  private Map<Element, Integer> positions(
      TypeElement type, DeclaredType family, Set<Integer> pinned) {
    Map<Element, Integer> positions = new HashMap<>();
    Set<Element> constrained = new HashSet<>();
    boolean singleton =
        type.getKind() != ElementKind.INTERFACE && Families.components(type).isEmpty();
    List<? extends TypeMirror> arguments = family.getTypeArguments();
    for (int i = 0; i < ((TypeElement) family.asElement()).getTypeParameters().size(); i++) {
      if (arguments.isEmpty()) {
        pinned.add(i);
      } else if (arguments.get(i).getKind() == TypeKind.TYPEVAR) {
        Integer earlier = positions.putIfAbsent(((TypeVariable) arguments.get(i)).asElement(), i);
        if (earlier != null) {
          pinned.addAll(List.of(earlier, i));
        }
      } else if (!singleton || !isObject(arguments.get(i))) {
        pinned.add(i);
        addVariables(arguments.get(i), constrained);
      }
    }
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      parameter.getBounds().stream()
          .filter(bound -> !isObject(bound))
          .forEach(
              bound -> {
                constrained.add(parameter);
                addVariables(bound, constrained);
              });
    }
    constrained.stream().filter(positions::containsKey).map(positions::get).forEach(pinned::add);
    return positions;
  }

  private static boolean isObject(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && Annotations.nameOf((DeclaredType) type).equals("java.lang.Object");
  }

  private static void addVariables(@Nullable TypeMirror type, Set<Element> found) {
    if (type == null) {
      return;
    }
    switch (type.getKind()) {
      case TYPEVAR -> found.add(((TypeVariable) type).asElement());
      case ARRAY -> addVariables(((ArrayType) type).getComponentType(), found);
      case DECLARED -> {
        addVariables(((DeclaredType) type).getEnclosingType(), found);
        ((DeclaredType) type).getTypeArguments().forEach(argument -> addVariables(argument, found));
      }
      case WILDCARD -> {
        addVariables(((WildcardType) type).getExtendsBound(), found);
        addVariables(((WildcardType) type).getSuperBound(), found);
      }
      default -> {}
    }
  }
}

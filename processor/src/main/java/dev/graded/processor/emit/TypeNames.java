package dev.graded.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns model types into JavaPoet's, within one scope of type variables. */
final class TypeNames {
  private final Scope allocator;
  private final Map<String, TypeVariableName> variables = new HashMap<>();
  private final Set<String> allocated = new HashSet<>();
  private final List<Declaration.TypeParameter> parameters;

  /** Type variables avoid the names of classes and packages, which they would hide. */
  TypeNames(Subject subject, List<Declaration.TypeParameter> parameters) {
    this.parameters = parameters;
    List<String> taken =
        new ArrayList<>(
            List.of(
                "java",
                "dev",
                "Box",
                "Grade",
                "Object",
                "Unit",
                "Shape",
                "Shaped",
                "Function",
                "Dropper",
                "Derived",
                "Pushing",
                "Pulling",
                "Meet",
                "Exception",
                "Requires",
                "Borrowed",
                "Generated",
                "String",
                "SuppressWarnings"));
    for (JavaType.Named type : mentionedBy(subject.declaration())) {
      taken.add(type.names().get(0));
      taken.add(head(type));
    }
    allocator = new Scope(taken);
    parameters.forEach(parameter -> variables.put(parameter.name(), fresh(parameter.name())));
  }

  TypeVariableName fresh(String suggestion) {
    String name = allocator.newName(suggestion);
    allocated.add(name);
    return TypeVariableName.get(name);
  }

  /** The scope's parameters, with their bounds. */
  List<TypeVariableName> declared() {
    return parameters.stream()
        .map(
            parameter ->
                requireNonNull(variables.get(parameter.name())).withBounds(bounds(parameter)))
        .toList();
  }

  private List<TypeName> bounds(Declaration.TypeParameter parameter) {
    List<JavaType> bounds = parameter.bounds();
    return bounds.size() == 1 && bounds.get(0).isObject()
        ? List.of()
        : bounds.stream().map(this::of).toList();
  }

  /** Whether a variable of this scope would hide a class that {@code declaration} names. */
  boolean hidesAnyOf(Declaration declaration) {
    return mentionedBy(declaration).stream()
        .anyMatch(
            type ->
                allocated.contains(
                    type.packageName().isEmpty() ? type.names().get(0) : head(type)));
  }

  private static String head(JavaType.Named type) {
    int dot = type.packageName().indexOf('.');
    return dot < 0 ? type.packageName() : type.packageName().substring(0, dot);
  }

  TypeName of(JavaType type) {
    return of(type, Map.of());
  }

  /** {@code type} with some of its variables replaced, by name. */
  TypeName of(JavaType type, Map<String, TypeName> replaced) {
    if (type instanceof JavaType.Annotated annotated) {
      return of(annotated.type(), replaced)
          .annotated(AnnotationSpec.builder(raw(annotated.annotation())).build());
    }
    if (type instanceof JavaType.Variable variable) {
      return replaced.getOrDefault(variable.name(), requireNonNull(variables.get(variable.name())));
    }
    if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(of(array.item(), replaced));
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      TypeName bound = wildcard.bound().map(each -> of(each, replaced)).orElse(ClassName.OBJECT);
      return wildcard.upper()
          ? WildcardTypeName.subtypeOf(bound)
          : WildcardTypeName.supertypeOf(bound);
    }
    if (type instanceof JavaType.Named named) {
      List<TypeName> arguments =
          named.arguments().stream().map(each -> of(each, replaced)).toList();
      return named.owner().isPresent()
          ? ((ParameterizedTypeName) of(named.owner().get(), replaced))
              .nestedClass(named.simpleName(), arguments)
          : apply(raw(named), arguments);
    }
    return Stream.of(
            TypeName.VOID,
            TypeName.BOOLEAN,
            TypeName.BYTE,
            TypeName.SHORT,
            TypeName.INT,
            TypeName.LONG,
            TypeName.CHAR,
            TypeName.FLOAT,
            TypeName.DOUBLE)
        .filter(primitive -> primitive.toString().equals(((JavaType.Primitive) type).keyword()))
        .findFirst()
        .orElseThrow();
  }

  static ClassName raw(JavaType.Named type) {
    return ClassName.get(
        type.packageName(),
        type.names().get(0),
        type.names().stream().skip(1).toArray(String[]::new));
  }

  static TypeName apply(ClassName type, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(type, arguments.toArray(TypeName[]::new));
  }

  static TypeName apply(Class<?> type, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(type), arguments);
  }

  /** Every class that the code for a declaration may have to name. */
  static List<JavaType.Named> mentionedBy(Declaration declaration) {
    List<JavaType.Named> found = new ArrayList<>(List.of(declaration.type()));
    declaration
        .parameters()
        .forEach(parameter -> parameter.bounds().forEach(bound -> collect(bound, found)));
    for (Declaration.Constructor constructor : declaration.constructors()) {
      found.add(constructor.type());
      constructor.arguments().forEach(argument -> collect(argument, found));
      constructor.components().forEach(component -> collect(component.type(), found));
    }
    return found;
  }

  /** Whether {@code type} says more than its erasure. */
  static boolean isGeneric(JavaType type) {
    List<JavaType> parts = new ArrayList<>();
    visit(type, parts::add);
    return parts.stream()
        .anyMatch(
            part ->
                part instanceof JavaType.Variable
                    || (part instanceof JavaType.Named named && !named.arguments().isEmpty()));
  }

  static void collect(JavaType type, List<JavaType.Named> found) {
    visit(
        type,
        part -> {
          if (part instanceof JavaType.Named named) {
            found.add(named);
          }
        });
  }

  /** Hands {@code type} and each type inside it to {@code visitor}. */
  static void visit(JavaType type, Consumer<JavaType> visitor) {
    visitor.accept(type);
    if (type instanceof JavaType.Named named) {
      named.arguments().forEach(argument -> visit(argument, visitor));
      named.owner().ifPresent(owner -> visit(owner, visitor));
    } else if (type instanceof JavaType.Annotated annotated) {
      visit(annotated.type(), visitor);
    } else if (type instanceof JavaType.Array array) {
      visit(array.item(), visitor);
    } else if (type instanceof JavaType.Wildcard wildcard) {
      wildcard.bound().ifPresent(bound -> visit(bound, visitor));
    }
  }
}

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

/** Turns model types into JavaPoet's, within one scope of type variables. */
final class TypeNames {
  /**
   * JavaPoet qualifies a class that a type variable hides. It cannot do so for a package, and does
   * not for the annotations of the declaration that has the variable.
   */
  private static final List<String> RESERVED =
      List.of("java", "dev", "Requires", "Generated", "SuppressWarnings", "NullMarked");

  /**
   * A bound that JavaPoet does not know for {@code Object}, and so does not leave out. To ECJ, a
   * nested {@code ? extends Object} is another type than {@code ?}.
   */
  private static final TypeName STATED_OBJECT = TypeVariableName.get("java.lang.Object");

  private final Scope scope;

  /** What each parameter is called here, by its name in the model. */
  private final Map<String, TypeVariableName> variables;

  private final List<Declaration.TypeParameter> parameters;

  /** Type variables avoid the names of classes and packages, which they would hide. */
  TypeNames(Subject subject, List<Declaration.TypeParameter> parameters) {
    this(new Scope(namesIn(subject.declaration())), new HashMap<>(), parameters);
    for (Declaration.TypeParameter parameter : parameters) {
      variables.put(parameter.name(), fresh(parameter.name()));
    }
  }

  private TypeNames(
      Scope scope,
      Map<String, TypeVariableName> variables,
      List<Declaration.TypeParameter> parameters) {
    this.scope = scope;
    this.variables = variables;
    this.parameters = parameters;
  }

  private static Set<String> namesIn(Declaration declaration) {
    Set<String> names = new HashSet<>(RESERVED);
    for (JavaType.Named type : declaration.classes()) {
      names.add(type.names().get(0));
      names.add(type.firstWord());
    }
    return names;
  }

  /** The same scope for another file, which has fresh variables of its own. */
  TypeNames copy() {
    return new TypeNames(scope.copy(), variables, parameters);
  }

  TypeVariableName fresh(String suggestion) {
    return TypeVariableName.get(scope.newVariable(suggestion));
  }

  /** The scope's parameters, with their bounds. */
  List<TypeVariableName> declared() {
    List<TypeVariableName> declared = new ArrayList<>();
    for (Declaration.TypeParameter parameter : parameters) {
      TypeVariableName variable = requireNonNull(variables.get(parameter.name()));
      List<JavaType> bounds = parameter.bounds();
      boolean free = bounds.size() == 1 && bounds.get(0).isObject();
      declared.add(free ? variable : variable.withBounds(all(bounds, Map.of())));
    }
    return declared;
  }

  /** Whether a variable of this scope would hide a class that {@code declaration} names. */
  boolean hidesAnyOf(Declaration declaration) {
    for (JavaType.Named type : declaration.classes()) {
      if (scope.hasGiven(type.firstWord())) {
        return true;
      }
    }
    return false;
  }

  TypeName of(JavaType type) {
    return of(type, Map.of());
  }

  /** {@code type} with some of its variables replaced, by name. */
  TypeName of(JavaType type, Map<String, TypeName> replaced) {
    if (type instanceof JavaType.Named named) {
      List<TypeName> arguments = all(named.arguments(), replaced);
      return named.owner().isPresent()
          ? ((ParameterizedTypeName) of(named.owner().get(), replaced))
              .nestedClass(named.simpleName(), arguments)
          : apply(raw(named), arguments);
    }
    if (type instanceof JavaType.Variable variable) {
      return replaced.getOrDefault(variable.name(), requireNonNull(variables.get(variable.name())));
    }
    if (type instanceof JavaType.Annotated annotated) {
      return annotated(annotated, replaced);
    }
    if (type instanceof JavaType.Array array) {
      return ArrayTypeName.of(of(array.item(), replaced));
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      return wildcard(wildcard, replaced);
    }

    return primitive(((JavaType.Primitive) type).keyword());
  }

  List<TypeName> all(List<JavaType> types, Map<String, TypeName> replaced) {
    List<TypeName> all = new ArrayList<>();
    for (JavaType type : types) {
      all.add(of(type, replaced));
    }
    return all;
  }

  private TypeName wildcard(JavaType.Wildcard wildcard, Map<String, TypeName> replaced) {
    if (wildcard.bound().isEmpty()) {
      return WildcardTypeName.subtypeOf(ClassName.OBJECT);
    }
    JavaType bound = wildcard.bound().get();
    if (!wildcard.upper()) {
      return WildcardTypeName.supertypeOf(of(bound, replaced));
    }
    return WildcardTypeName.subtypeOf(bound.isObject() ? STATED_OBJECT : of(bound, replaced));
  }

  /** All at once, since a type variable of JavaPoet's forgets those that it had. */
  private TypeName annotated(JavaType.Annotated outermost, Map<String, TypeName> replaced) {
    List<AnnotationSpec> annotations = new ArrayList<>();
    JavaType type = outermost;
    while (type instanceof JavaType.Annotated annotated) {
      annotations.add(0, AnnotationSpec.builder(raw(annotated.annotation())).build());
      type = annotated.type();
    }
    return of(type, replaced).annotated(annotations);
  }

  private static TypeName primitive(String keyword) {
    return switch (keyword) {
      case "boolean" -> TypeName.BOOLEAN;
      case "byte" -> TypeName.BYTE;
      case "short" -> TypeName.SHORT;
      case "int" -> TypeName.INT;
      case "long" -> TypeName.LONG;
      case "char" -> TypeName.CHAR;
      case "float" -> TypeName.FLOAT;
      case "double" -> TypeName.DOUBLE;
      case "void" -> TypeName.VOID;
      default -> throw new IllegalArgumentException(keyword + " is no primitive type");
    };
  }

  static ClassName raw(JavaType.Named type) {
    ClassName name = ClassName.get(type.packageName(), type.names().get(0));
    for (int i = 1; i < type.names().size(); i++) {
      name = name.nestedClass(type.names().get(i));
    }
    return name;
  }

  static TypeName apply(ClassName type, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? type
        : ParameterizedTypeName.get(type, arguments.toArray(new TypeName[0]));
  }

  static TypeName apply(Class<?> type, TypeName... arguments) {
    return ParameterizedTypeName.get(ClassName.get(type), arguments);
  }
}

package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.generic;
import static java.util.Objects.requireNonNull;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes model types, within one scope of type variables. */
final class TypeNames {
  /** The classes and packages that generated code names, whatever its subject is. */
  private static final List<String> COMMON =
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
          "SuppressWarnings");

  private final Scope scope;

  /** What each parameter is called here, by its name in the model. */
  private final Map<String, String> variables;

  private final List<Declaration.TypeParameter> parameters;

  /** Type variables avoid the names of classes and packages, which they would hide. */
  TypeNames(Subject subject, List<Declaration.TypeParameter> parameters) {
    this(new Scope(namesIn(subject.declaration())), new HashMap<>(), parameters);
    for (Declaration.TypeParameter parameter : parameters) {
      variables.put(parameter.name(), scope.newName(parameter.name()));
    }
  }

  private TypeNames(
      Scope scope, Map<String, String> variables, List<Declaration.TypeParameter> parameters) {
    this.scope = scope;
    this.variables = variables;
    this.parameters = parameters;
  }

  private static Set<String> namesIn(Declaration declaration) {
    Set<String> names = new HashSet<>(COMMON);
    for (JavaType.Named type : mentionedBy(declaration)) {
      names.add(type.names().get(0));
      names.add(head(type.packageName()));
    }
    return names;
  }

  /** The same scope for another file, which has fresh variables of its own. */
  TypeNames copy() {
    return new TypeNames(scope.copy(), variables, parameters);
  }

  Variable fresh(String suggestion) {
    return new Variable(scope.newName(suggestion), List.of());
  }

  /** The scope's parameters, with their bounds. */
  List<Variable> declared() {
    List<Variable> declared = new ArrayList<>();
    for (Declaration.TypeParameter parameter : parameters) {
      List<JavaType> bounds = parameter.bounds();
      boolean free = bounds.size() == 1 && bounds.get(0).isObject();
      declared.add(
          new Variable(
              requireNonNull(variables.get(parameter.name())),
              free ? List.of() : all(bounds, Map.of())));
    }
    return declared;
  }

  /** Whether a variable of this scope would hide a class that {@code declaration} names. */
  boolean hidesAnyOf(Declaration declaration) {
    for (JavaType.Named type : mentionedBy(declaration)) {
      if (scope.hasGiven(
          type.packageName().isEmpty() ? type.names().get(0) : head(type.packageName()))) {
        return true;
      }
    }
    return false;
  }

  /** The first word of a package's name. */
  static String head(String packageName) {
    int dot = packageName.indexOf('.');
    return dot < 0 ? packageName : packageName.substring(0, dot);
  }

  String of(JavaType type) {
    return of(type, Map.of());
  }

  /** {@code type} with some of its variables replaced, by name. */
  String of(JavaType type, Map<String, String> replaced) {
    return write(type, "", replaced);
  }

  List<String> all(List<JavaType> types, Map<String, String> replaced) {
    List<String> written = new ArrayList<>();
    for (JavaType type : types) {
      written.add(of(type, replaced));
    }
    return written;
  }

  private String write(JavaType type, String annotations, Map<String, String> replaced) {
    if (type instanceof JavaType.Named named) {
      String raw =
          named.owner().isPresent()
              ? of(named.owner().get(), replaced) + "." + annotations + named.simpleName()
              : raw(named, annotations);
      return generic(raw, all(named.arguments(), replaced));
    }
    if (type instanceof JavaType.Variable variable) {
      String name = requireNonNull(variables.get(variable.name()));
      return annotations + replaced.getOrDefault(variable.name(), name);
    }
    if (type instanceof JavaType.Annotated annotated) {
      return write(annotated.type(), annotation(annotated) + annotations, replaced);
    }
    if (type instanceof JavaType.Array array) {
      return array(array, annotations, replaced);
    }
    if (type instanceof JavaType.Wildcard wildcard) {
      JavaType bound = wildcard.bound().orElse(null);
      return bound == null || (wildcard.upper() && bound.isObject())
          ? "?"
          : (wildcard.upper() ? "? extends " : "? super ") + of(bound, replaced);
    }
    return annotations + ((JavaType.Primitive) type).keyword();
  }

  /** The brackets of an array come before those of its items, each after its annotations. */
  private String array(JavaType.Array array, String annotations, Map<String, String> replaced) {
    StringBuilder brackets = new StringBuilder();
    String pending = annotations;
    JavaType type = array;
    while (true) {
      if (type instanceof JavaType.Annotated annotated) {
        pending = annotation(annotated) + pending;
        type = annotated.type();
      } else if (type instanceof JavaType.Array level) {
        brackets.append(pending.isEmpty() ? "[]" : " " + pending + "[]");
        pending = "";
        type = level.item();
      } else {
        return write(type, pending, replaced) + brackets;
      }
    }
  }

  private static String annotation(JavaType.Annotated annotated) {
    return "@" + raw(annotated.annotation()) + " ";
  }

  static String raw(JavaType.Named type) {
    return raw(type, "");
  }

  private static String raw(JavaType.Named type, String annotations) {
    List<String> names = type.names();
    StringBuilder text = new StringBuilder(Imports.qualifier(type.packageName(), names.get(0)));
    for (int i = 0; i < names.size() - 1; i++) {
      text.append(names.get(i)).append('.');
    }
    return text.append(annotations).append(type.simpleName()).toString();
  }

  /** Every class that the code for a declaration may have to name. */
  private static List<JavaType.Named> mentionedBy(Declaration declaration) {
    List<JavaType> types = new ArrayList<>(List.of(declaration.type()));
    for (Declaration.TypeParameter parameter : declaration.parameters()) {
      types.addAll(parameter.bounds());
    }
    for (Declaration.Constructor constructor : declaration.constructors()) {
      types.add(constructor.type());
      types.addAll(constructor.arguments());
      for (Declaration.Component component : constructor.components()) {
        types.add(component.type());
      }
    }
    return classesIn(types);
  }

  static List<JavaType.Named> classesIn(List<JavaType> types) {
    List<JavaType.Named> classes = new ArrayList<>();
    for (JavaType part : partsOf(types)) {
      if (part instanceof JavaType.Named named) {
        classes.add(named);
      }
    }
    return classes;
  }

  /** Whether {@code type} says more than its erasure. */
  static boolean isGeneric(JavaType type) {
    for (JavaType part : partsOf(List.of(type))) {
      if (part instanceof JavaType.Variable
          || (part instanceof JavaType.Named named && !named.arguments().isEmpty())) {
        return true;
      }
    }
    return false;
  }

  /** The types, and each type inside them. */
  static List<JavaType> partsOf(List<JavaType> types) {
    List<JavaType> parts = new ArrayList<>(types);
    for (int i = 0; i < parts.size(); i++) {
      JavaType type = parts.get(i);
      if (type instanceof JavaType.Named named) {
        parts.addAll(named.arguments());
        if (named.owner().isPresent()) {
          parts.add(named.owner().get());
        }
      } else if (type instanceof JavaType.Annotated annotated) {
        parts.add(annotated.type());
      } else if (type instanceof JavaType.Array array) {
        parts.add(array.item());
      } else if (type instanceof JavaType.Wildcard wildcard && wildcard.bound().isPresent()) {
        parts.add(wildcard.bound().get());
      }
    }
    return parts;
  }
}

package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.Box;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes {@code TBoxed}, the twin of a type with no element, in which each component is boxed. */
final class BoxedFamily {
  static final String SUFFIX = "Boxed";

  /** A constructor, and its record among the twins. */
  record Twin(Declaration.Constructor constructor, ClassName name) {}

  final List<Twin> twins = new ArrayList<>();
  private final Subject subject;
  private final Signatures types;
  private final ClassName family;

  BoxedFamily(Signatures types) {
    this.types = types;
    subject = types.plan.subject();
    family = Emitter.className(subject, SUFFIX);
    List<Declaration.Constructor> constructors = subject.declaration().constructors();
    if (isAlone()) {
      twins.add(new Twin(constructors.get(0), family));
      return;
    }
    Map<String, Integer> counts = new HashMap<>();
    for (Declaration.Constructor each : constructors) {
      counts.merge(each.name(), 1, Integer::sum);
    }
    Scope names = new Scope(taken(counts.keySet()));
    for (Declaration.Constructor each : constructors) {
      boolean shared = counts.getOrDefault(each.name(), 0) > 1;
      String suggestion = shared ? String.join("_", each.type().names()) : each.name();
      twins.add(new Twin(each, family.nestedClass(names.newName(suggestion))));
    }
  }

  private boolean isAlone() {
    List<Declaration.Constructor> constructors = subject.declaration().constructors();
    return constructors.size() == 1 && subject.declaration().isItself(constructors.get(0));
  }

  /**
   * The names that no twin may have. A class that is needed is written in full where a twin or
   * another class has its simple name, and nothing may hide what that starts with. A class in the
   * default package is always written in full.
   */
  private Set<String> taken(Set<String> constructors) {
    List<JavaType> written = new ArrayList<>();
    written.add(named(ClassName.get(Box.class)));
    for (Declaration.Constructor each : subject.declaration().constructors()) {
      written.addAll(each.arguments());
      each.parameters().forEach(parameter -> written.addAll(parameter.bounds()));
      for (Declaration.Component component : components(each)) {
        written.add(wrapped(component.type()));
      }
    }
    List<JavaType.Named> needed = JavaType.classesIn(written);
    Set<String> contested = new HashSet<>(constructors);
    Map<String, String> packages = new HashMap<>();
    for (JavaType.Named type : needed) {
      String earlier = packages.put(type.names().get(0), type.packageName());
      if (earlier != null && !earlier.equals(type.packageName())) {
        contested.add(type.names().get(0));
      }
    }
    Set<String> taken = new HashSet<>(Set.of(family.simpleName()));
    for (JavaType.Named type : needed) {
      if (type.packageName().isEmpty() || contested.contains(type.names().get(0))) {
        taken.add(type.firstWord());
      }
    }
    return taken;
  }

  /** The type, or its wrapper if it is primitive. */
  private JavaType wrapped(JavaType type) {
    if (type instanceof JavaType.Annotated annotated) {
      return new JavaType.Annotated(wrapped(annotated.type()), annotated.annotation());
    }
    return type instanceof JavaType.Primitive
        ? named((ClassName) types.names.of(type).box())
        : type;
  }

  private static JavaType named(ClassName type) {
    return new JavaType.Named(type.packageName(), type.simpleNames(), List.of(), Optional.empty());
  }

  /** The twin at the subject's parameters. */
  TypeName type() {
    return TypeNames.apply(family, withGrade(types.grade, types.parameters));
  }

  /**
   * The twin of an opaque constructor holds it in one box. That of an enum holds the constant,
   * which is a choice of constructor and so not boxed.
   */
  private static List<Declaration.Component> components(Declaration.Constructor constructor) {
    if (constructor.constants().isEmpty() && constructor.opaque().isEmpty()) {
      return constructor.components();
    }
    JavaType whole =
        constructor
            .type()
            .with(
                constructor.parameters().stream()
                    .<JavaType>map(each -> new JavaType.Variable(each.name()))
                    .toList());
    return List.of(
        new Declaration.Component(
            "value", TypeForm.Constant.PLAIN, whole, constructor.type(), false, false));
  }

  /** The top-level type, without its visibility. */
  TypeSpec.Builder emit() {
    if (isAlone()) {
      return record(twins.get(0));
    }
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(family)
            .addModifiers(Modifier.SEALED)
            .addTypeVariables(withGrade(types.grade, types.parameters))
            .addJavadoc(javadoc(subject.simpleName(), false));
    for (Twin twin : twins) {
      type.addType(record(twin).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build());
    }
    return type;
  }

  private static CodeBlock javadoc(String original, boolean opaque) {
    return Code.text(
        "A {@code " + original + (opaque ? "} in one box." : "} with each component boxed."));
  }

  private TypeSpec.Builder record(Twin twin) {
    Declaration.Constructor constructor = twin.constructor();
    TypeNames names = new TypeNames(subject, constructor.parameters());
    TypeVariableName grade = names.fresh("R");
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    for (Declaration.Component component : components(constructor)) {
      TypeName type = names.of(component.type());
      header.addParameter(
          constructor.constants().isPresent() ? type : Signatures.box(grade, type.box()),
          component.name());
    }
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(twin.name())
            .addTypeVariables(withGrade(grade, names.declared()))
            .recordConstructor(header.build())
            .addJavadoc(javadoc(constructor.name(), constructor.opaque().isPresent()));
    if (isAlone()) {
      return record;
    }
    if (constructor.arguments().size() < types.parameters.size()) {
      types.lints.add(Lint.RAW_TYPES);
      return record.addSuperinterface(family);
    }
    List<TypeName> arguments = names.all(constructor.arguments(), Map.of());
    return record.addSuperinterface(TypeNames.apply(family, withGrade(grade, arguments)));
  }

  private static <T> List<T> withGrade(T grade, List<? extends T> rest) {
    List<T> all = new ArrayList<>(rest);
    all.add(0, grade);
    return all;
  }
}

package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes {@code TBoxed}, the twin of a type with no element, in which each component is boxed. */
final class BoxedFamily {
  private final Subject subject;
  private final Signatures types;
  private final ClassName family;
  private final Map<Declaration.Constructor, ClassName> twins = new LinkedHashMap<>();

  BoxedFamily(Signatures types) {
    this.types = types;
    subject = types.plan.subject();
    family = Emitter.className(subject, "Boxed");
    List<Declaration.Constructor> constructors = subject.declaration().constructors();
    // A class in the default package cannot be qualified, so no twin may hide one that is needed.
    List<JavaType.Named> needed = new ArrayList<>();
    constructors.forEach(
        each -> components(each).forEach(component -> TypeNames.collect(component.type(), needed)));
    Scope names =
        new Scope(
            Stream.concat(
                    Stream.of(family.simpleName()),
                    needed.stream()
                        .filter(type -> type.packageName().isEmpty())
                        .map(type -> type.names().get(0)))
                .toList());
    Map<String, Long> counts =
        constructors.stream()
            .collect(Collectors.groupingBy(Declaration.Constructor::name, Collectors.counting()));
    for (Declaration.Constructor each : constructors) {
      String name =
          counts.getOrDefault(each.name(), 0L) > 1
              ? String.join("_", each.type().names())
              : each.name();
      twins.put(
          each,
          subject.declaration().isItself(each) ? family : family.nestedClass(names.newName(name)));
    }
  }

  Map<Declaration.Constructor, ClassName> twins() {
    return twins;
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
            "value", Form.Constant.PLAIN, whole, constructor.type(), false, false));
  }

  TypeSpec.Builder emit() {
    if (twins.containsValue(family)) {
      return twin(subject.declaration().constructors().get(0), family);
    }
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(family)
            .addModifiers(Modifier.SEALED)
            .addTypeVariables(withGrade(types.grade, types.parameters))
            .addJavadoc("A {@code $L} with each component boxed.\n", subject.simpleName());
    twins.forEach(
        (constructor, name) ->
            type.addType(
                twin(constructor, name).addModifiers(Modifier.PUBLIC, Modifier.STATIC).build()));
    return type;
  }

  private TypeSpec.Builder twin(Declaration.Constructor constructor, ClassName name) {
    TypeNames names = new TypeNames(subject, constructor.parameters());
    TypeVariableName grade = names.fresh("R");
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    for (Declaration.Component component : components(constructor)) {
      TypeName type = names.of(component.type());
      header.addParameter(
          constructor.constants().isPresent() ? type : Signatures.box(grade, type.box()),
          component.name());
    }
    TypeSpec.Builder twin =
        TypeSpec.recordBuilder(name)
            .addTypeVariables(withGrade(grade, names.declared()))
            .recordConstructor(header.build())
            .addJavadoc(
                constructor.opaque().isPresent()
                    ? "A {@code $L} in one box.\n"
                    : "A {@code $L} with each component boxed.\n",
                constructor.name());
    if (name.equals(family)) {
      return twin;
    }
    boolean raw = constructor.arguments().size() < types.parameters.size();
    if (raw) {
      types.lints.add(Lint.RAW_TYPES);
    }
    return twin.addSuperinterface(
        raw
            ? family
            : TypeNames.apply(
                family,
                BoxedFamily.<TypeName>withGrade(
                    grade, constructor.arguments().stream().map(names::of).toList())));
  }

  private static <T> List<T> withGrade(T grade, List<? extends T> rest) {
    return Stream.<T>concat(Stream.of(grade), rest.stream()).toList();
  }
}

package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
import dev.graded.runtime.Call;
import dev.graded.runtime.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes the one class that takes apart and rebuilds a subject and each type that it mentions. A
 * peer has its own such class, and is only referred to.
 */
final class LayoutEmitter {
  /** What its code may be warned of. */
  final Set<Lint> lints = EnumSet.noneOf(Lint.class);

  private final Plan plan;
  private final TypeNames names;
  private final FormEmitter code;

  private final List<Integer> resources = new ArrayList<>();
  private boolean anySum;

  private final Switch constructorOf =
      new Switch(
          MethodSpec.methodBuilder("constructorOf")
              .returns(int.class)
              .addParameter(int.class, "type")
              .addParameter(Object.class, "value"));
  private final Switch name = new Switch(method("name", String.class));
  private final Switch labels = new Switch(method("labels", String[].class));
  private final Switch forms =
      new Switch(
          method("forms", dev.graded.runtime.Form[].class)
              .addParameter(dev.graded.runtime.Form[].class, "arguments"));
  private final Switch open =
      new Switch(method("open", Object[].class).addParameter(Object.class, "value"));
  private final Switch build =
      new Switch(
          method("build", Object.class)
              .addParameter(Object.class, "value")
              .addParameter(Object[].class, "parts"));
  private final Switch invoke =
      new Switch(
          method("invoke", Object.class)
              .addParameter(Object.class, "value")
              .addParameter(Object[].class, "parts")
              .addException(Throwable.class));

  LayoutEmitter(Plan plan, TypeNames names, FormEmitter code) {
    this.plan = plan;
    this.names = names;
    this.code = code;
  }

  private static MethodSpec.Builder method(String name, Class<?> result) {
    return MethodSpec.methodBuilder(name).returns(result).addParameter(int.class, "constructor");
  }

  static ClassName className(Subject subject) {
    return Emitter.className(subject, Peer.LAYOUT);
  }

  TypeSpec.Builder emit() {
    Subject subject = plan.subject();
    CodeBlock root = code.instantiated(Instance.of(subject).form(), plan.elements());
    while (!code.pending.isEmpty()) {
      describe(code.pending.remove());
    }
    code.arrays.forEach(
        (erasure, number) ->
            build.add(
                number,
                "array",
                1,
                Code.statement(
                    "return $T.copyOf(parts, parts.length, $T.class)",
                    Arrays.class,
                    names.of(erasure))));
    ClassName self = className(subject);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(self)
            .addModifiers(Modifier.FINAL)
            .superclass(Layout.class)
            .addJavadoc(
                "Takes apart and rebuilds {@code $L} and the types that it mentions.\n",
                subject.simpleName())
            .addField(
                FieldSpec.builder(Layout.class, "INSTANCE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", self)
                    .build())
            .addMethod(
                MethodSpec.methodBuilder("root")
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PROTECTED)
                    .returns(dev.graded.runtime.Form.class)
                    .addStatement("return $L", root)
                    .build());
    type.addFields(code.listed.all()).addMethods(code.parts.values());
    if (code.listed.anyRaw()) {
      lints.addAll(List.of(Lint.RAW_TYPES, Lint.UNCHECKED));
    }
    if (anySum) {
      type.addMethods(constructorOf.methods());
    }
    Stream.of(name, labels, forms, open).forEach(each -> type.addMethods(each.methods()));
    if (!resources.isEmpty()) {
      type.addMethod(
          method("isResource", boolean.class)
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PROTECTED)
              .addStatement(
                  "return $L",
                  resources.stream()
                      .map(number -> CodeBlock.of("constructor == $L", number))
                      .collect(CodeBlock.joining("$W|| ")))
              .build());
    }
    if (!plan.elements().isEmpty()) {
      type.addMethods(build.methods()).addMethods(invoke.methods());
    }
    return type;
  }

  private void describe(String qualifiedName) {
    Declaration declaration = plan.subject().declaration(qualifiedName);
    int first = code.number(qualifiedName);
    int count = declaration.constructors().size();
    anySum |= count > 1;
    CodeBlock.Builder choice = CodeBlock.builder();
    for (int i = 0; i < count; i++) {
      Declaration.Constructor constructor = declaration.constructors().get(i);
      List<CodeBlock> inside = formsIn(declaration, constructor);
      if (!constructor.resources().isEmpty()) {
        resources.add(first + i);
      }
      forms.add(
          first + i,
          constructor.name(),
          2 * inside.size(),
          returnArray(dev.graded.runtime.Form.class, inside));
      if (declaration.function()) {
        describeFunction(first, constructor);
      } else if (constructor.opaque().isPresent()) {
        describeOpaque(first + i, constructor);
      } else {
        describeProduct(first + i, constructor);
      }
      if (i + 1 < count) {
        choice.addStatement(
            "if (value instanceof $T) return $L", TypeNames.raw(constructor.type()), first + i);
      }
    }
    if (!declaration.function()) {
      constructorOf.add(
          first,
          declaration.type().simpleName(),
          count,
          choice.addStatement("return $L", first + count - 1).build());
    }
  }

  private List<CodeBlock> formsIn(Declaration declaration, Declaration.Constructor constructor) {
    if (constructor.opaque().isPresent()) {
      TypeForm items = constructor.opaque().get().items();
      if (items instanceof TypeForm.Constant) {
        // The class may hold whatever its family is given.
        items =
            new TypeForm.Constant(
                IntStream.range(0, declaration.parameters().size())
                    .<TypeForm>mapToObj(TypeForm.Parameter::new)
                    .toList(),
                true);
      }
      CodeBlock whole = constructor.shown() ? code.form(items, true) : code.argument(items);
      return List.of(CodeBlock.of("whole($L)", whole));
    }
    List<CodeBlock> inside = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      CodeBlock form = code.form(component.form(), component.shown());
      inside.add(component.borrowed() ? CodeBlock.of("borrowed($L)", form) : form);
    }
    return inside;
  }

  private static List<CodeBlock> labelsOf(Declaration.Constructor constructor) {
    List<CodeBlock> labels = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      labels.add(CodeBlock.of("$S", (component.shown() ? "+" : "") + component.name()));
    }
    if (constructor.shown()
        && (constructor.constants().isPresent() || constructor.opaque().isPresent())) {
      labels.add(CodeBlock.of("$S", "+"));
    }
    return labels;
  }

  private void describeOpaque(int number, Declaration.Constructor constructor) {
    String title = constructor.name();
    name.add(number, title, 0, Code.statement("return $S", title));
    labels.add(number, title, 0, returnArray(String.class, labelsOf(constructor)));
    open.add(number, title, 1, returnArray(Object.class, List.of(Code.VALUE)));
    build.add(number, title, 1, Code.statement("return parts[0]"));
  }

  private void describeProduct(int number, Declaration.Constructor constructor) {
    ClassName type = TypeNames.raw(constructor.type());
    List<Declaration.Component> components = constructor.components();
    name.add(number, constructor.name(), 0, Code.statement("return $S", constructor.name()));
    labels.add(
        number,
        constructor.name(),
        components.size(),
        returnArray(String.class, labelsOf(constructor)));
    CodeBlock read =
        returnArray(Object.class, components.stream().map(each -> Code.read("it", each)).toList());
    open.add(
        number,
        constructor.name(),
        components.size(),
        components.isEmpty()
            ? read
            : Code.statement("$T it = ($T) value", type, type).toBuilder().add(read).build());
    if (!components.isEmpty()) {
      if (!constructor.parameters().isEmpty()) {
        lints.add(Lint.RAW_TYPES);
      }
      build.add(
          number,
          constructor.name(),
          components.size(),
          Code.statement("return new $T($L)", type, castParts(type, components)));
    }
  }

  private void describeFunction(int number, Declaration.Constructor method) {
    ClassName type = TypeNames.raw(method.type());
    List<Declaration.Component> parameters =
        method.components().subList(0, method.components().size() - 1);
    TypeName result = names.of(method.components().get(parameters.size()).erasure());
    boolean isVoid = result.equals(TypeName.VOID);
    CodeBlock call =
        CodeBlock.of("(($T) value).$L($L)", type, method.name(), castParts(type, parameters));
    invoke.add(
        number,
        type.simpleName(),
        parameters.size(),
        isVoid
            ? Code.statement("$L", call).toBuilder().addStatement("return null").build()
            : Code.statement("return $L", call));
    String arguments =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> "argument" + i)
            .collect(Collectors.joining(", "));
    CodeBlock cast = isVoid ? CodeBlock.of("") : cast(result);
    build.add(
        number,
        type.simpleName(),
        parameters.size(),
        Code.statement(
            "return ($T) ($L) -> $L(($T) parts[0]).call(new $T[] {$L})",
            type,
            arguments,
            cast,
            Call.class,
            Object.class,
            arguments));
  }

  /**
   * Casting to the exact erasures picks the canonical constructor among overloads. A part whose
   * class is hidden holds no element, so it is the same as in the old {@code value}, which needs no
   * cast.
   */
  private CodeBlock castParts(ClassName owner, List<Declaration.Component> components) {
    List<CodeBlock> parts = new ArrayList<>();
    for (Declaration.Component component : components) {
      // Only a type with elements has the methods in which these casts stand.
      if (!plan.elements().isEmpty() && component.type().isGeneric()) {
        lints.add(Lint.UNCHECKED);
      }
      parts.add(
          component.erasure() instanceof JavaType.Hidden
              ? CodeBlock.of("(($T) value).$L()", owner, component.name())
              : CodeBlock.of(
                  "$L$L", cast(names.of(component.erasure())), "parts[" + parts.size() + "]"));
    }
    return Code.list(parts);
  }

  private static CodeBlock cast(TypeName type) {
    return type.equals(ClassName.OBJECT) ? CodeBlock.of("") : CodeBlock.of("($T) ", type);
  }

  private static CodeBlock returnArray(Class<?> item, List<CodeBlock> items) {
    return Code.statement("return new $T[] {$L}", item, Code.list(items));
  }
}

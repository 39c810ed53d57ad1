package dev.graded.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.graded.Box;
import dev.graded.Combinator;
import dev.graded.processor.derive.Planner;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Lint;
import dev.graded.runtime.Pulling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes push and pull between a type with no element and its boxed twin. */
final class TupleOperations {
  /** One direction between a constructor and its twin. */
  private record Case(TypeName input, String name, CodeBlock result) {}

  private final Signatures types;
  private final BoxedFamily family;

  /** Indices and hidden parameters are beyond Java's types, so a type with any goes raw. */
  private final boolean typed;

  TupleOperations(Signatures types, BoxedFamily family) {
    this.types = types;
    this.family = family;
    boolean plain = types.parameters.isEmpty();
    for (BoxedFamily.Twin twin : family.twins) {
      plain &= twin.constructor().parameters().isEmpty();
    }
    this.typed = plain;
    if (!typed) {
      types.castsRaw();
    }
  }

  List<MethodSpec> push() {
    List<Case> cases = new ArrayList<>();
    for (BoxedFamily.Twin twin : family.twins) {
      cases.add(boxing(twin.constructor(), typeOf(twin)));
    }
    List<MethodSpec> methods =
        helpers("boxed", types.self, family.type(), types.gradeParameter(), cases);
    CodeBlock body =
        types.pushing(family.type(), start(Combinator.PUSH, family.type(), "boxed(value, grade)"));
    methods.add(0, types.push(family.type()).addCode(body).build());
    return methods;
  }

  List<MethodSpec> pull() {
    List<Case> cases = new ArrayList<>();
    for (BoxedFamily.Twin twin : family.twins) {
      cases.add(unboxing(twin.constructor(), typeOf(twin)));
    }
    List<MethodSpec> methods =
        helpers("unboxed", family.type(), types.self, Signatures.PULLING, cases);
    methods.add(
        0,
        types
            .pull("pull", List.of(types.grade), types.grade, family.type())
            .addStatement("$1T pulling = new $1T()", Pulling.class)
            .addStatement(
                "return pulling.<$1T, $2T>finish($Z$3L,$W() -> $3L)",
                types.grade,
                types.self,
                start(Combinator.PULL, types.self, "unboxed(value, pulling)"))
            .build());
    return methods;
  }

  private TypeName typeOf(BoxedFamily.Twin twin) {
    return TypeNames.apply(twin.name(), typed ? List.of(types.grade) : List.of());
  }

  private CodeBlock start(Combinator combinator, TypeName result, String call) {
    ClassName owner = Emitter.className(types.plan.subject(), Planner.title(combinator));
    return typed
        ? CodeBlock.of("$T.<$T>$L", owner, types.grade, call)
        : CodeBlock.of("($T) $L", result, call);
  }

  private Case boxing(Declaration.Constructor constructor, TypeName twin) {
    List<CodeBlock> parts = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      parts.add(
          CodeBlock.of(
              "$T.$L(grade, $L)",
              Box.class,
              Code.method(typed ? List.of(types.grade, contents(component)) : List.of(), "of"),
              Code.read("value", component)));
    }
    if (constructor.opaque().isPresent()) {
      parts.add(CodeBlock.of("$T.of(grade, value)", Box.class));
    } else if (constructor.constants().isPresent()) {
      parts.add(Code.VALUE);
    }
    return new Case(
        TypeNames.raw(constructor.type()), constructor.name(), Code.construct(twin, parts));
  }

  /** What the box of a component holds. */
  private TypeName contents(Declaration.Component component) {
    return types.names.of(component.type().substitute(Map.of())).box();
  }

  private Case unboxing(Declaration.Constructor constructor, TypeName twin) {
    if (constructor.opaque().isPresent()) {
      return new Case(twin, constructor.name(), CodeBlock.of("pulling.take(value.value())"));
    }
    if (constructor.constants().isPresent()) {
      return new Case(twin, constructor.name(), CodeBlock.of("value.value()"));
    }
    List<CodeBlock> parts = new ArrayList<>();
    for (Declaration.Component each : constructor.components()) {
      CodeBlock taken =
          CodeBlock.of(
              "pulling.$L($L)",
              Code.method(typed ? List.of(contents(each)) : List.of(), "take"),
              Code.read("value", each));
      // Casting to the exact erasures picks the canonical constructor among overloads.
      if (!typed || constructor.overloaded()) {
        types.lints.add(Lint.CAST);
        if (each.type().isGeneric()) {
          types.lints.add(Lint.UNCHECKED);
        }
        taken =
            CodeBlock.of("($T) ($T) $L", types.names.of(each.erasure()), ClassName.OBJECT, taken);
      }
      parts.add(taken);
    }
    return new Case(
        twin, constructor.name(), Code.construct(TypeNames.raw(constructor.type()), parts));
  }

  /** A sum has one method for each constructor, so that none grows too large. */
  private List<MethodSpec> helpers(
      String name, TypeName from, TypeName to, ParameterSpec context, List<Case> cases) {
    TypeName input = typed ? from : ClassName.OBJECT;
    TypeName result = typed ? to : ClassName.OBJECT;
    List<MethodSpec> methods = new ArrayList<>();
    MethodSpec.Builder choice = helper(name, input, result, context);
    Scope names = new Scope();
    for (Case each : cases) {
      CodeBlock body = Code.statement("return $L", each.result());
      // Java 17 allows no pattern that always matches.
      if (each.input().equals(input)) {
        choice.addCode(Code.when(CodeBlock.of("value != null"), body));
      } else {
        MethodSpec method =
            helper(names.newName(name + each.name()), each.input(), result, context)
                .addCode(body)
                .build();
        methods.add(method);
        choice.addStatement(
            "if (value instanceof $T it) return $N(it, $N)", each.input(), method, context);
      }
    }
    methods.add(0, choice.addStatement("return null").build());
    return methods;
  }

  private MethodSpec.Builder helper(
      String name, TypeName input, TypeName result, ParameterSpec context) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariable(types.grade)
        .returns(result)
        .addParameter(input, "value")
        .addParameter(context);
  }
}

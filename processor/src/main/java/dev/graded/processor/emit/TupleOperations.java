package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.generic;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;
import static dev.graded.processor.emit.Code.when;

import dev.graded.Box;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Lint;
import java.util.ArrayList;
import java.util.List;

/** Writes push and pull between a type with no element and its boxed twin. */
final class TupleOperations {
  private static final String OBJECT = Imports.name(Object.class);

  /** One direction between a constructor and its twin. */
  private record Case(String input, String name, String result) {}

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

  List<String> push() {
    List<Case> cases = new ArrayList<>();
    for (BoxedFamily.Twin twin : family.twins) {
      cases.add(boxing(twin.constructor(), typeOf(twin)));
    }
    List<String> methods =
        helpers("boxed", types.self, family.type(), types.gradeParameter(), cases);
    methods.add(
        0,
        types.push(family.type()).with(types.pushing(start(family.type(), "boxed(value, grade)"))));
    return methods;
  }

  List<String> pull() {
    List<Case> cases = new ArrayList<>();
    for (BoxedFamily.Twin twin : family.twins) {
      cases.add(unboxing(twin.constructor(), typeOf(twin)));
    }
    List<String> methods = helpers("unboxed", family.type(), types.self, Signatures.PULLING, cases);
    String pulling = Signatures.PULLING.type();
    String whole = start(types.self, "unboxed(value, pulling)");
    String body =
        statement(pulling + " pulling = new " + pulling + "()")
            + returning("pulling.finish(" + whole + ", () -> " + whole + ")");
    methods.add(
        0, types.pull("pull", List.of(types.grade), types.grade.name(), family.type()).with(body));
    return methods;
  }

  private String typeOf(BoxedFamily.Twin twin) {
    return generic(family.typeOf(twin), typed ? List.of(types.grade.name()) : List.of());
  }

  private String start(String result, String first) {
    return typed ? first : "(" + result + ") " + first;
  }

  private Case boxing(Declaration.Constructor constructor, String twin) {
    List<String> parts = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      parts.add(call(Box.class, "of", "grade, " + Recursion.read("value", component)));
    }
    if (constructor.opaque().isPresent()) {
      parts.add(call(Box.class, "of", "grade, value"));
    } else if (constructor.constants().isPresent()) {
      parts.add("value");
    }
    return new Case(
        TypeNames.raw(constructor.type()), constructor.name(), Code.construct(twin, parts));
  }

  private Case unboxing(Declaration.Constructor constructor, String twin) {
    if (constructor.opaque().isPresent()) {
      return new Case(twin, constructor.name(), "pulling.take(value.value())");
    }
    if (constructor.constants().isPresent()) {
      return new Case(twin, constructor.name(), "value.value()");
    }
    List<String> parts = new ArrayList<>();
    for (Declaration.Component each : constructor.components()) {
      String taken = "pulling.take(" + Recursion.read("value", each) + ")";
      // Casting to the exact erasures picks the canonical constructor among overloads.
      if (!typed || constructor.overloaded()) {
        types.lints.add(Lint.CAST);
        if (TypeNames.isGeneric(each.type())) {
          types.lints.add(Lint.UNCHECKED);
        }
        taken = "(" + types.names.of(each.erasure()) + ") (" + OBJECT + ") " + taken;
      }
      parts.add(taken);
    }
    return new Case(
        twin, constructor.name(), Code.construct(TypeNames.raw(constructor.type()), parts));
  }

  /** A sum has one method for each constructor, so that none grows too large. */
  private List<String> helpers(
      String name, String from, String to, Parameter context, List<Case> cases) {
    String input = typed ? from : OBJECT;
    String result = typed ? to : OBJECT;
    List<String> methods = new ArrayList<>();
    StringBuilder choice = new StringBuilder();
    Scope names = new Scope();
    for (Case each : cases) {
      // Java 17 allows no pattern that always matches.
      if (each.input().equals(input)) {
        choice.append(when("value != null", returning(each.result())));
      } else {
        String method = names.newName(name + each.name());
        methods.add(helper(method, each.input(), result, context).with(returning(each.result())));
        choice.append(
            statement(
                "if (value instanceof "
                    + each.input()
                    + " it) return "
                    + method
                    + "(it, "
                    + context.name()
                    + ")"));
      }
    }
    methods.add(0, helper(name, input, result, context).with(choice + returning("null")));
    return methods;
  }

  private Method helper(String name, String input, String result, Parameter context) {
    return new Method("private static", result, name)
        .variables(List.of(types.grade))
        .parameters(List.of(new Parameter(input, "value"), context));
  }
}

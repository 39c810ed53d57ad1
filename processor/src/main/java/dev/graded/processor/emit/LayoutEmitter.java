package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.call;
import static dev.graded.processor.emit.Code.list;
import static dev.graded.processor.emit.Code.returning;
import static dev.graded.processor.emit.Code.statement;

import dev.graded.processor.derive.Instance;
import dev.graded.processor.derive.Peer;
import dev.graded.processor.derive.Plan;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import dev.graded.runtime.Call;
import dev.graded.runtime.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes the one class that takes apart and rebuilds a subject and each type that it mentions. A
 * peer has its own such class, and is only referred to.
 */
final class LayoutEmitter {
  static final String FORM = Imports.name(dev.graded.runtime.Form.class);

  private static final String OBJECT = Imports.name(Object.class);
  private static final String STRING = Imports.name(String.class);
  private static final Parameter CONSTRUCTOR = new Parameter("int", "constructor");
  private static final Parameter VALUE = new Parameter(OBJECT, "value");
  private static final Parameter PARTS = new Parameter(OBJECT + "[]", "parts");

  private final Plan plan;
  private final TypeNames names;
  private final FormEmitter code;
  private final Set<Lint> lints = EnumSet.noneOf(Lint.class);

  /** The test for each constructor that is a resource. */
  private final List<String> resources = new ArrayList<>();

  private boolean anySum;

  private final Switch constructorOf =
      new Switch("int", "constructorOf", List.of(new Parameter("int", "type"), VALUE));
  private final Switch name = new Switch(STRING, "name", List.of(CONSTRUCTOR));
  private final Switch labels = new Switch(STRING + "[]", Peer.LABELS, List.of(CONSTRUCTOR));
  private final Switch forms =
      new Switch(
          FORM + "[]", "forms", List.of(CONSTRUCTOR, new Parameter(FORM + "[]", "arguments")));
  private final Switch open = new Switch(OBJECT + "[]", "open", List.of(CONSTRUCTOR, VALUE));
  private final Switch build = new Switch(OBJECT, "build", List.of(CONSTRUCTOR, PARTS));
  private final Switch invoke =
      new Switch(
          OBJECT, "invoke", List.of(CONSTRUCTOR, VALUE, PARTS), Imports.name(Throwable.class));

  LayoutEmitter(Plan plan, TypeNames names, FormEmitter code) {
    this.plan = plan;
    this.names = names;
    this.code = code;
  }

  /** The expression that gives the subject's layout. */
  static String instance(Subject subject) {
    return Emitter.className(subject, Peer.LAYOUT) + ".INSTANCE";
  }

  Printer.Source emit() {
    Subject subject = plan.subject();
    String root = code.instantiated(Instance.of(subject).form(), plan.elements());
    while (!code.pending.isEmpty()) {
      describe(code.pending.remove());
    }
    for (Map.Entry<JavaType, Integer> array : code.arrays.entrySet()) {
      String arguments = "parts, parts.length, " + names.of(array.getKey()) + ".class";
      build.add(array.getValue(), "array", 1, returning(call(Arrays.class, "copyOf", arguments)));
    }
    String self = subject.prefix() + Peer.LAYOUT;
    String layout = Imports.name(Layout.class);
    List<String> members = new ArrayList<>();
    members.add(statement("static final " + layout + " INSTANCE = new " + self + "()"));
    members.add(Method.overriding(FORM, "root").with(returning(root)));
    members.addAll(code.partMethods);
    if (anySum) {
      members.addAll(constructorOf.methods());
    }
    for (Switch each : List.of(name, labels, forms, open)) {
      members.addAll(each.methods());
    }
    if (!resources.isEmpty()) {
      members.add(
          Method.overriding("boolean", "isResource")
              .parameters(List.of(CONSTRUCTOR))
              .with(returning(String.join(Lines.BREAK + "|| ", resources))));
    }
    if (!plan.elements().isEmpty()) {
      members.addAll(build.methods());
      members.addAll(invoke.methods());
    }
    return new Printer.Source(
        self,
        "Takes apart and rebuilds {@code "
            + subject.simpleName()
            + "} and the types that it mentions.",
        block("final class " + self + " extends " + layout, Code.members(members)),
        lints);
  }

  private void describe(String qualifiedName) {
    Declaration declaration = plan.subject().declaration(qualifiedName);
    int first = code.number(qualifiedName);
    int count = declaration.constructors().size();
    anySum |= count > 1;
    StringBuilder choice = new StringBuilder();
    for (int i = 0; i < count; i++) {
      Declaration.Constructor constructor = declaration.constructors().get(i);
      int number = first + i;
      List<String> inside = formsIn(constructor);
      if (!constructor.resources().isEmpty()) {
        resources.add("constructor == " + number);
      }
      forms.add(number, constructor.name(), 2 * inside.size(), returnArray(FORM, inside));
      if (declaration.function()) {
        describeFunction(first, constructor);
      } else if (constructor.opaque().isPresent()) {
        describeOpaque(number, constructor.name());
      } else {
        describeProduct(number, constructor);
      }
      if (i + 1 < count) {
        choice.append(
            statement(
                "if (value instanceof "
                    + TypeNames.raw(constructor.type())
                    + ") return "
                    + number));
      }
    }
    if (!declaration.function()) {
      String last = returning(Integer.toString(first + count - 1));
      constructorOf.add(first, declaration.type().simpleName(), count, choice + last);
    }
  }

  private List<String> formsIn(Declaration.Constructor constructor) {
    if (constructor.opaque().isPresent()) {
      return List.of("whole(" + code.form(constructor.opaque().get().items(), false) + ")");
    }
    List<String> inside = new ArrayList<>();
    for (Declaration.Component component : constructor.components()) {
      String form = code.form(component.form(), component.shown());
      inside.add(component.borrowed() ? "borrowed(" + form + ")" : form);
    }
    return inside;
  }

  private void describeOpaque(int number, String title) {
    name.add(number, title, 0, returning(Code.quoted(title)));
    labels.add(number, title, 0, returnArray(STRING, List.of()));
    open.add(number, title, 1, returnArray(OBJECT, List.of("value")));
    build.add(number, title, 1, returning("parts[0]"));
  }

  private void describeProduct(int number, Declaration.Constructor constructor) {
    String type = TypeNames.raw(constructor.type());
    String title = constructor.name();
    List<Declaration.Component> components = constructor.components();
    List<String> texts = new ArrayList<>();
    List<String> reads = new ArrayList<>();
    for (Declaration.Component component : components) {
      texts.add(Code.quoted((component.shown() ? "+" : "") + component.name()));
      reads.add(Recursion.read("it", component));
    }
    name.add(number, title, 0, returning(Code.quoted(title)));
    labels.add(number, title, texts.size(), returnArray(STRING, texts));
    String cast = reads.isEmpty() ? "" : statement(type + " it = (" + type + ") value");
    open.add(number, title, reads.size(), cast + returnArray(OBJECT, reads));
    if (!components.isEmpty()) {
      if (!constructor.parameters().isEmpty()) {
        lints.add(Lint.RAW_TYPES);
      }
      build.add(
          number,
          title,
          components.size(),
          returning("new " + type + "(" + castParts(components) + ")"));
    }
  }

  private void describeFunction(int number, Declaration.Constructor method) {
    String type = TypeNames.raw(method.type());
    String title = method.type().simpleName();
    List<Declaration.Component> parameters =
        method.components().subList(0, method.components().size() - 1);
    String result = names.of(method.components().get(parameters.size()).erasure());
    boolean isVoid = result.equals("void");
    String applied = "((" + type + ") value)." + method.name() + "(" + castParts(parameters) + ")";
    invoke.add(
        number,
        title,
        parameters.size(),
        isVoid ? statement(applied) + returning("null") : returning(applied));
    String arguments =
        IntStream.range(0, parameters.size())
            .mapToObj(i -> "argument" + i)
            .collect(Collectors.joining(", "));
    String body =
        (isVoid ? "" : cast(result))
            + "(("
            + Imports.name(Call.class)
            + ") parts[0]).call(new "
            + OBJECT
            + "[] {"
            + arguments
            + "})";
    build.add(
        number,
        title,
        parameters.size(),
        returning("(" + type + ") (" + arguments + ") -> " + body));
  }

  /** Casting to the exact erasures picks the canonical constructor among overloads. */
  private String castParts(List<Declaration.Component> components) {
    List<String> parts = new ArrayList<>();
    for (Declaration.Component component : components) {
      // Only a type with elements has the methods in which these casts stand.
      if (!plan.elements().isEmpty() && TypeNames.isGeneric(component.type())) {
        lints.add(Lint.UNCHECKED);
      }
      parts.add(cast(names.of(component.erasure())) + "parts[" + parts.size() + "]");
    }
    return list(parts);
  }

  private static String cast(String type) {
    return type.equals(OBJECT) ? "" : "(" + type + ") ";
  }

  private static String returnArray(String item, List<String> items) {
    return returning("new " + item + "[] {" + list(items) + "}");
  }
}

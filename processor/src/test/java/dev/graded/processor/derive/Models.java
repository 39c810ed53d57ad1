package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the model of a type by hand, so that a derivation is tested with no compiler. */
final class Models {
  static final Form A = new Form.Parameter(0);
  static final Form B = new Form.Parameter(1);
  static final Form UNIT = new Form.Unit();
  static final Form TEXT = Form.Constant.PLAIN;
  static final Form WRITER = closeable("IOException", "Exception");
  static final Form TICKET = new Form.Resource("Ticket", false, false, List.of(), List.of());

  private static final String BORROWED = "@Borrowed";

  private Models() {}

  /** The plan for the first declaration, which lists no combinator and closes nothing. */
  static Plan plan(Declaration... declarations) {
    return plan(Optional.empty(), false, declarations);
  }

  static Plan plan(Optional<Set<Combinator>> listed, boolean closes, Declaration... declarations) {
    List<Form> unbounded = Collections.nCopies(declarations[0].parameters().size(), TEXT);
    return plan(
        new Subject.Options("F", listed, closes, false),
        new Subject.Duties(false, Optional.empty(), unbounded),
        declarations);
  }

  static Plan plan(Subject.Options options, Subject.Duties duties, Declaration... declarations) {
    Map<String, Declaration> byName = new LinkedHashMap<>();
    Stream.of(declarations).forEach(each -> byName.put(each.type().simpleName(), each));
    String root = declarations[0].type().simpleName();
    return Planner.plan(
        new Subject(root, byName, "", true, false, options, duties, List.of(), Set.of(), Set.of()));
  }

  /** A record with the type parameters A, B and so on, and the components c0, c1 and so on. */
  static Declaration record(String name, int arity, Form... components) {
    return sum(name, arity, constructor(components));
  }

  static Declaration sum(String name, int arity, Declaration.Constructor... constructors) {
    return new Declaration(
        named(name),
        IntStream.range(0, arity)
            .mapToObj(i -> new Declaration.TypeParameter(Character.toString('A' + i), List.of()))
            .toList(),
        Map.of(),
        List.of(constructors),
        Declaration.Kind.DATA);
  }

  /** {@code Fn<A, B>}, from A to B. */
  static Declaration function() {
    Declaration plain = record("Fn", 2, A, B);
    return new Declaration(
        plain.type(),
        plain.parameters(),
        Map.of(),
        plain.constructors(),
        Declaration.Kind.FUNCTION);
  }

  static Declaration pinning(int position, Declaration plain) {
    return new Declaration(
        plain.type(),
        plain.parameters(),
        Map.of(position, Declaration.Pin.STATED),
        plain.constructors(),
        plain.kind());
  }

  static Declaration.Constructor constructor(Form... forms) {
    List<Declaration.Component> components = new ArrayList<>();
    for (Form form : forms) {
      boolean borrowed = form instanceof Form.Mention m && m.declaration().equals(BORROWED);
      components.add(
          new Declaration.Component(
              "c" + components.size(),
              borrowed ? form.parts().get(0) : form,
              named("T"),
              named("T"),
              borrowed,
              false));
    }
    return constructor(components, Optional.empty(), Optional.empty(), List.of());
  }

  static Declaration.Constructor enumOf(int constants) {
    return constructor(List.of(), Optional.of(constants), Optional.empty(), List.of());
  }

  /** A class, which may be a container of {@code items} and has one field. */
  static Declaration.Constructor classOf(Form items, Form field) {
    Declaration.Opaque opaque = new Declaration.Opaque(items, List.of(field));
    return constructor(List.of(), Optional.empty(), Optional.of(opaque), List.of());
  }

  /** The same constructor, as a {@link #WRITER}. */
  static Declaration.Constructor closeable(Declaration.Constructor plain) {
    return constructor(
        plain.components(), plain.constants(), plain.opaque(), List.of((Form.Resource) WRITER));
  }

  private static Declaration.Constructor constructor(
      List<Declaration.Component> components,
      Optional<Integer> constants,
      Optional<Declaration.Opaque> opaque,
      List<Form.Resource> resources) {
    return new Declaration.Constructor(
        "C",
        named("C"),
        List.of(),
        List.of(),
        components,
        constants,
        false,
        false,
        opaque,
        resources);
  }

  /** Marks a component for {@link #constructor}. */
  static Form borrowed(Form form) {
    return use(BORROWED, form);
  }

  static Form use(String declaration, Form... arguments) {
    return new Form.Mention(declaration, List.of(arguments));
  }

  static Form in(Form.Container.Kind kind, Form item) {
    return new Form.Container(kind, item, UNIT, named("T"));
  }

  /** A class that cannot be opened, with {@code part} inside it. */
  static Form opaque(Form part) {
    return new Form.Constant(List.of(part), true);
  }

  static Form box(String grade, Form contents) {
    return new Form.Boxed(
        "Box of grade " + grade, !grade.equals("Many"), grade.equals("Once"), TEXT, contents);
  }

  /** A resource whose close throws {@code exception}, which has the given superclasses. */
  static Form closeable(String exception, String... supertypes) {
    Form.Failure failure =
        new Form.Failure(
            named(exception), Stream.of(supertypes).<JavaType>map(Models::named).toList());
    return new Form.Resource("Writer", true, false, List.of(failure), List.of());
  }

  static JavaType.Named named(String name) {
    return new JavaType.Named("", List.of(name), List.of(), Optional.empty());
  }
}

package dev.graded.processor.derive;

import dev.graded.Combinator;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Subject;
import dev.graded.processor.model.TypeForm;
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
  static final TypeForm A = new TypeForm.Parameter(0);
  static final TypeForm B = new TypeForm.Parameter(1);
  static final TypeForm UNIT = new TypeForm.Unit();
  static final TypeForm TEXT = TypeForm.Constant.PLAIN;
  static final TypeForm WRITER = closeable("IOException", "Exception");
  static final TypeForm TICKET =
      new TypeForm.Resource("Ticket", false, false, List.of(), List.of());

  private static final String BORROWED = "@Borrowed";

  private Models() {}

  /** The plan for the first declaration, which lists no combinator and closes nothing. */
  static Plan plan(Declaration... declarations) {
    return plan(Optional.empty(), false, declarations);
  }

  static Plan plan(Optional<Set<Combinator>> listed, boolean closes, Declaration... declarations) {
    List<TypeForm> unbounded = Collections.nCopies(declarations[0].parameters().size(), TEXT);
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
  static Declaration record(String name, int arity, TypeForm... components) {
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

  static Declaration.Constructor constructor(TypeForm... forms) {
    List<Declaration.Component> components = new ArrayList<>();
    for (TypeForm form : forms) {
      boolean borrowed = form instanceof TypeForm.Mention m && m.declaration().equals(BORROWED);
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
  static Declaration.Constructor classOf(TypeForm items, TypeForm field) {
    Declaration.Opaque opaque = new Declaration.Opaque(items, List.of(field));
    return constructor(List.of(), Optional.empty(), Optional.of(opaque), List.of());
  }

  /** The same constructor, as a {@link #WRITER}. */
  static Declaration.Constructor closeable(Declaration.Constructor plain) {
    return constructor(
        plain.components(), plain.constants(), plain.opaque(), List.of((TypeForm.Resource) WRITER));
  }

  private static Declaration.Constructor constructor(
      List<Declaration.Component> components,
      Optional<Integer> constants,
      Optional<Declaration.Opaque> opaque,
      List<TypeForm.Resource> resources) {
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
  static TypeForm borrowed(TypeForm form) {
    return use(BORROWED, form);
  }

  static TypeForm use(String declaration, TypeForm... arguments) {
    return new TypeForm.Mention(declaration, List.of(arguments));
  }

  static TypeForm in(TypeForm.Container.Kind kind, TypeForm item) {
    return new TypeForm.Container(kind, item, UNIT, named("T"));
  }

  /** A class that cannot be opened, with {@code part} inside it. */
  static TypeForm opaque(TypeForm part) {
    return new TypeForm.Constant(List.of(part), true);
  }

  static TypeForm box(String grade, TypeForm contents) {
    return new TypeForm.Boxed(
        "Box of grade " + grade, !grade.equals("Many"), grade.equals("Once"), TEXT, contents);
  }

  /** A resource whose close throws {@code exception}, which has the given superclasses. */
  static TypeForm closeable(String exception, String... supertypes) {
    TypeForm.Failure failure =
        new TypeForm.Failure(
            named(exception), Stream.of(supertypes).<JavaType>map(Models::named).toList());
    return new TypeForm.Resource("Writer", true, false, List.of(failure), List.of());
  }

  static JavaType.Named named(String name) {
    return new JavaType.Named("", List.of(name), List.of(), Optional.empty());
  }
}

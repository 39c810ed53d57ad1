package dev.graded.processor.emit;

import static dev.graded.processor.emit.Code.block;
import static dev.graded.processor.emit.Code.generic;
import static java.util.Objects.requireNonNull;

import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.Form;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Lint;
import dev.graded.processor.model.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes {@code TBoxed}, the twin of a type with no element, in which each component is boxed. */
final class BoxedFamily {
  /** A constructor, and the simple name of its record among the twins. */
  record Twin(Declaration.Constructor constructor, String name) {}

  private static final Map<String, Class<?>> WRAPPERS =
      Map.of(
          "boolean",
          Boolean.class,
          "byte",
          Byte.class,
          "short",
          Short.class,
          "int",
          Integer.class,
          "long",
          Long.class,
          "char",
          Character.class,
          "float",
          Float.class,
          "double",
          Double.class);

  final String name;
  final List<Twin> twins = new ArrayList<>();

  private final Subject subject;
  private final Signatures types;
  private final String family;

  BoxedFamily(Signatures types) {
    this.types = types;
    subject = types.plan.subject();
    name = subject.prefix() + "Boxed";
    family = Imports.name(subject.packageName(), name);
    List<Declaration.Constructor> constructors = subject.declaration().constructors();
    List<JavaType> needed = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Declaration.Constructor each : constructors) {
      counts.put(each.name(), counts.getOrDefault(each.name(), 0) + 1);
      for (Declaration.Component component : components(each)) {
        needed.add(component.type());
      }
    }
    // A class in the default package cannot be qualified, so no twin may hide one that is needed.
    Set<String> taken = new HashSet<>(Set.of(name));
    for (JavaType.Named type : TypeNames.classesIn(needed)) {
      if (type.packageName().isEmpty()) {
        taken.add(type.names().get(0));
      }
    }
    Scope names = new Scope(taken);
    for (Declaration.Constructor each : constructors) {
      boolean shared = counts.getOrDefault(each.name(), 0) > 1;
      String suggestion = shared ? String.join("_", each.type().names()) : each.name();
      twins.add(new Twin(each, isAlone(each) ? name : names.newName(suggestion)));
    }
  }

  private boolean isAlone(Declaration.Constructor constructor) {
    return subject.declaration().isItself(constructor);
  }

  /** The raw type of one record. */
  String typeOf(Twin twin) {
    return isAlone(twin.constructor()) ? family : family + "." + twin.name();
  }

  /** The twin at the subject's parameters. */
  String type() {
    return generic(family, Variable.names(withGrade(types.grade, types.parameters)));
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

  String javadoc() {
    return javadoc(subject.simpleName(), false);
  }

  private static String javadoc(String original, boolean opaque) {
    return "A {@code " + original + (opaque ? "} in one box." : "} with each component boxed.");
  }

  /** The top-level type, without its visibility. */
  String declaration() {
    List<String> records = new ArrayList<>();
    for (Twin twin : twins) {
      Declaration.Constructor constructor = twin.constructor();
      if (isAlone(constructor)) {
        return record(twin);
      }
      records.add(
          Code.javadoc(javadoc(constructor.name(), constructor.opaque().isPresent()))
              + record(twin));
    }
    String variables = Variable.declare(withGrade(types.grade, types.parameters));
    return block("sealed interface " + name + variables, Code.members(records));
  }

  private String record(Twin twin) {
    Declaration.Constructor constructor = twin.constructor();
    TypeNames names = new TypeNames(subject, constructor.parameters());
    Variable grade = names.fresh("R");
    List<Parameter> header = new ArrayList<>();
    for (Declaration.Component component : components(constructor)) {
      String type = names.of(wrapped(component.type()));
      header.add(
          new Parameter(
              constructor.constants().isPresent() ? type : Signatures.box(grade.name(), type),
              component.name()));
    }
    String rest =
        Variable.declare(withGrade(grade, names.declared()))
            + "("
            + Parameter.declare(header)
            + ")";
    if (isAlone(constructor)) {
      return "record " + name + rest + " {}\n";
    }
    boolean raw = constructor.arguments().size() < types.parameters.size();
    if (raw) {
      types.lints.add(Lint.RAW_TYPES);
    }
    String parent =
        raw
            ? family
            : generic(
                family, withGrade(grade.name(), names.all(constructor.arguments(), Map.of())));
    return "record "
        + Imports.declaring(twin.name())
        + rest
        + Lines.BREAK
        + "implements "
        + parent
        + " {}\n";
  }

  /** The type, or its wrapper if it is primitive. */
  private static JavaType wrapped(JavaType type) {
    if (type instanceof JavaType.Annotated annotated) {
      return new JavaType.Annotated(wrapped(annotated.type()), annotated.annotation());
    }
    if (type instanceof JavaType.Primitive primitive) {
      String wrapper = requireNonNull(WRAPPERS.get(primitive.keyword())).getSimpleName();
      return new JavaType.Named("java.lang", List.of(wrapper), List.of(), Optional.empty());
    }
    return type;
  }

  private static <T> List<T> withGrade(T grade, List<T> rest) {
    List<T> all = new ArrayList<>(rest);
    all.add(0, grade);
    return all;
  }
}

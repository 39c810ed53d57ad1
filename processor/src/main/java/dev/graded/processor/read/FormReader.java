package dev.graded.processor.read;

import dev.graded.Box;
import dev.graded.Unit;
import dev.graded.grade.Dynamic;
import dev.graded.grade.Grade;
import dev.graded.processor.model.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Reads the form of a component's type, and notes each declaration that it mentions. */
final class FormReader {
  private static final Map<String, Form.Container.Kind> CONTAINERS =
      Map.of(
          "java.util.List",
          Form.Container.Kind.LIST,
          "java.util.Set",
          Form.Container.Kind.SET,
          "java.util.Collection",
          Form.Container.Kind.COLLECTION,
          "java.util.Map",
          Form.Container.Kind.VALUES,
          "java.util.Optional",
          Form.Container.Kind.OPTIONAL);
  private static final Form PLAIN = new Form.Constant(List.of(), false);

  private final TypeReader reader;
  private final Families families;
  private final Resources resources;
  private final Consumer<TypeElement> mentioned;
  private final Map<Element, Integer> positions;

  /** {@code positions} says which parameter of the declaration each type variable stands for. */
  FormReader(TypeReader reader, Consumer<TypeElement> mentioned, Map<Element, Integer> positions) {
    this.reader = reader;
    this.families = new Families(reader);
    this.resources = new Resources(reader);
    this.mentioned = mentioned;
    this.positions = positions;
  }

  Form read(TypeMirror type) {
    TypeReader.requirePresent(type);
    return switch (type.getKind()) {
      case VOID -> new Form.Unit();
      case TYPEVAR -> variable((TypeVariable) type);
      case WILDCARD -> wildcard((WildcardType) type);
      case ARRAY -> array((ArrayType) type);
      case DECLARED -> declared((DeclaredType) type);
      default -> PLAIN;
    };
  }

  /** The form of a component that is marked {@code @Linear}. */
  Form linear(TypeMirror type) {
    Form form = read(type);
    return form instanceof Form.Constant || form instanceof Form.Mention
        ? resources.read(type, form.parts())
        : form;
  }

  private Form variable(TypeVariable type) {
    Integer position = positions.get(type.asElement());
    if (resources.isResource(type)) {
      return resources.read(type, List.of());
    }
    return position == null ? PLAIN : new Form.Parameter(position);
  }

  private Form wildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return read(type.getExtendsBound());
    }
    return type.getSuperBound() == null
        ? PLAIN
        : new Form.Constant(List.of(read(type.getSuperBound())), false);
  }

  private Form array(ArrayType type) {
    TypeMirror item = type.getComponentType();
    if (item.getKind().isPrimitive()) {
      return PLAIN;
    }
    Form form = read(item);
    // An A[] is really an array of some class, and could not hold boxes.
    return form instanceof Form.Parameter
        ? new Form.Constant(List.of(form), true)
        : new Form.Container(
            Form.Container.Kind.ARRAY, form, new Form.Unit(), reader.erasure(type));
  }

  private Form declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    String name = Annotations.nameOf(type);
    if (name.equals(Unit.class.getName())) {
      return new Form.Unit();
    }
    List<Form> arguments = new ArrayList<>();
    type.getTypeArguments().forEach(argument -> arguments.add(read(argument)));
    boolean raw = arguments.size() < element.getTypeParameters().size();
    if (raw) {
      element.getTypeParameters().forEach(parameter -> arguments.add(PLAIN));
    }
    if (name.equals(Box.class.getName())) {
      return box(type, arguments);
    }
    Form.Container.Kind kind = CONTAINERS.get(name);
    if (kind != null) {
      Form key =
          kind == Form.Container.Kind.VALUES
              ? new Form.Constant(List.of(arguments.get(0)), true)
              : new Form.Unit();
      return new Form.Container(
          kind, arguments.get(arguments.size() - 1), key, reader.erasure(type));
    }
    if (resources.isResource(type)) {
      return resources.read(type, arguments);
    }
    if (!arguments.isEmpty() && families.functionMethod(element).isPresent()) {
      mentioned.accept(element);
      return new Form.Mention(
          name,
          raw ? arguments : type.getTypeArguments().stream().map(this::functionArgument).toList());
    }
    if ((element.getKind() == ElementKind.RECORD || Families.isSealedInterface(element))
        && opens(element)) {
      mentioned.accept(element);
      return new Form.Mention(name, arguments);
    }
    if (type.getEnclosingType().getKind() == TypeKind.DECLARED) {
      arguments.add(new Form.Constant(List.of(read(type.getEnclosingType())), false));
    }
    addHiddenResources(element, arguments);
    return new Form.Constant(arguments, !name.equals("java.lang.Class"));
  }

  private Form functionArgument(TypeMirror type) {
    return read(
        type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getSuperBound() != null
            ? ((WildcardType) type).getSuperBound()
            : type);
  }

  private Form box(DeclaredType type, List<Form> arguments) {
    Optional<? extends TypeMirror> gradeType = type.getTypeArguments().stream().findFirst();
    Optional<Grade<Dynamic>> grade = gradeType.flatMap(GradeTypes::valueOf);
    String name =
        "Box"
            + gradeType
                .map(reader.types()::asElement)
                .map(each -> " of grade " + each.getSimpleName())
                .orElse("");
    return new Form.Boxed(
        name,
        grade.map(known -> !known.isReusable()).orElse(true),
        grade.map(known -> !known.allowsUses(0)).orElse(false),
        new Form.Constant(List.of(arguments.get(0)), false),
        arguments.get(1));
  }

  private boolean opens(TypeElement family) {
    try {
      return families.constructors(family).stream()
          .noneMatch(constructor -> resources.isResource(constructor.asType()));
    } catch (Unreadable closed) {
      if (closed.canWait()) {
        throw closed;
      }
      return false;
    }
  }

  /** Keeps a resource inside a family that cannot be opened from being skipped in silence. */
  private void addHiddenResources(TypeElement element, List<Form> parts) {
    Stream.concat(
            element.getPermittedSubclasses().stream(),
            Families.components(element).stream().map(Element::asType))
        .filter(resources::isResource)
        .forEach(type -> parts.add(resources.read(type, List.of())));
  }
}

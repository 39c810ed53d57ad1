package dev.graded.processor.read;

import static dev.graded.processor.model.TypeForm.Constant.PLAIN;

import dev.graded.Box;
import dev.graded.Linear;
import dev.graded.Unit;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Reads the form of a component's type, and notes each declaration that it mentions. */
final class FormReader {
  private static final Map<String, TypeForm.Container.Kind> CONTAINERS =
      Map.of(
          "java.util.List",
          TypeForm.Container.Kind.LIST,
          "java.util.Set",
          TypeForm.Container.Kind.SET,
          "java.util.Collection",
          TypeForm.Container.Kind.COLLECTION,
          "java.util.Map",
          TypeForm.Container.Kind.VALUES,
          "java.util.Optional",
          TypeForm.Container.Kind.OPTIONAL);

  private final TypeReader reader;
  private final Families families;
  private final Resources resources;
  private final Mentions mentioned;
  private final Map<Element, Integer> positions;

  /** The variables and classes whose bounds and supertypes are being read, as these may recur. */
  private final Set<Element> underWay = new HashSet<>();

  /** {@code positions} says which parameter of the declaration each type variable stands for. */
  FormReader(Families families, Mentions mentioned, Map<Element, Integer> positions) {
    this.reader = families.reader();
    this.families = families;
    this.resources = new Resources(reader);
    this.mentioned = mentioned;
    this.positions = positions;
  }

  TypeForm read(TypeMirror type) {
    Mirrors.requirePresent(type);
    return switch (type.getKind()) {
      case VOID -> new TypeForm.Unit();
      case TYPEVAR -> variable((TypeVariable) type);
      case WILDCARD -> wildcard((WildcardType) type);
      case ARRAY -> array((ArrayType) type);
      case DECLARED -> declared((DeclaredType) type);
      default -> PLAIN;
    };
  }

  /** The form of a component or a field, which may be marked {@code @Linear}. */
  TypeForm read(Field field) {
    TypeForm form = read(field.type());
    boolean bare =
        form instanceof TypeForm.Constant
            || form instanceof TypeForm.Shown
            || form instanceof TypeForm.Mention
            || (form instanceof TypeForm.Unopened && field.type().getKind() != TypeKind.TYPEVAR);
    return bare && field.has(Linear.class) ? resources.read(field.type(), form.parts()) : form;
  }

  /** What a value of {@code parameter} is known to be, whatever the argument for it is. */
  TypeForm bound(TypeParameterElement parameter) {
    if (parameter.getBounds().stream().allMatch(Mirrors::isObject) || !underWay.add(parameter)) {
      return PLAIN;
    }
    // The bound may be read from another declaration, whose variables have no position here.
    FormReader unplaced = new FormReader(families, mentioned, Map.of());
    unplaced.underWay.addAll(underWay);
    underWay.remove(parameter);
    List<TypeForm> bounds = parameter.getBounds().stream().map(unplaced::read).toList();
    TypeForm inside =
        bounds.stream()
            .filter(each -> !(each instanceof TypeForm.Constant))
            .findFirst()
            .orElse(new TypeForm.Constant(bounds, true));
    return new TypeForm.Unopened(List.of(), inside);
  }

  /** {@code type} as a collection or a map, if it is one. */
  Optional<DeclaredType> asContainer(TypeMirror type) {
    return reader
        .asSupertype(type, "java.util.Collection")
        .or(() -> reader.asSupertype(type, "java.util.Map"));
  }

  private TypeForm variable(TypeVariable type) {
    TypeParameterElement parameter = Mirrors.parameter(type);
    Integer position = positions.get(parameter);
    if (resources.isResource(type)) {
      return resources.read(type, List.of());
    }
    return position == null ? bound(parameter) : new TypeForm.Parameter(position);
  }

  private TypeForm wildcard(WildcardType type) {
    if (type.getExtendsBound() != null) {
      return read(type.getExtendsBound());
    }
    return type.getSuperBound() == null
        ? PLAIN
        : new TypeForm.Constant(List.of(read(type.getSuperBound())), false);
  }

  private TypeForm array(ArrayType type) {
    TypeMirror item = type.getComponentType();
    if (item.getKind().isPrimitive()) {
      return PLAIN;
    }
    TypeForm form = read(item);
    // An A[] is really an array of some class, and could not hold boxes. Nor can one of a hidden
    // class be made.
    return form instanceof TypeForm.Parameter || !reader.canName(type)
        ? new TypeForm.Constant(List.of(form), true)
        : new TypeForm.Container(
            TypeForm.Container.Kind.ARRAY, form, new TypeForm.Unit(), reader.erasure(type));
  }

  private TypeForm declared(DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    String name = Mirrors.qualifiedName(type);
    if (name.equals(Unit.class.getName())) {
      return new TypeForm.Unit();
    }
    List<TypeForm> arguments = new ArrayList<>();
    type.getTypeArguments().forEach(argument -> arguments.add(read(argument)));
    boolean raw = arguments.size() < element.getTypeParameters().size();
    if (raw) {
      element.getTypeParameters().forEach(parameter -> arguments.add(PLAIN));
    }
    if (name.equals(Box.class.getName())) {
      return new BoxReader(this).read(type, arguments);
    }
    TypeForm.Container.Kind kind = CONTAINERS.get(name);
    if (kind != null) {
      TypeForm key =
          kind == TypeForm.Container.Kind.VALUES
              ? new TypeForm.Constant(List.of(arguments.get(0)), true)
              : new TypeForm.Unit();
      return new TypeForm.Container(
          kind, arguments.get(arguments.size() - 1), key, reader.erasure(type));
    }
    if (mentioned.isListed(name)) {
      ContainerReader containers = new ContainerReader(families, this, underWay);
      Optional<Listing> listing = containers.listing(element);
      if (listing.isPresent()) {
        return containers.read(type, listing.get(), withBounds(type, arguments));
      }
    }
    if (resources.isResource(type)) {
      return resources.read(type, arguments);
    }
    if (!arguments.isEmpty() && families.functionMethod(element).isPresent()) {
      return new TypeForm.Mention(
          mentioned.add(element),
          raw ? arguments : type.getTypeArguments().stream().map(this::functionArgument).toList());
    }
    if (families.opens(element)) {
      return new TypeForm.Mention(mentioned.add(element), withBounds(type, arguments));
    }
    if (element.getKind() == ElementKind.ENUM && Annotations.isShown(element)) {
      return new TypeForm.Shown();
    }
    List<TypeForm> parts = new ArrayList<>(arguments);
    Mirrors.outer(type).ifPresent(outer -> parts.add(outer(outer)));
    if (!Families.isInsideGeneric(element)
        && (element.getKind() == ElementKind.RECORD
            || Families.isSealed(element)
            || asContainer(type).isPresent())) {
      Stream.concat(
              Mirrors.permitted(element).stream().map(TypeElement::asType),
              Field.components(element).stream().map(Field::type))
          .filter(resources::isResource)
          .forEach(each -> parts.add(resources.read(each, List.of())));
      return new TypeForm.Unopened(
          parts,
          new TypeForm.Mention(mentioned.add(element), withBounds(type, arguments)),
          listable(element));
    }
    List<TypeForm> inherited = inherited(type);
    if (inherited.isEmpty()) {
      return new TypeForm.Constant(parts, !name.equals("java.lang.Class"));
    }
    inherited.addAll(parts);
    return new TypeForm.Unopened(parts, new TypeForm.Constant(inherited, true), listable(element));
  }

  static boolean isBuiltIn(String container) {
    return CONTAINERS.containsKey(container);
  }

  private Optional<String> listable(TypeElement type) {
    return new ListingReader(reader, type).isContainer()
        ? Optional.of(Mirrors.qualifiedName(type))
        : Optional.empty();
  }

  /** Of the class around an inner class, only the type arguments matter. */
  private TypeForm outer(DeclaredType type) {
    List<TypeForm> parts = new ArrayList<>();
    type.getTypeArguments().forEach(argument -> parts.add(read(argument)));
    Mirrors.outer(type).ifPresent(outer -> parts.add(outer(outer)));
    return new TypeForm.Constant(parts, false);
  }

  /**
   * An argument that says nothing, in a raw type or as a wildcard, still has its bound. One that is
   * a grade says whether the boxes that have it can be used up.
   */
  private List<TypeForm> withBounds(DeclaredType type, List<TypeForm> arguments) {
    List<? extends TypeParameterElement> parameters =
        ((TypeElement) type.asElement()).getTypeParameters();
    List<TypeForm> forms = new ArrayList<>(arguments);
    for (int i = 0; i < forms.size(); i++) {
      if (forms.get(i).equals(PLAIN)
          && (type.getTypeArguments().isEmpty()
              || type.getTypeArguments().get(i).getKind() == TypeKind.WILDCARD)) {
        forms.set(i, bound(parameters.get(i)));
      } else if (forms.get(i) instanceof TypeForm.Constant && !type.getTypeArguments().isEmpty()) {
        forms.set(
            i, new BoxReader(this).grade(type.getTypeArguments().get(i)).orElse(forms.get(i)));
      }
    }
    return forms;
  }

  /** A class holds what it passes to its superclasses, as it holds its own type arguments. */
  private List<TypeForm> inherited(DeclaredType type) {
    List<TypeForm> forms = new ArrayList<>();
    if (type.asElement().getKind() == ElementKind.ENUM || !underWay.add(type.asElement())) {
      return forms;
    }
    List<DeclaredType> holders = new ArrayList<>();
    reader.asSupertype(type, "java.lang.Iterable").ifPresent(holders::add);
    for (TypeMirror above = ((TypeElement) type.asElement()).getSuperclass();
        above.getKind() == TypeKind.DECLARED;
        above = ((TypeElement) ((DeclaredType) above).asElement()).getSuperclass()) {
      reader.asSupertype(type, Mirrors.qualifiedName((DeclaredType) above)).ifPresent(holders::add);
    }
    for (DeclaredType holder : holders) {
      for (TypeMirror argument : holder.getTypeArguments()) {
        try {
          forms.add(read(argument));
        } catch (Unreadable missing) {
          // A library may name a class from a jar that its users do without.
        }
      }
    }
    underWay.remove(type.asElement());
    return forms;
  }

  private TypeForm functionArgument(TypeMirror type) {
    return read(
        type.getKind() == TypeKind.WILDCARD && ((WildcardType) type).getSuperBound() != null
            ? ((WildcardType) type).getSuperBound()
            : type);
  }
}

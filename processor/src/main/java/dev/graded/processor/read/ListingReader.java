package dev.graded.processor.read;

import dev.graded.processor.message.Problem;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.Listing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Finds out whether a class that {@code through} lists is a container, and how it is rebuilt. */
record ListingReader(TypeReader reader, TypeElement type) {
  private static final String ITERABLE = "java.lang.Iterable";
  private static final String MAP = "java.util.Map";
  private static final String SORTED_MAP = "java.util.SortedMap";

  /** What a factory or a constructor may take, the best first. */
  private static final List<String> ITEMS =
      List.of("java.util.Collection", "java.util.List", ITERABLE, "java.util.Set");

  /** Guava's {@code copyOf} would sort a sorted map anew, by the natural order. */
  private static final List<String> FACTORIES = List.of("copyOfSorted", "copyOf", "ofAll");

  private static final Set<String> USUAL =
      Set.of(
          ITERABLE,
          "java.util.Queue",
          "java.util.Deque",
          SORTED_MAP,
          "java.util.NavigableMap",
          "java.util.concurrent.ConcurrentMap");

  /**
   * The listing of the class.
   *
   * @throws Unreadable if it is no container that we can go through
   */
  Listing read() {
    if (!reader.canName(type) || Families.isInsideGeneric(type)) {
      throw refusal("the generated classes cannot name");
    }
    if (!isContainer()) {
      throw refusal("is neither an Iterable of its last type parameter nor a Map to it");
    }
    if (new Resources(reader).isResource(type.asType())) {
      throw refusal("is a resource itself, so a copy of it would have to be closed too");
    }
    if (compares()) {
      return listing(Listing.Way.NONE);
    }
    if (hasOwnMap()) {
      return listing(Listing.Way.OWN_MAP);
    }
    if (USUAL.contains(Mirrors.qualifiedName(type))) {
      return listing(Listing.Way.USUAL);
    }
    return maker()
        .orElseThrow(
            () ->
                refusal(
                    "cannot be rebuilt: it has no method map(Function) that gives a "
                        + type.getSimpleName()
                        + ", and no static copyOf or ofAll and no constructor that takes a "
                        + (isMap() ? "map" : "collection")
                        + ", as far as the generated classes can call them"));
  }

  /** Whether it is an {@code Iterable} of its last type parameter, or a {@code Map} to it. */
  boolean isContainer() {
    return isMap() || holdsLast(ITERABLE);
  }

  private boolean isMap() {
    return holdsLast(MAP);
  }

  private boolean holdsLast(String supertype) {
    return !type.getTypeParameters().isEmpty()
        && reader
            .asSupertype(type.asType(), supertype)
            .flatMap(ListingReader::lastVariable)
            .filter(last()::equals)
            .isPresent();
  }

  private TypeParameterElement last() {
    return type.getTypeParameters().get(type.getTypeParameters().size() - 1);
  }

  /** The type variable that is the last argument of {@code type}, or the bound of that. */
  private static Optional<TypeParameterElement> lastVariable(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || ((DeclaredType) type).getTypeArguments().isEmpty()) {
      return Optional.empty();
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    TypeMirror last = arguments.get(arguments.size() - 1);
    return Optional.ofNullable(
            last.getKind() == TypeKind.WILDCARD ? ((WildcardType) last).getExtendsBound() : last)
        .filter(each -> each.getKind() == TypeKind.TYPEVAR)
        .map(Mirrors::parameter);
  }

  /**
   * Whether it asks more of its items than that they are objects: by a bound, as keys, or for a
   * comparator.
   */
  private boolean compares() {
    if (!last().getBounds().stream().allMatch(Mirrors::isObject)
        || type.getTypeParameters().stream()
            .flatMap(each -> each.getBounds().stream())
            .anyMatch(this::mentionsLast)) {
      return true;
    }
    if (isMap()) {
      return mentionsLast(
          reader.asSupertype(type.asType(), MAP).orElseThrow().getTypeArguments().get(0));
    }
    return methods("comparator").stream()
        .anyMatch(
            method ->
                method.type().getParameterTypes().isEmpty()
                    && mentionsLast(method.type().getReturnType()));
  }

  private boolean mentionsLast(TypeMirror mirror) {
    return Mirrors.variables(mirror).contains(last());
  }

  private List<Methods.Member> methods(String name) {
    return new Methods(reader)
        .of((DeclaredType) type.asType(), method -> method.getSimpleName().contentEquals(name));
  }

  private boolean hasOwnMap() {
    for (Methods.Member map : methods("map")) {
      ExecutableElement method = map.element();
      if (!map.is(Modifier.STATIC)
          && isCallable(method, "java.util.function.Function")
          && givesOne(map.type().getReturnType())
          && lastVariable(method.getParameters().get(0).asType())
              .filter(method.getTypeParameters()::contains)
              .isPresent()) {
        reader.noteDeprecation(method, ".map(");
        return true;
      }
    }
    return false;
  }

  private Optional<Listing> maker() {
    List<String> takes =
        !isMap() ? ITEMS : is(SORTED_MAP) ? List.of(SORTED_MAP, MAP) : List.of(MAP);
    List<ExecutableElement> makers = new ArrayList<>();
    for (String name : FACTORIES) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (method.getSimpleName().contentEquals(name)
            && method.getModifiers().contains(Modifier.STATIC)
            && givesOne(method.getReturnType())) {
          makers.add(method);
        }
      }
    }
    List<ExecutableElement> constructors =
        type.getModifiers().contains(Modifier.ABSTRACT)
                || Mirrors.outer((DeclaredType) type.asType()).isPresent()
            ? List.of()
            : ElementFilter.constructorsIn(type.getEnclosedElements());
    if (isMap()) {
      // To keep a comparator matters more than to prefer a factory.
      makers.addAll(constructors);
      return first(makers, takes);
    }
    return first(makers, takes).or(() -> first(constructors, takes));
  }

  private Optional<Listing> first(List<ExecutableElement> makers, List<String> takes) {
    for (String taken : takes) {
      for (ExecutableElement maker : makers) {
        if (isCallable(maker, taken) && takesItems(maker)) {
          boolean factory = maker.getKind() == ElementKind.METHOD;
          String name = factory ? maker.getSimpleName().toString() : "";
          reader.noteDeprecation(
              maker, factory ? "." + name + "(" : type.getSimpleName().toString());
          JavaType.Named parameter =
              reader.named(Mirrors.element(maker.getParameters().get(0).asType()));
          return Optional.of(
              listing(
                  factory ? Listing.Way.FACTORY : Listing.Way.CONSTRUCTOR,
                  name,
                  Optional.of(parameter)));
        }
      }
    }
    return Optional.empty();
  }

  /** Whether what it takes are the items of what it makes, and they may be of any class. */
  private boolean takesItems(ExecutableElement maker) {
    Optional<TypeParameterElement> made =
        maker.getKind() == ElementKind.METHOD
            ? lastVariable(maker.getReturnType())
            : Optional.of(last());
    return made.filter(item -> item.getBounds().stream().allMatch(Mirrors::isObject)).isPresent()
        && made.equals(lastVariable(maker.getParameters().get(0).asType()));
  }

  private boolean givesOne(TypeMirror result) {
    return result.getKind() == TypeKind.DECLARED
        && reader.asSupertype(result, Mirrors.qualifiedName(type)).isPresent();
  }

  /** Whether generated code can call it, with one argument of that class and nothing to catch. */
  private boolean isCallable(ExecutableElement method, String parameter) {
    return method.getParameters().size() == 1
        && reader.erasedName(method.getParameters().get(0).asType()).equals(parameter)
        && method.getParameters().get(0).asType().getKind() == TypeKind.DECLARED
        && reader.target().mayUse(method)
        && method.getThrownTypes().stream().noneMatch(new Resources(reader)::isChecked);
  }

  private boolean is(String supertype) {
    return reader.asSupertype(type.asType(), supertype).isPresent();
  }

  private Listing listing(Listing.Way way) {
    return listing(way, "", Optional.empty());
  }

  private Listing listing(Listing.Way way, String method, Optional<JavaType.Named> takes) {
    return new Listing(reader.named(type), isMap(), is("java.util.Set"), way, method, takes);
  }

  private Unreadable refusal(String why) {
    return new Unreadable(Problem.NOT_A_CONTAINER, type.getSimpleName().toString(), why);
  }
}

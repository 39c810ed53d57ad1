package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import dev.graded.processor.check.types.TypeArguments;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What records, sealed types and containers hold. */
public final class Components {
  private final Types types;
  private final Hierarchy hierarchy;
  private final ClassContracts classes;
  private final Map<List<Object>, List<Component>> known = new HashMap<>();

  Components(Types types, Hierarchy hierarchy, ClassContracts classes) {
    this.types = types;
    this.hierarchy = hierarchy;
    this.classes = classes;
  }

  /** The components of a record, or of all the constructors of a sealed type. */
  public List<Component> of(TypeMirror mirror) {
    if (!(JavaTypes.upper(mirror) instanceof DeclaredType type)) {
      return List.of();
    }
    return known.computeIfAbsent(
        JavaTypes.key(type),
        key -> {
          Map<List<Object>, Component> found = new LinkedHashMap<>();
          add(type, Set.of(), found);
          return List.copyOf(found.values());
        });
  }

  /** The type of the items of a container or array; null for any other type. */
  public @Nullable TypeMirror items(TypeMirror mirror) {
    TypeMirror type = JavaTypes.upper(mirror);
    if (type instanceof ArrayType array) {
      return array.getComponentType();
    }
    TypeElement container =
        type instanceof DeclaredType declared && !JavaTypes.opens(declared.asElement())
            ? classes.container(declared.asElement())
            : null;
    if (container == null) {
      return null;
    }
    TypeArguments arguments = new TypeArguments(types);
    arguments.match(container.asType(), type);
    var parameters = container.getTypeParameters();
    return arguments.substitute(parameters.get(parameters.size() - 1).asType());
  }

  /** Whether each constructor of a sealed type implements the method by a plain component. */
  boolean isCommonAccessor(ExecutableElement method, Element sealed) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && method.getParameters().isEmpty()
        && !Annotated.byGraded(method)
        && alwaysHas(sealed, method.getSimpleName().toString());
  }

  private boolean alwaysHas(Element type, String name) {
    if (type.getKind() == ElementKind.RECORD) {
      return JavaTypes.components(type).stream()
          .anyMatch(
              field -> field.getSimpleName().contentEquals(name) && !Annotated.byGraded(field));
    }
    return JavaTypes.opens(type)
        && hierarchy.permitted(type).stream().allMatch(subtype -> alwaysHas(subtype, name));
  }

  // Keyed, because one record may be reached through two sealed subtypes. A component behind a
  // common accessor is taken by the sealed type, as one.
  private void add(DeclaredType type, Set<String> taken, Map<List<Object>, Component> found) {
    Element element = type.asElement();
    if (classes.isLinear(element)) {
      found.put(List.of(element), new Component(element, "", type, false, false));
      return;
    }
    for (VariableElement field : JavaTypes.components(element)) {
      String name = field.getSimpleName().toString();
      if (!taken.contains(name)) {
        found.put(
            List.of(element, name),
            new Component(
                element,
                name,
                types.asMemberOf(type, field),
                Annotated.linear(field),
                Annotated.borrowed(field)));
      }
    }
    List<Element> subtypes = hierarchy.permitted(element);
    Set<String> common = new HashSet<>(taken);
    for (TypeElement parent : subtypes.isEmpty() ? Set.<TypeElement>of() : hierarchy.of(element)) {
      for (ExecutableElement method : ElementFilter.methodsIn(parent.getEnclosedElements())) {
        String name = method.getSimpleName().toString();
        if (isCommonAccessor(method, element)
            && types.asMemberOf(type, method) instanceof ExecutableType accessor
            && !isVague(accessor.getReturnType())
            && common.add(name)) {
          found.put(
              List.of(element, name),
              new Component(element, name, accessor.getReturnType(), false, false));
        }
      }
    }
    for (Element subtype : subtypes) {
      add(instantiate(subtype, type), common, found);
    }
  }

  /** Whether a record may narrow an accessor of this type to something that is tracked. */
  private boolean isVague(TypeMirror type) {
    return !(JavaTypes.upper(type) instanceof DeclaredType declared
        && (JavaTypes.is(declared, JavaTypes.BOX)
            || classes.isLinear(declared)
            || classes.isContainer(declared)
            || JavaTypes.opens(declared.asElement())));
  }

  private DeclaredType instantiate(Element subtype, DeclaredType parent) {
    TypeArguments arguments = new TypeArguments(types);
    types.directSupertypes(subtype.asType()).stream()
        .filter(direct -> parent.asElement().equals(types.asElement(direct)))
        .forEach(direct -> arguments.match(direct, parent));
    return (DeclaredType) arguments.substitute(subtype.asType());
  }
}

package dev.graded.processor.read;

import dev.graded.Borrowed;
import dev.graded.Shown;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.JavaType;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads one record, sealed family, functional interface or subtype of a collection. */
final class DeclarationReader {
  private final Families families;
  private final TypeReader reader;
  private final Mentions mentioned;
  private final TypeElement family;
  private final FamilyParameters pins;

  DeclarationReader(Families families, Mentions mentioned, TypeElement family) {
    this.families = families;
    this.reader = families.reader();
    this.mentioned = mentioned;
    this.family = family;
    this.pins = new FamilyParameters(family, Request.Attributes.of(family).fixed());
  }

  Declaration read() {
    Map<Element, Integer> positions = pins.match(family, (DeclaredType) family.asType(), false);
    Optional<Methods.Member> method =
        family.getTypeParameters().isEmpty() ? Optional.empty() : families.functionMethod(family);
    List<Declaration.Constructor> constructors =
        method.isPresent() ? List.of(function(method.get(), positions)) : constructors();
    return new Declaration(
        reader.named(family),
        parameters(),
        pins.found,
        constructors,
        method.isPresent()
            ? Declaration.Kind.FUNCTION
            : Families.isAlgebraic(family) ? Declaration.Kind.DATA : Declaration.Kind.CLASS);
  }

  /** The bounds of a type that cannot be named are never written. */
  private List<Declaration.TypeParameter> parameters() {
    return reader.canName(family)
        ? reader.parameters(family)
        : family.getTypeParameters().stream()
            .map(each -> new Declaration.TypeParameter(each.getSimpleName().toString(), List.of()))
            .toList();
  }

  /** Records come first, since one of them may also be an instance of an opaque interface. */
  private List<Declaration.Constructor> constructors() {
    List<Declaration.Constructor> open = new ArrayList<>();
    List<Declaration.Constructor> opaque = new ArrayList<>();
    List<TypeElement> hidden = new ArrayList<>();
    for (TypeElement each : families.constructors(family)) {
      switch (families.access(family, each)) {
        case OPEN -> open.add(data(each));
        case OPAQUE -> opaque.add(opaque(each.getSimpleName().toString(), each, List.of(each)));
        case HIDDEN -> hidden.add(each);
      }
    }
    open.addAll(opaque);
    if (!hidden.isEmpty()) {
      String name = hidden.size() == 1 ? hidden.get(0).getSimpleName().toString() : "Other";
      open.add(opaque(name, family, hidden));
    }
    return open;
  }

  private Declaration.Constructor function(Methods.Member method, Map<Element, Integer> positions) {
    FormReader forms = new FormReader(families, mentioned, positions);
    String name = method.element().getSimpleName().toString();
    reader.noteDeprecation(method.element(), name);
    List<Declaration.Component> components =
        Families.signature(method)
            .map(
                each ->
                    new Declaration.Component(
                        name,
                        forms.read(each),
                        reader.read(each),
                        reader.erasure(each),
                        false,
                        false))
            .toList();
    return new Declaration.Constructor(
        name,
        reader.named(family),
        List.of(),
        List.of(),
        components,
        Optional.empty(),
        false,
        false,
        Optional.empty(),
        List.of());
  }

  private Declaration.Constructor data(TypeElement type) {
    String name = type.getSimpleName().toString();
    List<Field> fields = Field.components(type);
    DeclaredType seen = families.seenAs(family, type);
    FormReader forms =
        new FormReader(families, mentioned, pins.match(type, seen, fields.isEmpty()));
    boolean shown = Annotations.isShown(type);
    List<Declaration.Component> components = new ArrayList<>();
    for (Field field : fields) {
      components.add(
          new Declaration.Component(
              field.name(),
              forms.read(field),
              reader.component(field.type()),
              reader.erasure(field.type()),
              field.has(Borrowed.class),
              field.has(Shown.class) || shown));
    }
    List<? extends Element> members = type.getEnclosedElements();
    List<ExecutableElement> makers =
        ElementFilter.constructorsIn(members).stream()
            .filter(each -> each.getParameters().size() == components.size())
            .toList();
    makers.forEach(each -> reader.noteDeprecation(each, name));
    ElementFilter.methodsIn(members)
        .forEach(each -> reader.noteDeprecation(each, "." + each.getSimpleName() + "()"));
    long constants =
        members.stream().filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT).count();
    Resources resources = new Resources(reader);
    return new Declaration.Constructor(
        name,
        reader.named(type),
        reader.parameters(type),
        arguments(seen),
        components,
        type.getKind() == ElementKind.ENUM ? Optional.of((int) constants) : Optional.empty(),
        makers.stream().anyMatch(each -> !isCanonical(each, fields)),
        shown,
        Optional.empty(),
        resources.isResourceIn(family, type)
            ? List.of(resources.read(type.asType(), List.of()))
            : List.<TypeForm.Resource>of());
  }

  /** A compiler need not list a constructor that is not written, so they cannot just be counted. */
  private boolean isCanonical(ExecutableElement maker, List<Field> fields) {
    for (int i = 0; i < fields.size(); i++) {
      TypeMirror parameter = maker.getParameters().get(i).asType();
      if (!reader.erasedName(parameter).equals(reader.erasedName(fields.get(i).type()))) {
        return false;
      }
    }
    return true;
  }

  private Declaration.Constructor opaque(
      String name, TypeElement type, List<TypeElement> constructors) {
    OpaqueReader inside = new OpaqueReader(families, mentioned, family, pins);
    Declaration.Opaque opaque = inside.read(type, constructors);
    return new Declaration.Constructor(
        name,
        reader.named(type),
        type.equals(family) ? parameters() : reader.parameters(type),
        arguments(families.seenAs(family, type)),
        List.of(),
        Optional.empty(),
        false,
        constructors.stream().allMatch(Annotations::isShown),
        Optional.of(opaque),
        inside.resources);
  }

  /** Without annotations, of which ECJ loses some in a supertype. */
  private List<JavaType> arguments(DeclaredType seen) {
    List<JavaType> arguments = reader.all(seen.getTypeArguments());
    arguments.replaceAll(type -> type.substitute(Map.of()));
    return arguments;
  }
}

package dev.graded.processor.read;

import dev.graded.Borrowed;
import dev.graded.processor.model.Declaration;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Reads what one constructor that cannot be taken apart holds, so that none of it is skipped. */
final class OpaqueReader {
  /** Those of its classes that must be used once. */
  final List<TypeForm.Resource> resources = new ArrayList<>();

  private final Families families;
  private final Mentions mentioned;
  private final TypeElement family;
  private final FamilyParameters pins;
  private final List<TypeForm> hidden = new ArrayList<>();

  OpaqueReader(Families families, Mentions mentioned, TypeElement family, FamilyParameters pins) {
    this.families = families;
    this.mentioned = mentioned;
    this.family = family;
    this.pins = pins;
  }

  /** Generated code knows a value of any of the {@code constructors} as a {@code type}. */
  Declaration.Opaque read(TypeElement type, List<TypeElement> constructors) {
    Resources kinds = new Resources(families.reader());
    Map<Element, Integer> positions = pins.match(type, families.seenAs(family, type), true);
    FormReader forms = new FormReader(families, mentioned, positions);
    Optional<DeclaredType> container = forms.asContainer(type.asType());
    boolean anyOpen = false;
    for (TypeElement each : constructors.stream().flatMap(families::classes).distinct().toList()) {
      boolean resource = kinds.isResourceIn(family, each);
      if (resource) {
        resources.add(kinds.read(each.asType(), List.of()));
      }
      anyOpen |= !resource;
      List<TypeForm> inside = inside(each);
      // A resource answers for what it holds, and a container's fields are how it keeps its items.
      if (!resource && container.isEmpty()) {
        // What a class of the JDK keeps for itself, as Console does its reader, is not the user's.
        boolean jdk = !Families.isData(each) && Families.isOfJdk(family);
        inside.removeIf(form -> jdk && form.parameters(new HashSet<>()).isEmpty());
        hidden.addAll(inside);
      }
    }
    if (container.isEmpty() || !anyOpen) {
      return new Declaration.Opaque(TypeForm.Constant.PLAIN, hidden);
    }
    Set<Element> reached = Mirrors.variables(container.get());
    type.getTypeParameters().stream()
        .filter(parameter -> !reached.contains(parameter))
        .forEach(parameter -> hidden.add(forms.read(parameter.asType())));
    return new Declaration.Opaque(forms.read(container.get()), hidden);
  }

  /** The forms that an instance of {@code type} holds. Pins the parameters that they mention. */
  private List<TypeForm> inside(TypeElement type) {
    // What an enum constant holds belongs to no one value.
    List<Field> fields =
        type.getKind() == ElementKind.ENUM ? List.of() : Field.all(type, families.reader().types());
    // A subclass that nobody knows of yet may hold anything.
    boolean unknown =
        !Families.isData(type)
            && !Families.isSealed(type)
            && !type.getModifiers().contains(Modifier.FINAL);
    boolean empty = !unknown && fields.isEmpty();
    Map<Element, Integer> positions = pins.match(type, families.seenAs(family, type), empty);
    FormReader forms = new FormReader(families, mentioned, positions);
    List<TypeForm> inside = new ArrayList<>();
    Optional<DeclaredType> container = forms.asContainer(type.asType());
    if (container.isPresent()) {
      inside.add(forms.read(container.get()));
      unknown = true;
    } else {
      for (Field field : fields) {
        pins.pin(Mirrors.variables(field.type()), positions, Declaration.Pin.IN_A_CLASS);
        try {
          if (!field.has(Borrowed.class)) {
            inside.add(forms.read(field));
          }
        } catch (Unreadable missing) {
          // A library's private field may need a jar that its users do without.
          unknown = true;
        }
      }
    }
    if (unknown) {
      pins.pin(type.getTypeParameters(), positions, Declaration.Pin.IN_A_CLASS);
      type.getTypeParameters().forEach(parameter -> inside.add(forms.read(parameter.asType())));
    }
    return inside;
  }
}

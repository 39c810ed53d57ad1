package dev.graded.processor.read;

import static dev.graded.processor.model.TypeForm.Constant.PLAIN;

import dev.graded.Borrowed;
import dev.graded.processor.model.Listing;
import dev.graded.processor.model.TypeForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Reads a use of a listed container.
 *
 * @param underWay the classes whose components and supertypes are being read, as these may recur
 */
record ContainerReader(Families families, FormReader forms, Set<Element> underWay) {
  /**
   * Empty if a type of another package lists what this one cannot rebuild. The subject's own are
   * checked.
   */
  Optional<Listing> listing(TypeElement container) {
    try {
      return Optional.of(new ListingReader(families.reader(), container).read());
    } catch (Unreadable unfit) {
      if (unfit.canWait()) {
        throw unfit;
      }
      return Optional.empty();
    }
  }

  /** All that it holds beside its items is out of reach, as a map's keys are. */
  TypeForm read(DeclaredType type, Listing listing, List<TypeForm> arguments) {
    TypeElement element = Mirrors.element(type);
    List<TypeForm> rest = new ArrayList<>(arguments.subList(0, arguments.size() - 1));
    if (listing.map()) {
      List<? extends TypeMirror> sides =
          families.reader().asSupertype(type, "java.util.Map").orElseThrow().getTypeArguments();
      rest.add(0, sides.isEmpty() ? PLAIN : forms.read(sides.get(0)));
    }
    if (underWay.add(element)) {
      rest.addAll(stated(element));
      underWay.remove(element);
    }
    return new TypeForm.Container(
        TypeForm.Container.Kind.LISTED,
        arguments.get(arguments.size() - 1),
        new TypeForm.Constant(rest, true),
        families.reader().erasure(type),
        Optional.of(listing));
  }

  /**
   * What a class says that it holds whatever its arguments are: in components, and through its
   * superclasses.
   */
  private List<TypeForm> stated(TypeElement type) {
    List<TypeForm> held = new ArrayList<>();
    for (TypeElement each : families.constructors(type)) {
      for (Field component : Field.components(each)) {
        if (Mirrors.variables(component.type()).isEmpty() && !component.has(Borrowed.class)) {
          held.add(forms.read(component));
        }
      }
    }
    for (TypeMirror above = type.getSuperclass();
        above.getKind() == TypeKind.DECLARED;
        above = Mirrors.element(above).getSuperclass()) {
      for (TypeMirror argument : ((DeclaredType) above).getTypeArguments()) {
        if (argument.getKind() != TypeKind.ERROR && Mirrors.variables(argument).isEmpty()) {
          held.add(forms.read(argument));
        }
      }
    }
    return held;
  }
}

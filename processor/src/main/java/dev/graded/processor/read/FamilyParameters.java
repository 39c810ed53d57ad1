package dev.graded.processor.read;

import dev.graded.processor.model.Declaration.Pin;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Gathers the type parameters of one family that cannot vary freely, each with its first reason.
 */
final class FamilyParameters {
  final Map<Integer, Pin> found = new TreeMap<>();
  private final int arity;

  /** {@code listed} are the names in {@code fixed}. */
  FamilyParameters(TypeElement family, List<String> listed) {
    List<? extends TypeParameterElement> parameters = family.getTypeParameters();
    arity = parameters.size();
    for (int i = 0; i < arity; i++) {
      if (listed.contains(parameters.get(i).getSimpleName().toString())
          || !parameters.get(i).getBounds().stream().allMatch(Mirrors::isObject)) {
        found.put(i, Pin.STATED);
      }
    }
  }

  /**
   * Says which parameter of the family each variable of a constructor stands for.
   *
   * @param seen the constructor as a value of the family
   * @param empty whether it holds nothing, so that at {@code Object} it is a shared singleton
   */
  Map<Element, Integer> match(TypeElement constructor, DeclaredType seen, boolean empty) {
    Map<Element, Integer> positions = new HashMap<>();
    List<? extends TypeMirror> arguments = seen.getTypeArguments();
    for (int i = 0; i < arity; i++) {
      if (arguments.isEmpty()) {
        found.putIfAbsent(i, Pin.INDEX);
      } else if (arguments.get(i).getKind() == TypeKind.TYPEVAR) {
        Integer earlier = positions.putIfAbsent(Mirrors.parameter(arguments.get(i)), i);
        if (earlier != null) {
          found.putIfAbsent(earlier, Pin.INDEX);
          found.putIfAbsent(i, Pin.INDEX);
        }
      } else if (!empty || !Mirrors.isObject(arguments.get(i))) {
        found.putIfAbsent(i, Pin.INDEX);
      }
    }
    arguments.stream()
        .filter(argument -> argument.getKind() != TypeKind.TYPEVAR)
        .forEach(argument -> pin(Mirrors.variables(argument), positions, Pin.INDEX));
    for (TypeParameterElement parameter : constructor.getTypeParameters()) {
      for (TypeMirror bound : parameter.getBounds()) {
        if (!Mirrors.isObject(bound)) {
          pin(List.of(parameter), positions, Pin.IN_A_BOUND);
          pin(Mirrors.variables(bound), positions, Pin.IN_A_BOUND);
        }
      }
    }
    return positions;
  }

  void pin(Collection<? extends Element> variables, Map<Element, Integer> positions, Pin reason) {
    variables.stream()
        .filter(positions::containsKey)
        .forEach(variable -> found.putIfAbsent(positions.get(variable), reason));
  }
}

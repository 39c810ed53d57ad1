package dev.graded.processor.check.contract;

import dev.graded.processor.check.types.Hierarchy;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What the generated classes do that their signatures cannot say. */
public final class DerivedCode {
  /** Deeper than this, a non-regular type shows nothing new. */
  private static final int LARGEST_TYPE = 32;

  /** Where in a type a variable stands. */
  private record Position(TypeMirror type, boolean borrowed) {}

  /**
   * Where {@code map} puts what a function gives.
   *
   * @param boxes the boxes around it, in terms of the method's type variables
   * @param borrowed whether one of the places is a {@code @Borrowed} component
   */
  public record Targets(List<DeclaredType> boxes, boolean borrowed) {}

  private final Components components;
  private final Map<Element, Targets> targets = new HashMap<>();

  DerivedCode(Components components) {
    this.components = components;
  }

  private static boolean isGenerated(Contract contract, String suffix, String name) {
    return contract.name().equals(name)
        && JavaTypes.isStatic(contract.method())
        && contract.owner().getSimpleName().toString().endsWith(suffix);
  }

  /** Whether the method is a derived {@code drop}, or one for a built-in type. */
  public static boolean isDrop(Contract contract) {
    return isGenerated(contract, "Drop", "drop")
        || JavaTypes.named(contract.owner(), "dev.graded.Drop");
  }

  /** Where the results of a function go, if the method is a derived {@code map}; otherwise null. */
  public @Nullable Targets targets(Contract contract, int parameter) {
    List<? extends VariableElement> parameters = contract.method().getParameters();
    if (!isGenerated(contract, "Functor", "map")
        || parameter == 0
        || parameter >= parameters.size()
        || !(parameters.get(parameter).asType() instanceof DeclaredType function)
        || function.getTypeArguments().size() != 2
        || !(function.getTypeArguments().get(1) instanceof WildcardType gives)
        || !(gives.getExtendsBound() instanceof TypeVariable variable)) {
      return null;
    }
    return targets.computeIfAbsent(
        variable.asElement(), key -> find(contract.method().getReturnType(), key));
  }

  private Targets find(TypeMirror root, Element variable) {
    List<DeclaredType> boxes = new ArrayList<>();
    boolean borrowed = false;
    Set<List<Object>> seen = new HashSet<>();
    Deque<Position> work = new ArrayDeque<>(List.of(new Position(root, false)));
    while (!work.isEmpty()) {
      Position at = work.pop();
      List<Object> key = JavaTypes.key(at.type);
      if (!key.contains(variable)
          || key.size() > LARGEST_TYPE
          || !seen.add(List.of(key, at.borrowed))) {
        continue;
      }
      TypeMirror items = components.items(at.type);
      if (at.type.getKind() == TypeKind.TYPEVAR) {
        borrowed |= at.borrowed;
      } else if (at.type instanceof DeclaredType box && JavaTypes.is(box, JavaTypes.BOX)) {
        boxes.add(box);
        work.add(new Position(box.getTypeArguments().get(1), at.borrowed));
      } else if (items != null) {
        work.add(new Position(items, at.borrowed));
      } else {
        for (Component component : components.of(at.type)) {
          work.add(new Position(component.type(), at.borrowed || component.borrowed()));
        }
      }
    }
    return new Targets(boxes, borrowed);
  }

  /**
   * Whether a component is a box that push has filled from a {@code @Borrowed} one. A twin has no
   * annotations, so its original is found through the {@code push} beside it.
   */
  public boolean holdsBorrowed(Element component) {
    Element record = JavaTypes.owner(component);
    Element twin = record;
    while (JavaTypes.owner(twin) instanceof TypeElement outer) {
      twin = outer;
    }
    String name = twin.getSimpleName().toString();
    if (!name.endsWith("Boxed")) {
      return Annotated.borrowed(component);
    }
    String push = name.substring(0, name.length() - "Boxed".length()) + "Push";
    for (Element sibling : JavaTypes.owner(twin).getEnclosedElements()) {
      if (sibling instanceof TypeElement type && type.getSimpleName().contentEquals(push)) {
        for (ExecutableElement method : Hierarchy.methods(Set.of(type), "push")) {
          if (method.getParameters().size() == 1
              && method.getParameters().get(0).asType() instanceof DeclaredType box
              && box.getTypeArguments().size() == 2) {
            return isBorrowedIn(box.getTypeArguments().get(1), component, record.equals(twin));
          }
        }
      }
    }
    return false;
  }

  private boolean isBorrowedIn(TypeMirror original, Element component, boolean onlyRecord) {
    String record = JavaTypes.owner(component).getSimpleName().toString();
    return components.of(original).stream()
        .anyMatch(
            each ->
                each.borrowed()
                    && component.getSimpleName().contentEquals(each.name())
                    && (onlyRecord
                        || record.startsWith(each.constructor().getSimpleName().toString())));
  }
}

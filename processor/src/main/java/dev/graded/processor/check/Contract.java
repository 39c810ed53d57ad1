package dev.graded.processor.check;

import dev.graded.Consumes;
import dev.graded.grade.Usage;
import dev.graded.processor.read.Annotations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What a method's declaration says it does with its receiver and arguments. */
final class Contract {
  /** What a method does with one argument; {@code uses} is null where it does not say. */
  record Parameter(boolean borrowed, @Nullable Usage uses, boolean takesAnything) {}

  private static final Parameter PLAIN = new Parameter(false, null, false);

  final ExecutableElement method;
  final Element owner;
  final String name;
  final boolean ofBox;

  /** Whether a call only looks at its receiver. */
  final boolean borrows;

  final List<Requirement> requirements;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Ancestry ancestry;
  private final boolean shares;
  private final String title;
  private @Nullable Boolean consumes;

  /**
   * The component that this method reads, if it is an accessor. One that is common to a sealed type
   * stands for itself.
   */
  final @Nullable Element component;

  Contract(ExecutableElement method, Ancestry ancestry) {
    this.method = method;
    this.ancestry = ancestry;
    owner = Mirrors.owner(method);
    name = method.getSimpleName().toString();
    title =
        method.getKind() == ElementKind.CONSTRUCTOR
            ? "new " + owner.getSimpleName()
            : owner.getSimpleName() + "." + name;
    ofBox = Marks.named(owner, Marks.BOX);
    shares =
        Mirrors.inJdk(owner)
            && !owner.toString().startsWith("java.util.function.")
            && !Marks.named(owner, "java.util.concurrent.Callable");
    boolean observes =
        observes(method)
            || (Marks.named(owner, "java.util.Objects")
                && Set.of("equals", "hashCode", "toString").contains(name));
    borrows = observes || Marks.borrowed(method);
    requirements = Requirement.of(method, problem -> {});
    for (VariableElement each : method.getParameters()) {
      TypeMirror type =
          each.asType() instanceof ArrayType array ? array.getComponentType() : each.asType();
      parameters.add(
          new Parameter(
              observes || Marks.borrowed(each), Marks.uses(each), Mirrors.is(type, Marks.OBJECT)));
    }
    Element read = Mirrors.isCommonAccessor(method) ? method : null;
    for (VariableElement field : Mirrors.components(owner)) {
      if (parameters.isEmpty() && field.getSimpleName().equals(method.getSimpleName())) {
        read = field;
      }
    }
    component = read == null || Annotations.has(method, Consumes.class) ? null : read;
  }

  /** Whether the method is one of those that every object has, and that only look. */
  static boolean observes(ExecutableElement method) {
    List<? extends VariableElement> parameters = method.getParameters();
    return switch (method.getSimpleName().toString()) {
      case "equals" ->
          parameters.size() == 1 && Mirrors.is(parameters.get(0).asType(), Marks.OBJECT);
      case "hashCode", "toString", "getClass" -> parameters.isEmpty();
      default -> false;
    };
  }

  /** The parameter that takes the argument at {@code index}, which may be one of the varargs. */
  Parameter parameter(int index) {
    return parameters.isEmpty() ? PLAIN : parameters.get(Math.min(index, parameters.size() - 1));
  }

  /** Whether a call uses up its receiver. An override inherits this. */
  boolean consumes() {
    if (consumes == null) {
      consumes =
          (name.equals("close") && parameters.isEmpty())
              || Annotations.has(method, Consumes.class)
              || (owner instanceof TypeElement type
                  && ancestry.overridden(method, type).stream()
                      .anyMatch(other -> Annotations.has(other, Consumes.class)));
    }
    return consumes;
  }

  /** Whether the result may well stay where it came from, as in a JDK collection. */
  boolean sharesResult() {
    return shares;
  }

  /** Whether the method is one of the JDK's that take their result out of a collection. */
  boolean removesResult() {
    return sharesResult() && Stream.of("remove", "poll", "pop", "take").anyMatch(name::startsWith);
  }

  /** The method as a message names it. */
  String title() {
    return title;
  }
}

package dev.graded.processor.check.stores;

import dev.graded.processor.check.contract.Catalog;
import dev.graded.processor.check.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The boxes that a value is sure to be, or to hold, by its type alone. */
final class BoxedTypes {
  private static final Pattern GETTER = Pattern.compile("get(\\p{Lu})(\\p{Lu}?)(.*)");

  /** A type variable may be bounded by a container of itself. */
  private static final int MAX_DEPTH = 4;

  private final Catalog catalog;
  private final boolean opensBeans;

  BoxedTypes(Catalog catalog, boolean opensBeans) {
    this.catalog = catalog;
    this.opensBeans = opensBeans;
  }

  /** The boxes in a value that the user calls {@code title}. */
  List<HeldBox> boxesOf(TypeMirror declared, String title) {
    TypeMirror type = JavaTypes.upper(declared);
    String subject = title;
    for (int depth = 0; depth < MAX_DEPTH; depth++) {
      TypeMirror item = itemOf(type);
      if (item != null) {
        type = JavaTypes.upper(item);
        subject = "an item of " + title;
      }
    }
    if (JavaTypes.is(type, JavaTypes.BOX)) {
      return List.of(new HeldBox(subject, null, null));
    }
    return opensBeans && type instanceof DeclaredType bean ? properties(bean, subject) : List.of();
  }

  /** Whether the receiver's class may treat a box otherwise than the method's contract says. */
  boolean isAdapted(TypeMirror receiver, ExecutableElement method) {
    return JavaTypes.upper(receiver) instanceof DeclaredType type
        && catalog.isAdaptedBy(type.asElement(), method);
  }

  private @Nullable TypeMirror itemOf(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return array.getComponentType();
    }
    return type instanceof DeclaredType container
            && JavaTypes.inJdk(container.asElement())
            && catalog.classes().isContainer(type)
            && !container.getTypeArguments().isEmpty()
        ? container.getTypeArguments().get(container.getTypeArguments().size() - 1)
        : null;
  }

  /** A getter hides the field of its property, so a class may reveal there what it keeps boxed. */
  private List<HeldBox> properties(DeclaredType bean, String title) {
    List<HeldBox> boxes = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (ElementKind kind : List.of(ElementKind.METHOD, ElementKind.FIELD)) {
      for (TypeElement type : catalog.hierarchy().of(bean)) {
        for (Element member :
            JavaTypes.inJdk(type) ? List.<Element>of() : type.getEnclosedElements()) {
          String name = member.getKind() == kind ? propertyOf(member) : null;
          if (name != null && seen.add(name) && isBox(catalog.types().asMemberOf(bean, member))) {
            boxes.add(new HeldBox(name + " of " + title, name, bean));
          }
        }
      }
    }
    return boxes;
  }

  private static boolean isBox(TypeMirror member) {
    TypeMirror type = member instanceof ExecutableType getter ? getter.getReturnType() : member;
    return JavaTypes.is(JavaTypes.upper(type), JavaTypes.BOX);
  }

  private @Nullable String propertyOf(Element member) {
    String name = member.getSimpleName().toString();
    if (JavaTypes.isStatic(member) || member.getModifiers().contains(Modifier.PRIVATE)) {
      return null;
    }
    if (!(member instanceof ExecutableElement method)) {
      return name;
    }
    Matcher getter = GETTER.matcher(name);
    if (!method.getParameters().isEmpty() || !getter.matches()) {
      Element field = method.getParameters().isEmpty() ? catalog.contract(method).field() : null;
      return field != null && field.getSimpleName().contentEquals(name) ? name : null;
    }
    // As in JavaBeans, getPin is pin, and getPIN is PIN.
    return getter.group(2).isEmpty()
        ? Character.toLowerCase(name.charAt(3)) + getter.group(3)
        : name.substring(3);
  }
}

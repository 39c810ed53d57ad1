package dev.graded.spring;

import dev.graded.Box;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * The name of a field, such as {@code cards[0].number}, that leads to a box.
 *
 * @param optional whether the box is in an {@code Optional}
 * @param rest what comes after the box
 */
record FormPath(BoxType box, boolean optional, String rest) {
  private static final Pattern STEP = Pattern.compile("\\[[^\\]]*]|\\.?([^.\\[]+)");

  /** Follows {@code name} from {@code root} to the first box, if it meets one. */
  static @Nullable FormPath of(ResolvableType root, String name) {
    ResolvableType declared = root;
    ResolvableType type = unwrapped(root);
    Matcher step = STEP.matcher(name);
    while (type.toClass() != Box.class) {
      if (type.resolve() == null || !step.lookingAt()) {
        return null;
      }
      declared = after(type, step);
      type = unwrapped(declared);
      step.region(step.end(), name.length());
    }
    return new FormPath(
        new BoxType(type),
        declared.toClass() == Optional.class,
        name.substring(step.regionStart()));
  }

  /** The type that the name would lead to if there were no boxes. */
  ResolvableType unboxed() {
    ResolvableType type = box.contents();
    for (Matcher step = STEP.matcher(rest); step.find() && type.resolve() != null; ) {
      type = after(type, step);
      type = type.toClass() == Box.class ? new BoxType(type).contents() : type;
    }
    return type;
  }

  private static ResolvableType after(ResolvableType type, Matcher step) {
    return step.group(1) == null ? itemOf(type) : propertyOf(type, step.group(1));
  }

  private static ResolvableType unwrapped(ResolvableType type) {
    return type.toClass() == Optional.class ? type.getGeneric(0) : type;
  }

  private static ResolvableType itemOf(ResolvableType type) {
    if (Map.class.isAssignableFrom(type.toClass())) {
      return type.asMap().getGeneric(1);
    }
    return type.isArray() ? type.getComponentType() : type.as(Collection.class).getGeneric(0);
  }

  private static ResolvableType propertyOf(ResolvableType owner, String name) {
    PropertyDescriptor property = BeanUtils.getPropertyDescriptor(owner.toClass(), name);
    Method getter = property == null ? null : property.getReadMethod();
    Method setter = property == null ? null : property.getWriteMethod();
    if (setter != null) {
      return ResolvableType.forType(setter.getGenericParameterTypes()[0], owner);
    } else if (getter != null) {
      return ResolvableType.forType(getter.getGenericReturnType(), owner);
    }
    Field field = ReflectionUtils.findField(owner.toClass(), name);
    return field == null ? ResolvableType.NONE : ResolvableType.forField(field, owner);
  }
}

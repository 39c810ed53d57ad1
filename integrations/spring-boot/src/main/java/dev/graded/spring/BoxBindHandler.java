package dev.graded.spring;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.AbstractBindHandler;
import org.springframework.boot.context.properties.bind.BindContext;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;

/**
 * Binds a box from configuration properties. A converter would not do: it cannot fill a record from
 * several properties, and when it fails Boot prints the value. So the contents are bound in a run
 * of their own, whose failure the outer run never sees. A handler can supply a value only in answer
 * to a failure, which is why {@link #onStart} throws.
 */
final class BoxBindHandler extends AbstractBindHandler {
  private static final class Detour extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Detour() {
      super(null, null, false, false);
    }
  }

  private final Set<ConfigurationPropertyName> maps = new HashSet<>();

  BoxBindHandler(BindHandler parent) {
    super(parent);
  }

  @Override
  public <T> Bindable<T> onStart(
      ConfigurationPropertyName name, Bindable<T> target, BindContext context) {
    if (Map.class.isAssignableFrom(target.getType().toClass())) {
      maps.add(name);
    }
    boolean detour =
        isBox(target)
            ? propertyAt(name, context) != null || hasPropertiesUnder(name, context)
            : propertyAt(name, context) != null && BoxType.isHeldBy(target.getType());
    if (detour) {
      throw new Detour();
    }
    return super.onStart(name, target, context);
  }

  @Override
  public @Nullable Object onFailure(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context, Exception error)
      throws Exception {
    if (!(error instanceof Detour)) {
      return super.onFailure(name, target, context, error);
    }
    try {
      Object bound =
          isBox(target) ? bindBox(name, target, context) : bindHolder(name, target, context);
      return bound == null ? null : super.onSuccess(name, target, context, bound);
    } catch (IllegalArgumentException safe) {
      return super.onFailure(name, target, context, safe);
    }
  }

  private @Nullable Object bindBox(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context) {
    ConfigurationProperty single = propertyAt(name, context);
    Box<?, ?> box =
        new BoxType(target.getType())
            .read(
                name.toString(),
                single == null ? null : single.getValue(),
                contents ->
                    bindApart(
                        name,
                        Bindable.of(contents).withAnnotations(target.getAnnotations()),
                        context));
    // Boot ends a map's key at its first dot unless the values are plain, and would drop the entry.
    if (box == null && single == null && maps.contains(name.getParent())) {
      throw new IllegalArgumentException(
          "the properties under '"
              + name
              + "' do not fill a box."
              + " Put a key that has dots in brackets, as in "
              + name.getParent()
              + "[example.org]");
    }
    return box;
  }

  /** Boxes that share one property, as in a list with commas. */
  private @Nullable Object bindHolder(
      ConfigurationPropertyName name, Bindable<?> target, BindContext context) {
    try {
      return bindApart(name, target, context);
    } catch (BindException failure) {
      throw new IllegalArgumentException(
          Concealed.unreadable(name.toString(), target.getType(), failure));
    }
  }

  private @Nullable Object bindApart(
      ConfigurationPropertyName root, Bindable<?> whole, BindContext context) {
    BindHandler outer = this;
    BindHandler inner =
        new AbstractBindHandler(
            new BoxBindHandler(
                new BindHandler() {
                  /** The outer run must know which names are taken, or it may call them unknown. */
                  @Override
                  public Object onSuccess(
                      ConfigurationPropertyName name,
                      Bindable<?> target,
                      BindContext at,
                      Object result) {
                    outer.onSuccess(name, target, at, Boundary.REDACTED);
                    return result;
                  }
                })) {
          @Override
          public <T> Bindable<T> onStart(
              ConfigurationPropertyName name, Bindable<T> target, BindContext at) {
            return name.equals(root) ? target : super.onStart(name, target, at);
          }
        };
    return context.getBinder().bind(root, whole, inner).orElse(null);
  }

  private static boolean isBox(Bindable<?> target) {
    return target.getType().toClass() == Box.class;
  }

  private static @Nullable ConfigurationProperty propertyAt(
      ConfigurationPropertyName name, BindContext context) {
    for (ConfigurationPropertySource source : context.getSources()) {
      ConfigurationProperty property =
          name.isEmpty() ? null : source.getConfigurationProperty(name);
      if (property != null) {
        return property;
      }
    }
    return null;
  }

  private static boolean hasPropertiesUnder(ConfigurationPropertyName name, BindContext context) {
    for (ConfigurationPropertySource source : context.getSources()) {
      if (source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT) {
        return true;
      }
    }
    return false;
  }
}

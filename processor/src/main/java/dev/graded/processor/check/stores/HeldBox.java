package dev.graded.processor.check.stores;

import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A box that a value is, or holds.
 *
 * @param title the box as a message names it
 * @param name the key or the property under which it is held, if that is known
 * @param bean the type of which it is a property
 */
record HeldBox(String title, @Nullable String name, @Nullable TypeMirror bean) {
  HeldBox under(String key) {
    return new HeldBox(title, key, bean);
  }
}

package dev.graded.validation;

import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item of a container, and where it is. */
record Item(Step.Place place, Object value) {
  /** Lists what an extractor gives, but for nulls. */
  record Collector(Class<?> container, @Nullable Integer argument, List<Item> items)
      implements ValueReceiver {
    @Override
    public void value(@Nullable String name, @Nullable Object value) {
      add(false, null, null, value);
    }

    @Override
    public void iterableValue(@Nullable String name, @Nullable Object value) {
      add(true, null, null, value);
    }

    @Override
    public void indexedValue(@Nullable String name, int index, @Nullable Object value) {
      add(true, index, null, value);
    }

    @Override
    public void keyedValue(@Nullable String name, @Nullable Object key, @Nullable Object value) {
      add(true, null, key, value);
    }

    private void add(
        boolean iterable, @Nullable Integer index, @Nullable Object key, @Nullable Object value) {
      if (value != null) {
        items.add(new Item(new Step.Place(container, argument, iterable, index, key), value));
      }
    }
  }
}

package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Entrance;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.ValueExtractor;
import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;

/**
 * The two ways by which a validator reaches the contents of a box. Neither replaces an extractor of
 * its own. These classes are public for the service loader alone.
 */
public final class Extractors {
  private Extractors() {}

  /** For a box that is declared as one. */
  public static final class OfBox implements ValueExtractor<Box<?, @ExtractedValue ?>> {
    @Override
    public void extractValues(Box<?, ?> box, ValueReceiver receiver) {
      enter(box, receiver, false);
    }
  }

  /** For a box that is taken for a bean: an item of a container, or the root. */
  public static final class OfEntrance implements ValueExtractor<Entrance<@ExtractedValue ?>> {
    @Override
    public void extractValues(Entrance<?> entrance, ValueReceiver receiver) {
      enter(entrance.box(), receiver, true);
    }
  }

  private static void enter(Box<?, ?> box, ValueReceiver receiver, boolean asBean) {
    try {
      Visit.validate(box, new Engine(receiver), asBean);
    } catch (Internal.Mismatch mismatch) {
      if (!asBean || !Callers.willExtractTheBox()) {
        Fallback.validate(box, receiver, mismatch);
      }
    }
  }
}

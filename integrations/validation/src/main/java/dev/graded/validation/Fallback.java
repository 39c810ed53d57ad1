package dev.graded.validation;

import dev.graded.Box;
import dev.graded.internal.Boundary;
import dev.graded.internal.Concealed;
import jakarta.validation.valueextraction.ValueExtractor.ValueReceiver;

/** Enters a box by the public API alone, by giving the caller's validator a {@link StandIn}. */
final class Fallback {
  private Fallback() {}

  static void validate(Box<?, ?> box, ValueReceiver receiver, Internal.Mismatch mismatch) {
    try {
      Callers.requireCascade(receiver);
      new StandIn(box).giveTo(receiver);
    } catch (Refusal refusal) {
      throw refusal.after(mismatch);
    } catch (Internal.Mismatch ofAnOuterVisit) {
      // The box around this one falls back too.
      throw ofAnOuterVisit;
    } catch (RuntimeException failure) {
      Object contents = Boundary.peek(box);
      String type = contents == null ? "null" : contents.getClass().getTypeName();
      throw new Refusal(
              Concealed.uncheckable(type, failure)
                  + " Either its validation threw, or a validator needs injection,"
                  + " or @Valid stands on the items within a box.")
          .after(mismatch);
    }
  }
}

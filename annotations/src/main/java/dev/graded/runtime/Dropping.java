package dev.graded.runtime;

import dev.graded.Dropper;
import org.jspecify.annotations.Nullable;

/** One drop. It goes on after a failure, then throws the first and suppresses the rest. */
public final class Dropping {
  private @Nullable Throwable failure;

  /** Starts a drop. */
  public Dropping() {}

  /** Hands {@code element} to its dropper. */
  public <A extends @Nullable Object> void element(Dropper<? super A, ?> dropper, A element) {
    try {
      dropper.drop(element);
    } catch (Throwable thrown) {
      failed(thrown);
    }
  }

  /** Throws the first failure, if any. The caller declares what its droppers can throw. */
  public <X extends Exception> void finish() throws X {
    if (failure != null) {
      Dropping.<X>rethrow(failure);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  private void failed(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    } else if (failure != thrown) {
      failure.addSuppressed(thrown);
    }
  }

  @SuppressWarnings("unchecked") // Erased on purpose: the public signature declares the real types.
  static <X extends Throwable> void rethrow(Throwable thrown) throws X {
    throw (X) thrown;
  }
}

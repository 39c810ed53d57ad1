package dev.graded.processor.check.random;

/** What has happened to one resource or box, under all of its names. */
final class Account {
  enum Sort {
    LINEAR,
    UNMARKED,
    BOX
  }

  private final Ledger ledger;
  private final Sort sort;
  private final int number;
  private boolean owed = true;
  private boolean lent;
  private boolean ended;
  private boolean mayEndAgain;
  private boolean implicitCloseMayFollow;
  private Object closedThrough;
  private int implicitCloses;

  Account(Ledger ledger, Sort sort, int number) {
    this.ledger = ledger;
    this.sort = sort;
    this.number = number;
  }

  int number() {
    return number;
  }

  boolean isBox() {
    return sort == Sort.BOX;
  }

  boolean isUnmarked() {
    return sort == Sort.UNMARKED;
  }

  boolean isEnded() {
    return ended;
  }

  boolean isOwed() {
    return owed && !ended;
  }

  void forgive() {
    owed = false;
  }

  void lend() {
    lent = true;
    forgive();
  }

  void look() {
    if (ended && !isBox()) {
      ledger.fault(this, "use after close");
    }
  }

  /** Ends it by handing it on, or by the use of a box. */
  void end() {
    if (lent) {
      ledger.fault(this, "end of what is lent");
    } else if (ended && !mayEndAgain && sort != Sort.UNMARKED) {
      ledger.fault(this, isBox() ? "second use" : "double close");
    }
    ended = true;
    mayEndAgain = false;
    implicitCloseMayFollow = false;
    closedThrough = null;
  }

  /** Ends it by a method other than close. */
  void settle() {
    end();
    implicitCloseMayFollow = true;
  }

  /** Ends it by the close of {@code name}, which is the resource or a wrapper of it. */
  @SuppressWarnings("ReferenceEquality") // Names are told apart by identity.
  void close(Object name, boolean wrapper) {
    if (implicitCloses > 0) {
      implicitCloses--;
      mayEndAgain |= implicitCloseMayFollow && closedThrough != name;
    }
    end();
    implicitCloseMayFollow = wrapper;
    closedThrough = name;
  }

  void expectImplicitClose() {
    implicitCloses++;
  }

  /** A call that ends or takes it has thrown, so nobody knows who has it. */
  void doubt() {
    forgive();
    mayEndAgain = !isBox();
  }

  @Override
  public String toString() {
    return (isBox() ? "box " : "resource ") + number;
  }
}

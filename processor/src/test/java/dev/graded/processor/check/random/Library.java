package dev.graded.processor.check.random;

import dev.graded.Alias;
import dev.graded.Borrowed;
import dev.graded.Box;
import dev.graded.Lent;
import dev.graded.Linear;
import dev.graded.grade.AtMostOnce;
import dev.graded.grade.Many;
import dev.graded.grade.Once;
import dev.graded.processor.check.random.Resources.Feed;
import dev.graded.processor.check.random.Resources.Pipe;
import dev.graded.processor.check.random.Resources.Res;
import dev.graded.processor.check.random.Resources.SafeRes;
import dev.graded.processor.check.random.Resources.Source;
import dev.graded.processor.check.random.Resources.Ticket;
import dev.graded.processor.check.random.Resources.Wrap;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;

/** What a program over resources calls as {@code t}. Each method does all that it declares. */
@SuppressWarnings("graded") // It is part of the oracle.
public final class Library extends Ledger {
  static final String IMPORTS =
      "import %s; import %s.*; import %s.*; import %s;"
          .formatted(
              Library.class.getName(),
              Resources.class.getName(),
              Holders.class.getName(),
              Oops.class.getCanonicalName());

  public Res kept;
  private Res shared;
  private int keys;

  Library(List<Boolean> choices, boolean strict) {
    super(choices, strict);
  }

  public Res open() {
    return flip() ? new SafeRes() : new Res();
  }

  public Pipe connect() throws IOException {
    io();
    return new Pipe();
  }

  public InputStream download() throws IOException {
    io();
    return new Feed();
  }

  public Box<Once, Ticket> token() {
    return box();
  }

  public Box<AtMostOnce, Ticket> coupon() {
    return unowed(box());
  }

  /** The box refuses nothing, so that only the account judges. */
  @SuppressWarnings("unchecked")
  private static <R> Box<R, Ticket> box() {
    return (Box<R, Ticket>) Box.of(Many.class, new Ticket());
  }

  @Lent
  public Res lent() {
    return borrowed(new Res());
  }

  /** A getter. Uses of a field are not added up, so each call finds a new value there. */
  public Res getShared() {
    shared = unowed(new Res());
    return shared;
  }

  public Res wrap(@Alias Res inner) {
    return new Wrap(inner);
  }

  public <T> void peek(@Borrowed T value) {
    accountsIn(value).forEach(Account::look);
  }

  public void log(Object value) {
    cancelUnlessStrict(value);
  }

  public void scan(Source source) {
    peek(source);
    cancelUnlessStrict(source);
  }

  public void drain(InputStream in) {
    peek(in);
  }

  public <T> void inspect(List<T> items) {
    unmodelled(items);
  }

  /** Stands in hidden code beside a store to {@link #kept}. */
  public void stored(Res value) {
    peek(value);
    unowed(value);
  }

  public <T> void hand(@Linear T value) {
    accountsIn(value).forEach(Account::end);
  }

  public void quietly(AutoCloseable resource) {
    hand(resource);
  }

  /** Handing an unmarked resource to generic code only cancels its debt. */
  public <T> void take(T value) {
    hand(value);
    if (value instanceof InputStream) {
      unmodelled(value);
    }
    if (flip()) {
      threwTaking(value);
      throw oops();
    }
  }

  public void send(Res value) throws IOException {
    hand(value);
    try {
      io();
    } catch (IOException failure) {
      threwTaking(value);
      throw failure;
    }
  }

  public void relay(@Borrowed Res to, Res from) {
    hand(from);
    peek(to);
  }

  public void once(@Linear Runnable code) {
    code.run();
  }

  public Executor direct() {
    return Runnable::run;
  }

  public Optional<String> text() {
    return flip() ? Optional.of("") : Optional.empty();
  }

  /** A new key each time, so that no entry of a map is replaced. */
  public int key() {
    return keys++;
  }
}

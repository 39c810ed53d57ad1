package dev.graded.processor.check.random;

import dev.graded.Alias;
import dev.graded.Consumes;
import dev.graded.Linear;
import dev.graded.processor.check.random.Account.Sort;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** The resources of the random programs. Each reports to its {@link Account}. */
@SuppressWarnings("graded") // They are part of the oracle.
public final class Resources {
  private Resources() {}

  /** A closeable type that is not linear. */
  public interface Source extends AutoCloseable {
    @Override
    void close();
  }

  /** A resource whose close never throws, though its other ends may. */
  @Linear
  public static class Res implements Source {
    final Account account;

    public Res() {
      this(Ledger.current().openAccount(Sort.LINEAR));
    }

    private Res(Account account) {
      this.account = account;
    }

    public void look() {
      account.look();
    }

    public void read() throws IOException {
      look();
      Ledger.current().io();
    }

    public boolean isClosed() {
      return account.isEnded();
    }

    @Alias
    public Res limit() {
      look();
      return this;
    }

    @Consumes
    public void commit() {
      account.settle();
      if (Ledger.current().flip()) {
        account.doubt();
        throw Ledger.current().oops();
      }
    }

    @Consumes
    public void rollBack() {
      commit();
    }

    @Override
    public void close() {
      account.close(this, this instanceof Wrap);
    }
  }

  /** A subclass, to test for and cast to. */
  public static final class SafeRes extends Res {}

  /** A wrapper. */
  public static final class Wrap extends Res {
    public Wrap(@Alias Res inner) {
      super(inner.account);
    }
  }

  /** A linear resource whose close declares an exception. */
  @Linear
  public static final class Pipe implements Closeable {
    final Account account = Ledger.current().openAccount(Sort.LINEAR);

    public void put() throws IOException {
      account.look();
      Ledger.current().io();
    }

    @Override
    public void close() throws IOException {
      closeOrFail(this, account);
    }
  }

  /** A resource with no annotation. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // It has no bytes.
  public static final class Feed extends InputStream {
    private final Account account = Ledger.current().openAccount(Sort.UNMARKED);

    @Override
    public int read() throws IOException {
      account.look();
      Ledger.current().io();
      return -1;
    }

    /** Gives the number of the account, which the JDK's wrappers thus pass on. */
    @Override
    public int available() {
      return account.number();
    }

    @Override
    public void close() throws IOException {
      closeOrFail(this, account);
    }
  }

  /** A wrapper whose constructor may throw. */
  public static final class Unzip extends FilterInputStream {
    public Unzip(@Alias InputStream inner) throws IOException {
      super(inner);
      Ledger.current().io();
    }
  }

  /** The contents of a box. */
  public static final class Ticket {
    final Account account = Ledger.current().openAccount(Sort.BOX);

    public void use() {
      account.end();
    }
  }

  private static void closeOrFail(Closeable resource, Account account) throws IOException {
    account.close(resource, false);
    try {
      Ledger.current().io();
    } catch (IOException failure) {
      account.doubt();
      throw failure;
    }
  }
}

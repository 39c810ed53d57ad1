package dev.graded.processor.check.random;

import dev.graded.Box;
import dev.graded.processor.check.random.Resources.Pipe;
import dev.graded.processor.check.random.Resources.Res;
import dev.graded.processor.check.random.Resources.Ticket;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The oracle for programs over resources. It keeps an {@link Account} for each, and knows which
 * debts the rules cancel. Programs call its public methods from {@link Hidden} code.
 */
@SuppressWarnings("graded") // It is the oracle, so it does with boxes what it must.
public abstract class Ledger extends Run {
  private static final ThreadLocal<Ledger> CURRENT = new ThreadLocal<>();
  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  /** Has no stack trace, which would cost more than the rest of a run. */
  private static final class Broken extends IOException {
    private static final long serialVersionUID = 1;

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private final boolean strict;
  private final List<Account> accounts = new ArrayList<>();
  private final List<Throwable> undeclared = new ArrayList<>();
  private final List<Object> leftToRunTime = new ArrayList<>();
  private Object result;

  Ledger(List<Boolean> choices, boolean strict) {
    super(choices, 12);
    this.strict = strict;
    CURRENT.set(this);
  }

  /** Lets a program say {@code new Res()}, as people do. */
  static Ledger current() {
    return CURRENT.get();
  }

  Account openAccount(Account.Sort sort) {
    Account account = new Account(this, sort, accounts.size());
    accounts.add(account);
    return account;
  }

  @Override
  void finish(Throwable thrown) {
    CURRENT.remove();
    if (thrown != null && !(thrown instanceof Oops || thrown instanceof Broken)) {
      throw new AssertionError(thrown);
    }
    accounts.stream().filter(Account::isOwed).forEach(account -> fault(account, "leak"));
  }

  void fault(Account account, String what) {
    if (!accountsIn(leftToRunTime).contains(account)) {
      fault(what + " (" + account + ")");
    }
  }

  @Override
  public Oops oops() {
    Oops failure = new Oops();
    undeclared.add(failure);
    left(failure, result);
    return failure;
  }

  /** A function that may run any number of times is trusted to close an unmarked resource. */
  @Override
  public void often(Runnable code) {
    accounts.stream().filter(Account::isUnmarked).forEach(this::unmodelled);
    super.often(code);
  }

  /** An exception for the program's own {@code throw}. */
  public Oops refusal() {
    return new Oops();
  }

  public void io() throws IOException {
    if (flip()) {
      IOException failure = new Broken();
      left(failure, result);
      throw failure;
    }
  }

  /** The exception is the operand of a {@code throw}, so it is as good as declared. */
  public void thrown(Throwable failure) {
    undeclared.remove(failure);
  }

  /** The exception leaves the scope of variables that have these values. */
  public void left(Throwable failure, Object... values) {
    for (Account account : accountsIn(values)) {
      if (!strict || account.isBox() || undeclared.contains(failure)) {
        account.forgive();
      }
    }
  }

  /** The value is on its way out, and a finally block may yet throw it away. */
  public void returned(Object value) {
    result = value;
  }

  public void threwTaking(Object value) {
    accountsIn(value).forEach(Account::doubt);
  }

  public void implicitClose(Object resource) {
    accountsIn(resource).forEach(Account::expectImplicitClose);
  }

  /** Nothing that happens to the container's items from now on is a fault. */
  public void unmodelled(Object container) {
    leftToRunTime.add(container);
  }

  public <T> T borrowed(T value) {
    accountsIn(value).forEach(Account::lend);
    return value;
  }

  public <T> T unowed(T value) {
    accountsIn(value).forEach(Account::forgive);
    return value;
  }

  public boolean anyEnded(Object value) {
    return accountsIn(value).stream().anyMatch(Account::isEnded);
  }

  void cancelUnlessStrict(Object value) {
    if (!strict) {
      unowed(value);
    }
  }

  List<Account> accountsIn(Object value) {
    List<Account> found = new ArrayList<>();
    try {
      collect(value, found);
    } catch (IOException | ReflectiveOperationException impossible) {
      throw new LinkageError("cannot look into " + value, impossible);
    }
    return found;
  }

  private void collect(Object value, List<Account> found)
      throws IOException, ReflectiveOperationException {
    if (value instanceof Account account) {
      found.add(account);
    } else if (value instanceof Res res) {
      found.add(res.account);
    } else if (value instanceof Pipe pipe) {
      found.add(pipe.account);
    } else if (value instanceof InputStream stream) {
      found.add(accounts.get(stream.available()));
    } else if (value instanceof Box<?, ?> box) {
      found.add(((Ticket) box.get()).account);
    } else if (value instanceof Optional<?> optional) {
      collect(optional.orElse(null), found);
    } else if (value instanceof Map<?, ?> map) {
      collect(map.values(), found);
    } else if (value instanceof Object[] array) {
      collect(Arrays.asList(array), found);
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        collect(item, found);
      }
    } else if (value instanceof Record) {
      for (var part : COMPONENTS.computeIfAbsent(value.getClass(), Class::getRecordComponents)) {
        collect(part.getAccessor().invoke(value), found);
      }
    }
  }
}

package org.deplump.hadoop;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;

/**
 * Lends memory by the banker's algorithm. Each account names the most that it may come to, and gets
 * more only while all could still reach theirs, one after another. So one of them can always go on,
 * and accounts that stay small run side by side. Threads may share it.
 */
final class Ledger {
  private final List<Account> accounts = new ArrayList<>();

  /** In order of arrival. A new account waits behind all of these, so that none starves. */
  private final Queue<Account> waiting = new ArrayDeque<>();

  private boolean warned;

  /** Waits for {@code first} bytes. An account whose most is above the limit may take it all. */
  synchronized Account open(long first, long most, long limit) throws InterruptedIOException {
    Account account = new Account(Math.min(most, limit), limit);
    accounts.add(account);
    try {
      account.raiseTo(Math.max(1, first));
    } catch (Throwable t) {
      account.close();
      throw t;
    }
    return account;
  }

  /** Lets the accounts finish in thought, first those that can bear the most beside them. */
  private boolean allCanFinish() {
    accounts.sort(Comparator.comparingLong(account -> -account.spare()));
    long total = accounts.stream().mapToLong(account -> account.held).sum();
    for (Account account : accounts) {
      if (total > account.spare()) {
        return false;
      }
      total -= account.held;
    }
    return true;
  }

  private void warnOnce(Account account) {
    if (!warned) {
      warned = true;
      System.getLogger(Ledger.class.getPackageName())
          .log(
              System.Logger.Level.WARNING,
              ("deplump: a task waits for memory, since its segment may need %s MiB of the %s MiB"
                      + " that all tasks share. To run more at once, raise the heap or %s."
                      + " Later waits are not logged.")
                  .formatted(account.most >> 20, account.limit >> 20, Settings.MEMORY_LIMIT));
    }
  }

  /** One turn's memory, in bytes. */
  final class Account implements AutoCloseable {
    private final long most;
    private final long limit;
    private long held;

    private Account(long most, long limit) {
      this.most = most;
      this.limit = limit;
    }

    /** Waits until it holds {@code bytes}, or its most if that is less. */
    void raiseTo(long bytes) throws InterruptedIOException {
      long wanted = Math.min(bytes, most);
      if (wanted <= held) {
        return;
      }
      synchronized (Ledger.this) {
        waiting.add(this);
        try {
          while (!((held > 0 || equals(waiting.peek())) && tryToHold(wanted))) {
            warnOnce(this);
            Ledger.this.wait();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException("interrupted");
        } finally {
          waiting.remove(this);
          Ledger.this.notifyAll();
        }
      }
    }

    @Override
    public void close() {
      synchronized (Ledger.this) {
        accounts.remove(this);
        Ledger.this.notifyAll();
      }
    }

    private boolean tryToHold(long bytes) {
      long before = held;
      held = bytes;
      if (allCanFinish()) {
        return true;
      }
      held = before;
      return false;
    }

    /** Returns the most that all may hold now, if this one is to reach its most before any ends. */
    private long spare() {
      return limit - (most - held);
    }
  }
}

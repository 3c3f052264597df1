package org.deplump.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class LedgerTest {
  private static final int LIMIT = 100;

  private final Ledger ledger = new Ledger();
  private final AtomicLong lent = new AtomicLong();

  @Test
  void accountsThatGrowNeitherPassTheLimitNorDeadlock() throws Exception {
    List<Callable<Long>> tasks = new ArrayList<>();
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      tasks.add(() -> growToTheMost(random));
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      for (Future<Long> peak : threads.invokeAll(tasks)) {
        assertThat(peak.get()).isLessThanOrEqualTo(LIMIT);
      }
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void onlyTheFirstWaitIsLogged() throws InterruptedIOException {
    List<String> messages = new ArrayList<>();
    Logger log = Logger.getLogger("org.deplump.hadoop");
    log.setFilter(entry -> !messages.add(entry.getMessage()));
    try (Ledger.Account oversized = ledger.open(1, 2 * LIMIT, LIMIT)) {
      oversized.raiseTo(2 * LIMIT);
      assertThat(messages).isEmpty();
      for (int wait = 0; wait < 3; wait++) {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> ledger.open(1, 1, LIMIT))
            .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
      }
    } finally {
      log.setFilter(null);
    }

    assertThat(messages).singleElement().asString().contains("waits", Settings.MEMORY_LIMIT);
  }

  /** Returns the most that it saw lent to all. */
  private long growToTheMost(Random random) throws InterruptedIOException {
    int most = 1 + random.nextInt(LIMIT);
    long peak = 0;
    try (Ledger.Account account = ledger.open(1, most, LIMIT)) {
      for (int held = 0, more; held < most; held += more) {
        more = 1 + random.nextInt(most - held);
        account.raiseTo(held + more);
        peak = Math.max(peak, lent.addAndGet(more));
        LockSupport.parkNanos(1000);
      }
      lent.addAndGet(-most);
    }
    return peak;
  }
}

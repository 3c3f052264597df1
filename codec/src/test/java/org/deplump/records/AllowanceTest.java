package org.deplump.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class AllowanceTest {
  private final Allowance allowance = new Allowance(1 << 20);

  @Test
  void workThatNeedsMoreThanThereIsWaitsToRunAlone() throws InterruptedException {
    List<String> order = new CopyOnWriteArrayList<>();
    Thread large = new Thread(() -> allowance.spend(1L << 50, () -> order.add("large")));

    allowance.spend(
        1000,
        () -> {
          large.start();
          while (large.isAlive() && large.getState() != Thread.State.WAITING) {
            Thread.onSpinWait();
          }
          return order.add("small");
        });
    large.join();

    assertThat(order).containsExactly("small", "large");
  }

  @Test
  void aFailureFreesItsShareAndAnInterruptIsKept() {
    assertThatThrownBy(() -> allowance.spend(1 << 20, () -> List.of().get(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    Thread.currentThread().interrupt();

    assertThat(allowance.spend(1 << 20, Thread::interrupted)).isTrue();
  }
}

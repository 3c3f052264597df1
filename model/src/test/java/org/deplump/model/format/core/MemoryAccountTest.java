package org.deplump.model.format.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class MemoryAccountTest {
  @Test
  void aGrowingTableCountsTwiceOnlyWhileItIsCopied() {
    MemoryAccount account = new MemoryAccount(Integer.BYTES * (200 + 400));
    Cells cells = account.make(() -> new Cells(0));
    cells.growTo(100);
    cells.growTo(200);
    cells.growTo(400);

    assertThat(account.held()).isEqualTo(Integer.BYTES * 400);
    assertThatThrownBy(() -> cells.growTo(401)).isInstanceOf(MemoryAccount.Overdrawn.class);
    assertThat(cells.length()).isEqualTo(400);
  }

  @Test
  void aPartCountsUntilItIsCleared() {
    MemoryAccount account = new MemoryAccount(100);
    MemoryAccount part = account.part();
    account.charge(30);
    part.part().charge(70);

    assertThatThrownBy(() -> part.charge(1)).isInstanceOf(MemoryAccount.Overdrawn.class);
    part.clear();
    assertThat(account.held()).isEqualTo(30);
  }

  @Test
  void aTableMadeLaterChargesNobody() {
    MemoryAccount account = new MemoryAccount(0);
    account.make(() -> new Cells(0));
    new Cells(0).growTo(100);

    assertThat(account.held()).isZero();
  }
}

package org.deplump.model.format.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PagePoolTest {
  private final PagePool pool = new PagePool();

  @Test
  void aPageIsLentAgainOnlyOnceItIsTakenBack() {
    byte[] first = pool.lend();
    assertThat(pool.lend()).isNotSameAs(first);

    pool.takeAllBack();

    assertThat(pool.lend()).isSameAs(first);
  }

  @Test
  void aUsedPageCountsLikeANewOne() {
    pool.lend();
    pool.takeAllBack();

    assertThatThrownBy(new MemoryAccount(PagePool.PAGE_BYTES - 1, pool)::page)
        .isInstanceOf(MemoryAccount.Overdrawn.class);
  }
}

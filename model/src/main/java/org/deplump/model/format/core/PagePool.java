package org.deplump.model.format.core;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands one model's pages on to the next, since the first touch of new memory can take a tenth of a
 * reader's time. Between them, the collector may take the pages if the heap runs short.
 */
public final class PagePool {
  /** With its header, a page just fills one of a collector's regions, and is never moved. */
  public static final int PAGE_BYTES = (1 << 20) - 64;

  private final List<SoftReference<byte[]>> pages = new ArrayList<>();
  private int lent;

  /** Call this once the model that has the pages is of no more use. */
  public void takeAllBack() {
    lent = 0;
  }

  /** Returns a page that may hold anything. */
  byte[] lend() {
    if (lent == pages.size()) {
      pages.add(new SoftReference<>(null));
    }
    byte[] page = pages.get(lent).get();
    if (page == null) {
      page = new byte[PAGE_BYTES];
      pages.set(lent, new SoftReference<>(page));
    }
    lent++;
    return page;
  }
}

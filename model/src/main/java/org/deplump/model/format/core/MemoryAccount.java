package org.deplump.model.format.core;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts a model's heap as its tables grow, and refuses the growth that would pass a limit. It
 * steers no prediction.
 *
 * <p>A table charges the account in which it was {@linkplain #make made}, and keeps that for later
 * growth. Whatever is dropped as a whole is made in a {@link #part}. An account is for one thread
 * at a time, as its model is.
 */
public final class MemoryAccount {
  /** For models that are made in no account. It keeps no count, so threads may share it. */
  private static final MemoryAccount NONE = new MemoryAccount(Long.MAX_VALUE);

  private static final ThreadLocal<MemoryAccount> making = new ThreadLocal<>();

  private final @Nullable MemoryAccount whole;
  private final long limit;
  private final @Nullable PagePool pages;
  private long held;

  /** Thrown before the allocation that would pass the limit. The model is then of no more use. */
  public static final class Overdrawn extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Overdrawn() {}
  }

  /** Takes the limit in bytes. */
  public MemoryAccount(long limit) {
    this(null, limit, null);
  }

  /** Also takes where its {@link #page pages} come from. */
  public MemoryAccount(long limit, PagePool pages) {
    this(null, limit, pages);
  }

  private MemoryAccount(@Nullable MemoryAccount whole, long limit, @Nullable PagePool pages) {
    this.whole = whole;
    this.limit = limit;
    this.pages = pages;
  }

  /** Returns the account of the model that this thread is making. */
  public static MemoryAccount current() {
    MemoryAccount account = making.get();
    return account == null ? NONE : account;
  }

  /** Makes a model whose tables charge this account. */
  public <T> T make(Supplier<T> maker) {
    MemoryAccount outer = making.get();
    making.set(this);
    try {
      return maker.get();
    } finally {
      making.set(outer);
    }
  }

  /** Returns an account that counts towards this one until it is {@linkplain #clear cleared}. */
  public MemoryAccount part() {
    return new MemoryAccount(this, Long.MAX_VALUE, null);
  }

  /** Gives back all that has been charged, since it is now garbage. */
  public void clear() {
    refund(held);
  }

  public long held() {
    return held;
  }

  /** Call this before allocating so many bytes. */
  public void charge(long bytes) {
    if (bytes > limit - held) {
      throw new Overdrawn();
    } else if (whole == null) {
      Growth.announce(bytes);
    } else {
      whole.charge(bytes);
    }
    if (this != NONE) {
      held += bytes;
    }
  }

  /** Gives back bytes that are now garbage. A table's first, small array was never charged. */
  public void refund(long bytes) {
    long charged = Math.min(bytes, held);
    if (charged > 0) {
      held -= charged;
      if (whole != null) {
        whole.refund(charged);
      }
    }
  }

  /** Returns an array of {@link PagePool#PAGE_BYTES}, which may hold anything. */
  public byte[] page() {
    charge(PagePool.PAGE_BYTES);
    return pages == null ? new byte[PagePool.PAGE_BYTES] : pages.lend();
  }

  /** Returns zeros to take the place of an array that is about to be dropped. */
  public int[] replaced(int[] old, int length) {
    charge((long) Integer.BYTES * length);
    int[] zeros = new int[length];
    refund((long) Integer.BYTES * old.length);
    return zeros;
  }

  /** As {@link Arrays#copyOf}. While it copies, both arrays count. */
  public byte[] resized(byte[] old, int length) {
    charge(length);
    byte[] grown = Arrays.copyOf(old, length);
    refund(old.length);
    return grown;
  }

  public char[] resized(char[] old, int length) {
    charge((long) Character.BYTES * length);
    char[] grown = Arrays.copyOf(old, length);
    refund((long) Character.BYTES * old.length);
    return grown;
  }

  public int[] resized(int[] old, int length) {
    charge((long) Integer.BYTES * length);
    int[] grown = Arrays.copyOf(old, length);
    refund((long) Integer.BYTES * old.length);
    return grown;
  }

  public long[] resized(long[] old, int length) {
    charge((long) Long.BYTES * length);
    long[] grown = Arrays.copyOf(old, length);
    refund((long) Long.BYTES * old.length);
    return grown;
  }

  public double[] resized(double[] old, int length) {
    charge((long) Double.BYTES * length);
    double[] grown = Arrays.copyOf(old, length);
    refund((long) Double.BYTES * old.length);
    return grown;
  }
}

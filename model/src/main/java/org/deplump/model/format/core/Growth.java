package org.deplump.model.format.core;

import java.util.function.LongConsumer;

/** Lets a thread hear that its model is about to take a larger array, in time to wait for room. */
public final class Growth {
  /** Smaller arrays are not worth a word. */
  private static final long MIN_BYTES = 1 << 20;

  private static final ThreadLocal<LongConsumer> listeners = new ThreadLocal<>();

  private Growth() {}

  /** Tells {@code listener} each such array's bytes. If it throws, the model is of no more use. */
  public static void listen(LongConsumer listener) {
    listeners.set(listener);
  }

  /** Ends this thread's {@link #listen}. */
  public static void stopListening() {
    listeners.remove();
  }

  /** Call this before allocating. */
  static void announce(long bytes) {
    LongConsumer listener = bytes < MIN_BYTES ? null : listeners.get();
    if (listener != null) {
      listener.accept(bytes);
    }
  }
}

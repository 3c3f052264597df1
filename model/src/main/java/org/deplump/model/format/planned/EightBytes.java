package org.deplump.model.format.planned;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes eight bytes at once, the first lowest. */
public final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private EightBytes() {}

  public static long get(byte[] data, int at) {
    return (long) LONGS.get(data, at);
  }

  static void set(byte[] data, int at, long bytes) {
    LONGS.set(data, at, bytes);
  }
}

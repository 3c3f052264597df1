package org.deplump.model.writer.pages;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Hashes and compares the short runs of bytes that tokens are. */
public final class Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Bytes() {}

  /** Returns eight bytes, the first lowest. */
  static long longAt(byte[] data, int at) {
    return (long) LONGS.get(data, at);
  }

  public static int hash(byte[] data, int from, int to) {
    long hash = (long) to - from;
    for (; from + Long.BYTES <= to; from += Long.BYTES) {
      hash = (Long.rotateLeft(hash, 29) ^ longAt(data, from)) * GOLDEN;
    }
    hash = Long.rotateLeft(hash, 29) ^ fewAt(data, from, to - from) << Byte.SIZE;
    return (int) ((hash * GOLDEN) >>> Integer.SIZE);
  }

  public static boolean equal(byte[] one, int at, byte[] other, int otherAt, int length) {
    return length < Long.BYTES
        ? fewAt(one, at, length) == fewAt(other, otherAt, length)
        : Arrays.equals(one, at, at + length, other, otherAt, otherAt + length);
  }

  /** Returns fewer than eight bytes. */
  private static long fewAt(byte[] data, int at, int count) {
    if (at + Long.BYTES <= data.length) {
      return longAt(data, at) & ((1L << (Byte.SIZE * count)) - 1);
    }
    long few = 0;
    for (int index = count - 1; index >= 0; index--) {
      few = few << Byte.SIZE | (data[at + index] & 0xFF);
    }
    return few;
  }
}

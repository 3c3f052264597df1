package org.deplump.model.writer.pages;

import java.util.Arrays;
import org.deplump.model.format.planned.EightBytes;

/** Hashes and compares the short runs of bytes that tokens are. */
public final class Bytes {
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  private Bytes() {}

  public static int hash(byte[] data, int from, int to) {
    long hash = (long) to - from;
    for (; from + Long.BYTES <= to; from += Long.BYTES) {
      hash = (Long.rotateLeft(hash, 29) ^ EightBytes.get(data, from)) * GOLDEN;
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
      return EightBytes.get(data, at) & ((1L << (Byte.SIZE * count)) - 1);
    }
    long few = 0;
    for (int index = count - 1; index >= 0; index--) {
      few = few << Byte.SIZE | (data[at + index] & 0xFF);
    }
    return few;
  }
}

package org.deplump.time;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Finds line feeds, eight bytes at a time. */
public final class LineFeeds {
  private static final long ONES = 0x0101010101010101L;

  private LineFeeds() {}

  /** Returns the index of the first one from {@code from} on, or {@code to} if there is none. */
  public static int next(byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long zeroIfFeed = words.getLong(at) ^ ONES * '\n';
      long found = (zeroIfFeed - ONES) & ~zeroIfFeed & ONES << 7;
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  public static int count(byte[] bytes, int from, int to) {
    int count = 0;
    for (int at = next(bytes, from, to); at < to; at = next(bytes, at + 1, to)) {
      count++;
    }
    return count;
  }
}

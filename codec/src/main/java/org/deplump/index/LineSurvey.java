package org.deplump.index;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.deplump.time.LineFeeds;
import org.jspecify.annotations.Nullable;

/** Counts a segment's lines, keeps its edges, and looks for the bytes that an outline tells of. */
final class LineSurvey {
  /** The last two bytes, in UTF-8, of U+0130, U+0131, U+017F and the Kelvin sign. */
  private static final int[] ODD_LETTERS = {0xC4B0, 0xC4B1, 0xC5BF, 0x84AA};

  private static final long ONES = 0x0101010101010101L;

  // Each is one byte too long if the edge does not fit.
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();

  private int lineFeeds;
  private int lastByte;
  private boolean hasZero;
  private boolean hasOddLetter;

  void add(byte[] bytes) {
    int length = bytes.length;
    if (lineFeeds == 0) {
      keep(head, bytes, 0, Math.min(LineFeeds.next(bytes, 0, length) + 1, length));
    }
    int count = LineFeeds.count(bytes, 0, length);
    int tailStart = 0;
    if (count > 0) {
      tail.reset();
      for (tailStart = length; bytes[tailStart - 1] != '\n'; tailStart--) {}
    }
    keep(tail, bytes, tailStart, length);
    lineFeeds += count;
    lookForRareBytes(bytes);
    lastByte = length == 0 ? lastByte : bytes[length - 1] & 0xFF;
  }

  private static void keep(ByteArrayOutputStream edge, byte[] bytes, int from, int to) {
    edge.write(bytes, from, Math.min(to - from, IndexEntry.LONGEST_STRING + 1 - edge.size()));
  }

  /** Passes eight bytes at once where none is zero or above 127. */
  private void lookForRareBytes(byte[] bytes) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    for (int at = 0; at < bytes.length; at += Long.BYTES) {
      long word = at + Long.BYTES <= bytes.length ? words.getLong(at) : 0;
      if ((((word - ONES) | word) & ONES << 7) != 0) {
        lookClosely(bytes, at, Math.min(at + Long.BYTES, bytes.length));
      }
    }
  }

  private void lookClosely(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      hasZero |= bytes[at] == 0;
      int pair = (at == 0 ? lastByte : bytes[at - 1] & 0xFF) << Byte.SIZE | (bytes[at] & 0xFF);
      for (int odd : ODD_LETTERS) {
        hasOddLetter |= pair == odd;
      }
    }
  }

  boolean hasZero() {
    return hasZero;
  }

  /** Returns null unless they take at most {@code mostBytes} in an entry. */
  @Nullable Edges edges(int mostBytes) {
    if (lineFeeds == 0 || Math.max(head.size(), tail.size()) > IndexEntry.LONGEST_STRING) {
      return null;
    }
    Edges edges = Edges.of(head.toByteArray(), tail.toByteArray());
    return edges.deflated.length <= Math.min(mostBytes, IndexEntry.LONGEST_STRING) ? edges : null;
  }

  boolean has(Edges edges) {
    return Arrays.equals(edges.head(), head.toByteArray())
        && Arrays.equals(edges.tail(), tail.toByteArray());
  }

  Outline outline(@Nullable Edges edges, Outline.@Nullable Times times) {
    return new Outline(lineFeeds, lastByte == '\n', hasZero, hasOddLetter, edges, times);
  }
}

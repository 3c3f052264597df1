package org.deplump.model.format.bytes.best;

import org.deplump.model.format.bytes.context.WordHashes;
import org.deplump.model.format.core.Cells;

/** The last bytes and words, and what followed those bytes before. The latest byte is lowest. */
final class RecentBytes {
  /** The UTF-8 of ideographs starts with at least this. They have no spaces, so each is a word. */
  private static final int IDEOGRAPH_LEAD = 0xE3;

  private final WordHashes words = new WordHashes();
  private final Cells afterByte = new Cells(1 << 8);
  private final Cells afterPair = new Cells(1 << 16);
  private long bytes;

  WordHashes words() {
    return words;
  }

  /** Returns the last eight bytes. */
  long bytes() {
    return bytes;
  }

  /** Returns the last one to four bytes. */
  int last(int count) {
    return (int) (bytes & ((1L << (Byte.SIZE * count)) - 1));
  }

  /** Returns the last byte, below the two that last followed it. */
  int byteAndFollowers() {
    return (afterByte.get(last(1)) & 0xFFFF) << 8 | last(1);
  }

  /** Returns the last two bytes, below the two that last followed them. */
  int pairAndFollowers() {
    return afterPair.get(last(2)) << 16 | last(2);
  }

  void append(int symbol) {
    afterByte.set(last(1), afterByte.get(last(1)) << 8 | symbol);
    afterPair.set(last(2), afterPair.get(last(2)) << 8 | symbol);
    bytes = bytes << 8 | symbol;
    if (symbol >= IDEOGRAPH_LEAD) {
      words.append(' ');
    }
    words.append(symbol);
  }

  void resetTo(RecentBytes original) {
    words.resetTo(original.words);
    afterByte.resetTo(original.afterByte);
    afterPair.resetTo(original.afterPair);
    bytes = original.bytes;
  }
}

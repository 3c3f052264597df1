package org.deplump.index;

/**
 * Tells that a segment lacks a string, or that it may have it.
 *
 * <p>It is a homogeneous ribbon filter (Dillinger and Walzer). A fingerprint picks some of 64
 * neighbouring slots, and the writer fills each *plane* of slots with bits of which every
 * fingerprint that it has picks an even number. Any other does so in half of the planes. The last
 * plane may be cut short, so a filter can have any size.
 */
public final class TextFilter implements KeySet {
  /** The filter that rules nothing out. */
  static final TextFilter NONE = new TextFilter(16, Long.SIZE, new byte[0]);

  static final int MOST_WIDTH = 30;
  static final int MOST_PLANES = 16;

  final int width;
  final int slots;

  /** The planes, one after another, lowest bit first. */
  final byte[] bits;

  TextFilter(int width, int slots, byte[] bits) {
    this.width = width;
    this.slots = slots;
    this.bits = bits;
  }

  @Override
  public boolean mayHave(long key) {
    return admits(TextKeys.fingerprint(key, width));
  }

  boolean admits(int fingerprint) {
    long picks = picks(fingerprint);
    long length = (long) bits.length * Byte.SIZE;
    for (long at = firstSlot(fingerprint, width, slots); at + Long.SIZE <= length; at += slots) {
      if (Long.bitCount(wordAt(at) & picks) % 2 != 0) {
        return false;
      }
    }
    return true;
  }

  static int firstSlot(int fingerprint, int width, int slots) {
    return (int) (((long) fingerprint * (slots - Long.SIZE + 1)) >>> width);
  }

  /** Bit <i>i</i> picks the slot <i>i</i> after the first. */
  static long picks(int fingerprint) {
    return mix(fingerprint + 1L) | 1;
  }

  static long mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 32;
  }

  private long wordAt(long bit) {
    int first = (int) (bit / Byte.SIZE);
    int shift = (int) (bit % Byte.SIZE);
    long word = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      word |= (bits[first + i] & 0xFFL) << (Byte.SIZE * i);
    }
    return shift == 0 ? word : (word >>> shift) | ((long) bits[first + Long.BYTES] << -shift);
  }
}

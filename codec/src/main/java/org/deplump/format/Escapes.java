package org.deplump.format;

import java.util.Arrays;

/** Puts a zero after each magic in a payload, so that it shows no header and no sync mark. */
public final class Escapes {
  private Escapes() {}

  /** Returns the most that {@code length} bytes can come to when escaped. */
  public static int bound(int length) {
    return length + length / Marks.MAGIC.length;
  }

  /** Returns {@code plain} escaped: the same array if it needs no escape. */
  public static byte[] add(byte[] plain) {
    int magicEnd = magicEnd(plain, 0);
    if (magicEnd < 0) {
      return plain;
    }
    byte[] escaped = new byte[bound(plain.length)];
    int copied = 0;
    int zeros = 0;
    for (; magicEnd >= 0; magicEnd = magicEnd(plain, copied)) {
      System.arraycopy(plain, copied, escaped, copied + zeros++, magicEnd - copied);
      copied = magicEnd;
    }
    System.arraycopy(plain, copied, escaped, copied + zeros, plain.length - copied);
    return Arrays.copyOf(escaped, plain.length + zeros);
  }

  /** Undoes {@link #add}, overwriting {@code escaped}, for the chunk at {@code fileOffset}. */
  public static byte[] remove(byte[] escaped, long fileOffset) throws Refusal {
    int copied = 0;
    int zeros = 0;
    for (int magicEnd; (magicEnd = magicEnd(escaped, copied)) >= 0; copied = magicEnd + 1) {
      if (magicEnd == escaped.length || escaped[magicEnd] != 0) {
        throw Refusal.damaged(fileOffset, "a chunk lacks an escape");
      }
      System.arraycopy(escaped, copied, escaped, copied - zeros++, magicEnd - copied);
    }
    if (zeros == 0) {
      return escaped;
    }
    System.arraycopy(escaped, copied, escaped, copied - zeros, escaped.length - copied);
    return Arrays.copyOf(escaped, escaped.length - zeros);
  }

  /** Returns the index after the first magic from {@code from} on, or -1. */
  private static int magicEnd(byte[] bytes, int from) {
    int matched = 0;
    for (int i = from; i < bytes.length; i++) {
      matched = Marks.advance(Marks.MAGIC, matched, bytes[i]);
      if (matched == Marks.MAGIC.length) {
        return i + 1;
      }
    }
    return -1;
  }
}

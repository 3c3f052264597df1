package org.deplump.model.format.bytes.context;

import java.util.Arrays;

/** The shape of the last of a text: its bytes, with a run of small letters or of digits as one. */
public final class TextOutline {
  private static final byte[] KINDS = kinds();

  /** The latest lowest. */
  private long kinds;

  /** Returns {@code a}, {@code A} or {@code 0} for a letter or a digit, and else the byte. */
  public static int kindOf(int symbol) {
    return KINDS[symbol];
  }

  /** Returns the last few kinds, up to seven, a byte each. */
  public long last(int count) {
    return kinds & ((1L << (Byte.SIZE * count)) - 1);
  }

  public void append(int symbol) {
    int kind = kindOf(symbol);
    if (kind != last(1) || (kind != 'a' && kind != '0')) {
      kinds = kinds << Byte.SIZE | kind;
    }
  }

  public void resetTo(TextOutline original) {
    kinds = original.kinds;
  }

  private static byte[] kinds() {
    byte[] kinds = new byte[256];
    for (int symbol = 0; symbol < kinds.length; symbol++) {
      kinds[symbol] = (byte) symbol;
    }
    Arrays.fill(kinds, 'a', 'z' + 1, (byte) 'a');
    Arrays.fill(kinds, 0x80, kinds.length, (byte) 'a');
    Arrays.fill(kinds, 'A', 'Z' + 1, (byte) 'A');
    Arrays.fill(kinds, '0', '9' + 1, (byte) '0');
    return kinds;
  }
}

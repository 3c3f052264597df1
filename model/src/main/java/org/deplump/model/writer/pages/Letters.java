package org.deplump.model.writer.pages;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.planned.Flat;
import org.deplump.model.format.planned.Shapes;

/** A writer's side of the random letters of {@link Shapes}. */
public final class Letters {
  /** A shorter run may well be a word. Those of a hexadecimal id come in groups of half this. */
  public static final int MIN_RUN = 8;

  /** By alphabet and byte, the letter's value, or -1. */
  private static final byte[][] VALUES = values();

  private Letters() {}

  public static boolean covers(int mask, int symbol) {
    return valueOf(mask, symbol) >= 0;
  }

  /** Returns what the letters of a shape cost. */
  public static double bitsIn(byte[] shape, int from, int to) {
    double bits = 0;
    for (int at = from; at < to; at++) {
      if (shape[at] >= Shapes.LETTERS && shape[at] <= Shapes.LAST_MASK) {
        bits += shape[at] < Shapes.LETTERS + 2 ? 4 : shape[at] < Shapes.LETTERS + 4 ? 5.17 : 6;
      }
    }
    return bits;
  }

  static int valueOf(int mask, int symbol) {
    return VALUES[mask - Shapes.LETTERS][symbol & 0xFF];
  }

  /** Turns a text into its shape, and tells whether that has enough random letters. */
  static boolean mask(Style style, byte[] text, int from, int to) {
    int mask = style.letters();
    int leastRun = mask < Shapes.LETTERS + 2 ? MIN_RUN / 2 : MIN_RUN;
    int masked = 0;
    for (int at = from, end; at < to; at = end + 1) {
      end = at;
      while (end < to && covers(mask, text[end])) {
        end++;
      }
      for (int letter = end - at < leastRun ? end : at; letter < end; letter++) {
        if (letter - from >= Long.SIZE || ((style.fixed() >>> (letter - from)) & 1) == 0) {
          text[letter] = (byte) mask;
          masked++;
        }
      }
    }
    return masked >= MIN_RUN / 2;
  }

  /** Codes the letters of a text whose shape is as long, in the order of their reader. */
  static void code(Coder coder, byte[] shape, int from, int to, byte[] text, int textFrom) {
    for (int at = to - 1; at >= from; at--) {
      int mask = shape[at];
      if (mask >= Shapes.LETTERS && mask <= Shapes.LAST_MASK) {
        int count = Shapes.lettersAt(shape, from, at);
        int radix = Shapes.ALPHABETS.get(mask - Shapes.LETTERS).length();
        long letters = 0;
        long limit = 1;
        at -= count - 1;
        for (int index = 0; index < count; index++) {
          letters = letters * radix + valueOf(mask, text[textFrom + at - from + index]);
          limit *= radix;
        }
        Flat.below(coder, letters, limit);
      }
    }
  }

  private static byte[][] values() {
    byte[][] values = new byte[Shapes.ALPHABETS.size()][256];
    for (int index = 0; index < values.length; index++) {
      Arrays.fill(values[index], (byte) -1);
      String alphabet = Shapes.ALPHABETS.get(index);
      for (int value = 0; value < alphabet.length(); value++) {
        values[index][alphabet.charAt(value)] = (byte) value;
      }
    }
    return values;
  }
}

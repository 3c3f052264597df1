package org.deplump.model.format.fields;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Uniform;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * The masks in a shape for letters of which nothing is known but their alphabet, as in a random id.
 * They are coded flat, several to a step.
 */
public final class RandomLetters {
  /** The mask of the first alphabet. The others follow it. */
  public static final int FIRST_MASK = DigitMasks.UPPER_HEX + 1;

  private static final String DIGITS = "0123456789";
  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";

  /** The smallest first. */
  private static final String[] ALPHABETS = {
    DIGITS + SMALL,
    DIGITS + CAPITALS,
    DIGITS + CAPITALS + SMALL,
    DIGITS + CAPITALS + SMALL + "-_",
    DIGITS + CAPITALS + SMALL + "+/"
  };

  public static final int LAST_MASK = FIRST_MASK + ALPHABETS.length - 1;

  /** By alphabet and byte, the letter's number, or -1. */
  private static final byte[][] NUMBERS = numbers();

  /** So many letters make a number that the coder takes with no loss to speak of. */
  private static final int PER_STEP = 6;

  private RandomLetters() {}

  public static boolean covers(int mask, int symbol) {
    return NUMBERS[mask - FIRST_MASK][symbol & 0xFF] >= 0;
  }

  /**
   * Codes the letters of a token that stands at {@code from}. A decoder finds the shape there, and
   * writes them over its masks.
   */
  static void code(Coder coder, Vocabulary vocabulary, int shape, byte[] data, int from) {
    int length = Math.min(vocabulary.length(shape), DigitMasks.MAX_LENGTH);
    for (int at = 0, end; at < length; at = end) {
      int mask = vocabulary.byteAt(shape, at);
      end = at + 1;
      if (mask >= FIRST_MASK && mask <= LAST_MASK) {
        while (end < Math.min(length, at + PER_STEP) && vocabulary.byteAt(shape, end) == mask) {
          end++;
        }
        codeRun(coder, mask - FIRST_MASK, data, from + at, from + end);
      }
    }
  }

  private static void codeRun(Coder coder, int alphabet, byte[] data, int from, int to) {
    int radix = ALPHABETS[alphabet].length();
    long range = 1;
    long value = 0;
    for (int at = from; at < to; at++) {
      range *= radix;
      value = value * radix + NUMBERS[alphabet][data[at] & 0xFF];
    }
    value = Uniform.code(coder, value, range);
    for (int at = to - 1; coder.isDecoder() && at >= from; at--, value /= radix) {
      data[at] = (byte) ALPHABETS[alphabet].charAt((int) (value % radix));
    }
  }

  private static byte[][] numbers() {
    byte[][] numbers = new byte[ALPHABETS.length][256];
    for (int alphabet = 0; alphabet < ALPHABETS.length; alphabet++) {
      Arrays.fill(numbers[alphabet], (byte) -1);
      for (int number = 0; number < ALPHABETS[alphabet].length(); number++) {
        numbers[alphabet][ALPHABETS[alphabet].charAt(number)] = (byte) number;
      }
    }
    return numbers;
  }
}

package org.deplump.model.format.planned;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import org.deplump.arith.Decoder;
import org.deplump.model.format.core.DamagedCode;

/**
 * A shape is a text in which the control bytes that {@link #isMask} names are masks. From right to
 * left, each takes its digits from what is left of a number's size, or stands for a random letter.
 */
public final class Shapes {
  /** A shape is no longer, so that its text fits a token. */
  public static final int MAX_LENGTH = 255;

  public static final int DIGIT = 1;

  /** All that is left, with no leading zero, and a minus if the number is negative. */
  public static final int WHOLE = 2;

  // Two digits each: a minute or a second, an hour, a day from 01, and a month from 01.
  public static final int SIXTY = 3;
  public static final int HOUR = 4;
  public static final int DAY = 5;
  public static final int MONTH = 6;

  /**
   * A digit that is dropped if it is 0 and no such digit, nor a {@link #DIGIT}, stands to its
   * right.
   */
  public static final int FRACTION = 7;

  /** A point, if one of those two stands to its right. */
  public static final int POINT = 8;

  /** From 0 to 255, with no leading zero. It comes after the tab and the line ends. */
  public static final int OCTET = 14;

  public static final int HEX = 15;
  public static final int UPPER_HEX = 16;

  /** One for each column of width: spaces, until the text is as wide as there are of these. */
  public static final int PAD = 17;

  /** The first of the masks of random letters, which has the first of the {@link #ALPHABETS}. */
  public static final int LETTERS = 18;

  private static final String DIGITS = "0123456789";
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
  private static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  public static final List<String> ALPHABETS =
      List.of(
          DIGITS + "abcdef",
          DIGITS + "ABCDEF",
          DIGITS + SMALL,
          DIGITS + CAPITALS,
          DIGITS + SMALL + CAPITALS,
          DIGITS + SMALL + CAPITALS + "-_",
          DIGITS + SMALL + CAPITALS + "+/");

  public static final int LAST_MASK = 24;

  /**
   * Where a shape's text ends in its array. Each mask may be a whole number with its sign, and
   * digits are written eight at a time.
   */
  static final int TEXT_END = 20 * MAX_LENGTH + Long.BYTES;

  private static final int EIGHT_DIGITS = 100_000_000;
  private static final long EIGHT_ZEROS = 0x3030303030303030L;

  private static final byte[][] SPELLINGS = spellings();

  private Shapes() {}

  public static boolean isMask(int symbol) {
    return symbol >= DIGIT && symbol <= LAST_MASK && (symbol <= POINT || symbol >= OCTET);
  }

  /** Returns how many letters of a mask one flat step takes at most. */
  public static int lettersPerStep(int mask) {
    return mask < LETTERS + 2 ? 8 : 5;
  }

  static boolean holdsNumber(byte[] shape, int from, int to) {
    DamagedCode.atMost(MAX_LENGTH, to - from, "a shape's length");
    for (int at = from; at < to; at++) {
      if (isMask(shape[at]) && shape[at] < PAD) {
        return true;
      }
    }
    return false;
  }

  /** Writes a shape's text so that it ends at {@link #TEXT_END}, and returns where it starts. */
  static int write(Decoder in, byte[] shape, int from, int to, long number, byte[] text) {
    long rest = Math.abs(number) & Long.MAX_VALUE;
    int start = TEXT_END;
    int width = 0;
    boolean hasDigit = false;
    for (int at = to - 1; at >= from; at--) {
      int mask = shape[at];
      if (mask == DIGIT) {
        text[--start] = (byte) ('0' + rest % 10);
        rest /= 10;
        hasDigit = true;
      } else if (mask == WHOLE) {
        start = writeWhole(rest, text, start);
        rest = 0;
        if (number < 0) {
          text[--start] = '-';
        }
      } else if (!isMask(mask)) {
        text[--start] = (byte) mask;
      } else if (mask <= MONTH) {
        long higher = abovePair(mask, rest);
        int pair = (int) (rest - higher * radixOfPair(mask)) + (mask >= DAY ? 1 : 0);
        text[--start] = (byte) ('0' + pair % 10);
        text[--start] = (byte) ('0' + pair / 10);
        rest = higher;
      } else if (mask == FRACTION) {
        text[start - 1] = (byte) ('0' + rest % 10);
        hasDigit |= rest % 10 != 0;
        start -= hasDigit ? 1 : 0;
        rest /= 10;
      } else if (mask == POINT) {
        text[start - 1] = '.';
        start -= hasDigit ? 1 : 0;
      } else if (mask == OCTET) {
        start = writeWhole(rest & 0xFF, text, start);
        rest >>= Byte.SIZE;
      } else if (mask < PAD) {
        text[--start] = SPELLINGS[mask - HEX][(int) rest & 15];
        rest >>= 4;
      } else if (mask == PAD) {
        if (TEXT_END - start < ++width) {
          text[--start] = ' ';
        }
      } else {
        int count = lettersAt(shape, from, at);
        readLetters(in, mask, count, text, start);
        start -= count;
        at -= count - 1;
      }
    }
    return start;
  }

  public static int radixOfPair(int mask) {
    return mask == SIXTY ? 60 : mask == HOUR ? 24 : mask == DAY ? 31 : 12;
  }

  /** Returns how many letters the step takes that starts, from the right, with a mask. */
  public static int lettersAt(byte[] shape, int from, int at) {
    int most = Math.min(lettersPerStep(shape[at]), at - from + 1);
    int count = 1;
    while (count < most && shape[at - count] == shape[at]) {
      count++;
    }
    return count;
  }

  /** A constant divisor is several times as quick. */
  private static long abovePair(int mask, long rest) {
    return mask == SIXTY
        ? rest / 60
        : mask == HOUR ? rest / 24 : mask == DAY ? rest / 31 : rest / 12;
  }

  /** May spoil some bytes before the number. No branch waits for a short one's length. */
  private static int writeWhole(long size, byte[] text, int end) {
    for (; size >= EIGHT_DIGITS; size /= EIGHT_DIGITS) {
      end -= Long.BYTES;
      EightBytes.set(text, end, digitsOf(size % EIGHT_DIGITS) | EIGHT_ZEROS);
    }
    long digits = digitsOf(size);
    EightBytes.set(text, end - Long.BYTES, digits | EIGHT_ZEROS);
    int leadingZeros = Long.numberOfTrailingZeros(digits | Long.MIN_VALUE) / Byte.SIZE;
    return end - Long.BYTES + leadingZeros;
  }

  /**
   * Returns eight digits, one in each byte and the first lowest. It halves all of its parts at
   * once, by multiplying them with a rounded hundredth and then a tenth.
   */
  private static long digitsOf(long size) {
    long fours = size / 10_000 | (size % 10_000) << Integer.SIZE;
    long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
    long twos = hundreds | (fours - 100 * hundreds) << Short.SIZE;
    long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
    return tens | (twos - 10 * tens) << Byte.SIZE;
  }

  private static void readLetters(Decoder in, int mask, int count, byte[] text, int end) {
    byte[] alphabet = SPELLINGS[mask - LETTERS];
    long limit = 1;
    for (int i = 0; i < count; i++) {
      limit *= alphabet.length;
    }
    long letters = Flat.below(in, 0, limit);
    for (int i = 1; i <= count; i++) {
      long higher = alphabet.length == 16 ? letters >> 4 : letters / alphabet.length;
      text[end - i] = alphabet[(int) (letters - higher * alphabet.length)];
      letters = higher;
    }
  }

  private static byte[][] spellings() {
    byte[][] spellings = new byte[ALPHABETS.size()][];
    for (int index = 0; index < spellings.length; index++) {
      spellings[index] = ALPHABETS.get(index).getBytes(US_ASCII);
    }
    return spellings;
  }
}

package org.deplump.model.writer;

import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.words.Letters;

/**
 * Tells whether bytes are prose, from a sample of fixed size. A change of model wastes what the
 * other has learned, so there are three tests: to begin with words, to change to them, and to stay.
 */
final class ProseTests {
  /** The first two tests fail on fewer bytes: words learn too slowly to be sure of a gain. */
  static final int MIN_BYTES = 64 << 10;

  /**
   * What a sample must keep to.
   *
   * @param odd bytes in a thousand that are not letters, white space or a sentence's punctuation:
   *     under 10 in novels, 40 to 80 in typeset papers and manuals, more in markup and source code
   * @param bytesPerSpace about 6 in English, 11 in Russian, and far more in a list or in Chinese
   * @param leastDifferent the percentage of words that differ: 50 in English, and 80 in Russian
   */
  private record Limits(int odd, int bytesPerSpace, int leastDifferent, int mostDifferent) {}

  private static final Limits TO_BEGIN = new Limits(45, 16, 25, 82);
  private static final Limits TO_CHANGE = new Limits(10, 9, 30, 70);
  private static final Limits TO_STAY = new Limits(150, 32, 10, 94);

  private static final int WINDOWS = 64;
  private static final int WINDOW_BYTES = 128;
  private static final int SEEN_BITS = 1 << 14;
  private static final boolean[] ODD = oddBytes();

  private final long[] seen = new long[SEEN_BITS / Long.SIZE];
  private int bytes;
  private int odd;
  private int spaces;
  private int words;
  private int different;

  private ProseTests(byte[] data, int from, int to) {
    int stride = Math.max(WINDOW_BYTES, (to - from) / WINDOWS);
    for (int at = from; to - at >= WINDOW_BYTES; at += stride) {
      count(data, at, at + WINDOW_BYTES);
    }
  }

  /** Tells whether to code these bytes by the word, when nothing came before them. */
  static boolean looksLikeProse(byte[] data, int from, int to) {
    return to - from >= MIN_BYTES && new ProseTests(data, from, to).keeps(TO_BEGIN);
  }

  /** Tells whether to change to words after another model. */
  static boolean isPlainProse(byte[] data, int from, int to) {
    return to - from >= MIN_BYTES && new ProseTests(data, from, to).keeps(TO_CHANGE);
  }

  /** Tells whether to stay with words. Less than a full sample is no reason to leave. */
  static boolean mayStillBeProse(byte[] data, int from, int to) {
    return to - from < WINDOWS * WINDOW_BYTES || new ProseTests(data, from, to).keeps(TO_STAY);
  }

  private boolean keeps(Limits limits) {
    return 1000 * odd <= limits.odd() * bytes
        && spaces * limits.bytesPerSpace() >= bytes
        && 100 * different >= limits.leastDifferent() * words
        && 100 * different <= limits.mostDifferent() * words;
  }

  private void count(byte[] data, int from, int to) {
    long word = 0;
    boolean isWhole = false;
    for (int at = from; at < to; at++) {
      byte symbol = data[at];
      boolean isRule =
          symbol == '-' && at - 2 >= from && data[at - 1] == '-' && data[at - 2] == '-';
      odd += ODD[symbol & 0xFF] || isRule ? 1 : 0;
      if (Letters.startsWord(symbol)) {
        word = 31 * word + symbol;
      } else {
        if (word != 0 && isWhole) {
          countWord(Hashes.of(word) & (SEEN_BITS - 1));
        }
        spaces += word != 0 && symbol == ' ' ? 1 : 0;
        word = 0;
        isWhole = true;
      }
    }
    bytes += to - from;
  }

  private void countWord(int hash) {
    words++;
    different += (int) (~seen[hash / Long.SIZE] >>> hash & 1);
    seen[hash / Long.SIZE] |= 1L << hash;
  }

  private static boolean[] oddBytes() {
    boolean[] odd = new boolean[256];
    for (int ascii = 0; ascii <= Byte.MAX_VALUE; ascii++) {
      byte symbol = (byte) ascii;
      odd[ascii] =
          !Letters.isLowerCase(symbol)
              && !Letters.isCapital(symbol)
              && " \t\r\n.,;:!?'\"-".indexOf(symbol) < 0;
    }
    return odd;
  }
}

package org.deplump.model.writer;

import java.util.Arrays;
import org.deplump.model.format.fields.RandomLetters;
import org.deplump.model.format.tokens.Ascii;

/** Finds the random part of an id: its longest run of letters and digits. */
final class Ids {
  /** A shorter run gains too little, and may well be a word. */
  private static final int MIN_LETTERS = 8;

  private Ids() {}

  /**
   * Tells whether a value is mostly such a run, in which letters and digits or both cases
   * alternate.
   */
  static boolean looksRandom(byte[] data, int from, int to) {
    int start = longestRun(data, from, to);
    int end = runEnd(data, start, to);
    int changes = 0;
    boolean isHex = true;
    for (int at = start + 1; at < end; at++) {
      // Digits, capitals and small letters differ in these bits.
      changes += ((data[at] ^ data[at - 1]) & 0x60) != 0 ? 1 : 0;
      isHex &= !Ascii.isLetter(data[at]) || (data[at] | 0x20) <= 'f';
    }
    return end - start >= MIN_LETTERS
        && 2 * (end - start) > to - from
        && !isHex
        && 3 * changes >= end - start;
  }

  /** See {@link NumberPolicy#maskLetters}. */
  static int mask(byte[] data, int from, int to, int shared, byte[] shape) {
    int start = longestRun(data, from + shared, to);
    int end = runEnd(data, start, to);
    if (end - start < MIN_LETTERS) {
      return 0;
    }
    for (int mask = RandomLetters.FIRST_MASK; mask <= RandomLetters.LAST_MASK; mask++) {
      if (covers(mask, data, start, end)) {
        Arrays.fill(shape, start - from, end - from, (byte) mask);
        return end - start;
      }
    }
    return 0;
  }

  private static int longestRun(byte[] data, int from, int to) {
    int best = from;
    int longest = 0;
    for (int at = from, end; at < to; at = end + 1) {
      end = runEnd(data, at, to);
      if (end - at > longest) {
        longest = end - at;
        best = at;
      }
    }
    return best;
  }

  private static int runEnd(byte[] data, int at, int to) {
    while (at < to
        && (RandomLetters.covers(RandomLetters.LAST_MASK, data[at])
            || data[at] == '-'
            || data[at] == '_')) {
      at++;
    }
    return at;
  }

  private static boolean covers(int mask, byte[] data, int from, int to) {
    while (from < to && RandomLetters.covers(mask, data[from])) {
      from++;
    }
    return from == to;
  }
}

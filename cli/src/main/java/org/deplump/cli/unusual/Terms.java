package org.deplump.cli.unusual;

import java.util.Arrays;
import java.util.regex.Pattern;

/** The terms of a {@linkplain Shapes shape}, with a hash for each. */
final class Terms {
  private static final long ODD = 0x9E3779B97F4A7C15L;
  private static final Pattern WORD =
      Pattern.compile("([A-Z]?[a-z]++|[A-Z]++|[\\x80-\\xff]++)\\.*+[ ,]");

  private final String shape;

  // Both have a place before the first term, and the hashes one after the last.
  private int[] ends = new int[32];
  private long[] hashes = new long[32];
  private int count;

  Terms(String shape) {
    this.shape = shape;
    long hash = 0;
    for (int at = 0; at < shape.length(); at++) {
      char c = shape.charAt(at);
      if (c != ' ' && c != Shapes.BREAK) {
        hash = (hash + c) * ODD;
        continue;
      }
      if (++count + 1 == ends.length) {
        ends = Arrays.copyOf(ends, 2 * count);
        hashes = Arrays.copyOf(hashes, 2 * count);
      }
      ends[count] = at + 1;
      hashes[count] = hash;
      hash = 0;
    }
  }

  static long combine(long first, long second) {
    return (Long.rotateLeft(first * ODD, 29) + second + 1) * ODD;
  }

  /** Tells a word of a sentence from a name, a path or a mask. */
  static boolean isWord(String term) {
    return WORD.matcher(term).matches();
  }

  int count() {
    return count;
  }

  /** Returns a term with its space. */
  String text(int term) {
    return shape.substring(ends[term], ends[term + 1]);
  }

  /** Returns the space or the break after a term. */
  char end(int term) {
    return shape.charAt(ends[term + 1] - 1);
  }

  boolean isMask(int term) {
    return ends[term + 1] - ends[term] == 2 && shape.charAt(ends[term]) == Shapes.MASK;
  }

  boolean isLineFeed(int term) {
    return shape.charAt(ends[term]) == '\n';
  }

  /** Returns 0 just outside the shape, and for a line feed, so that any line starts alike. */
  long hash(int term) {
    return term < 0 || term == count || isLineFeed(term) ? 0 : hashes[term + 1];
  }

  /** Returns the hash of a term with the one before it. */
  long pair(int term) {
    return combine(hash(term - 1), hash(term));
  }

  /** Returns the hash of a term's <i>field</i>: the place between its two neighbours. */
  long field(int term) {
    return combine(hash(term - 1), hash(term + 1));
  }
}

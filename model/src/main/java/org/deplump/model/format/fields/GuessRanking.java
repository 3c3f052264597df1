package org.deplump.model.format.fields;

/**
 * Keeps the few of up to 64 rivals that are right most often. A later rank gains most where the
 * earlier ones failed, so that the ranks differ.
 */
final class GuessRanking {
  private static final int BITS = 6;
  private static final int MASK = (1 << BITS) - 1;
  private static final char[] UNSCORED = {};

  private static final int HIT = 64;
  private static final int SHARED_HIT = HIT / 4;

  /** All scores lose a quarter after this many audits. */
  private static final int FADE_PERIOD = 16;

  private long rivals;
  private char[] scores = UNSCORED;
  private int audits;

  GuessRanking(long rivals) {
    this.rivals = rivals;
  }

  static long memoryNeeded(int ranks) {
    return (long) Character.BYTES * (ranks << BITS);
  }

  /** Returns what the constructor takes for these rivals, the best first. */
  static long inOrder(int... rivals) {
    long packed = 0;
    for (int rank = 0; rank < rivals.length; rank++) {
      packed |= (long) rivals[rank] << (BITS * rank);
    }
    return packed;
  }

  int get(int rank) {
    return (int) (rivals >>> (BITS * rank)) & MASK;
  }

  /** Takes a bit for each rival that was right. */
  void audit(long hits, int ranks) {
    if (scores.length == 0) {
      scores = new char[ranks << BITS];
    }
    if (++audits % FADE_PERIOD == 0) {
      for (int i = 0; i < scores.length; i++) {
        scores[i] = (char) (scores[i] - (scores[i] >> 2));
      }
    }
    long taken = 0;
    for (int rank = 0; rank < ranks; rank++) {
      score(rank, hits & ~taken, (hits & taken) == 0 ? HIT : SHARED_HIT);
      taken |= 1L << get(rank);
    }
  }

  private void score(int rank, long hits, int gain) {
    int first = rank << BITS;
    int best = get(rank);
    int bestScore = 0;
    for (; hits != 0; hits &= hits - 1) {
      int rival = Long.numberOfTrailingZeros(hits);
      int score = scores[first + rival] + gain;
      scores[first + rival] = (char) score;
      if (score > bestScore) {
        bestScore = score;
        best = rival;
      }
    }
    // A change costs what was learned about the holder.
    int held = scores[first + get(rank)];
    if (bestScore > held + held / 8 + HIT) {
      promote(best, rank);
    }
  }

  /** The holder takes the rival's old rank, if it had one. */
  private void promote(int rival, int rank) {
    long swap = rival ^ get(rank);
    for (int later = rank + 1; later < Guesses.MAX_RANKS; later++) {
      rivals ^= get(later) == rival ? swap << (BITS * later) : 0;
    }
    rivals ^= swap << (BITS * rank);
  }
}

package org.deplump.model.format.bytes.best;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.learn.Logistic;

/**
 * The last 14 bytes that followed each of some hashed contexts. A context costs one wait for memory
 * a byte, however many questions are asked, which suits those that are rarely seen twice.
 *
 * <pre>
 * slot  | check:8            | the followers' high nibbles:56 |
 *       | check:4 | count:4  | the followers' low nibbles:56  |   the latest lowest
 * </pre>
 *
 * A set of followers is a long with the lowest bit of their nibbles set, so that all of them answer
 * a question at once.
 */
final class RecentFollowers {
  /** The most contexts at once. */
  static final int MOST = ContextSet.SPARSE;

  // The memoizer's odds count as so many votes, and either answer has a little besides.
  private static final float PRIOR_VOTES = 1.3f;
  private static final float LEAST_VOTES = 0.01f;

  private static final int KEPT = 14;
  private static final long EACH = 0x0011111111111111L;
  private static final long NIBBLES = 0xF * EACH;
  private static final int SLOT_INTS = 4;
  private static final int CELLS_PER_BYTE = 64;

  private final int maxBits;
  private final Cells cells = new Cells(2 * SLOT_INTS);

  // For each context.
  private final int[] slots = new int[MOST];
  private final int[] tags = new int[MOST];
  private final long[] highs = new long[MOST];
  private final long[] lows = new long[MOST];

  /** The followers that agree with every answer so far. */
  private final long[] possible = new long[MOST];

  /** Those of them that say yes to the question at hand. */
  private final long[] yeses = new long[MOST];

  private int count;

  RecentFollowers(int maxBits) {
    this.maxBits = maxBits;
  }

  /** Bounds the heap in bytes, with the smaller tables that were outgrown. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits);
  }

  void reserve(long inputBytes) {
    cells.repeatTo(Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits));
  }

  /** Starts on a byte with the first {@code count} contexts; {@link #load} must follow. */
  void locate(ContextSet contextSet, int count) {
    this.count = count;
    int salt = contextSet.set() * MOST;
    for (int i = 0; i < count; i++) {
      long hash = Hashes.wide(contextSet.sparse(i), salt + i);
      slots[i] = (int) (hash >>> 32) & -SLOT_INTS;
      tags[i] = (int) hash >>> 20 << 4;
    }
  }

  void prefetch() {
    for (int i = 0; i < count; i++) {
      cells.prefetch(cells.indexOf(slots[i]));
    }
  }

  /**
   * Finds each context in one of two neighbouring slots, or gives it the one that has seen less. A
   * slot of its own has the larger claim; among foreign ones, the emptier has, and counts as
   * holding no followers. Afterwards {@code tags} has the check and count for {@link #append} to
   * store.
   */
  void load() {
    for (int i = 0; i < count; i++) {
      int first = cells.indexOf(slots[i]);
      int second = cells.indexOf(slots[i] ^ SLOT_INTS);
      int firstClaim = claim(first, tags[i]);
      int secondClaim = claim(second, tags[i]);
      int slot = first ^ ((first ^ second) & ((firstClaim - secondClaim) >> 31));
      int seen = Math.max(Math.max(firstClaim, secondClaim), 0);
      slots[i] = slot;
      tags[i] |= Math.min(seen + 1, KEPT);
      highs[i] = longAt(slot);
      lows[i] = longAt(slot + 2);
      possible[i] = EACH & ((1L << (4 * seen)) - 1);
    }
  }

  /** Puts a question to the followers; {@link #narrow} must follow. */
  void poll(Question question) {
    if (question.isBit()) {
      long[] nibbles = question.shift() >= 4 ? highs : lows;
      int shift = question.shift() & 3;
      for (int i = 0; i < count; i++) {
        yeses[i] = (nibbles[i] >>> shift) & possible[i];
      }
    } else {
      long high = (question.symbol() >> 4) * EACH;
      long low = (question.symbol() & 0xF) * EACH;
      for (int i = 0; i < count; i++) {
        // Folds each nibble's differences into its lowest bit.
        long differs = (highs[i] ^ high) | (lows[i] ^ low);
        differs |= differs >>> 2;
        yeses[i] = ~(differs | differs >>> 1) & possible[i];
      }
    }
  }

  /**
   * Writes how far each context's votes move the memoizer's logit, from {@code inputs[at]}
   * downwards. The latest follower votes twice.
   */
  void predict(Question question, float[] inputs, int at) {
    float probability = Logistic.probability(question.logit());
    float priorYes = PRIOR_VOTES * probability + LEAST_VOTES;
    float priorNo = PRIOR_VOTES - PRIOR_VOTES * probability + LEAST_VOTES;
    float prior = Logistic.roughLogit(priorYes, priorNo);
    for (int i = 0; i < count; i++) {
      // The latest voter gets a second bit in its nibble, and 3 * yeses covers both.
      long latest = possible[i] & -possible[i];
      long voters = possible[i] | latest << 1;
      int yes = Long.bitCount(voters & 3 * yeses[i]);
      int no = Long.bitCount(voters) - yes;
      inputs[at - i] = Logistic.roughLogit(yes + priorYes, no + priorNo) - prior;
    }
  }

  /** Returns 0 if a context has no vote, 1 if all say no, 2 if all say yes, or else 3. */
  int consensus(int context) {
    if (context >= count) {
      return 0;
    }
    return Long.signum(possible[context] ^ yeses[context]) + 2 * Long.signum(yeses[context]);
  }

  /** Keeps the followers that gave the answer. Those that say yes are among the possible ones. */
  void narrow(int answer) {
    long ifNo = answer - 1L;
    for (int i = 0; i < count; i++) {
      possible[i] = yeses[i] ^ (possible[i] & ifNo);
    }
  }

  void append(int symbol) {
    for (int i = 0; i < count; i++) {
      store(slots[i], tags[i] >> 8, highs[i] << 4 | symbol >> 4);
      store(slots[i] + 2, tags[i], lows[i] << 4 | (symbol & 0xF));
    }
  }

  void resetTo(RecentFollowers original) {
    cells.resetTo(original.cells);
  }

  /** Returns the slot's count if it has the check, and otherwise that count negated. */
  private int claim(int slot, int check) {
    int rest = ((cells.get(slot) >>> 24) << 8 | cells.get(slot + 2) >>> 24) ^ check;
    int foreign = (0xF - rest) >> 31;
    return ((rest & 0xF) ^ foreign) - foreign;
  }

  private long longAt(int index) {
    return (long) cells.get(index) << 32 | (cells.get(index + 1) & 0xFFFFFFFFL);
  }

  private void store(int index, int topByte, long nibbles) {
    cells.set(index, topByte << 24 | (int) ((nibbles & NIBBLES) >>> 32));
    cells.set(index + 1, (int) nibbles);
  }
}

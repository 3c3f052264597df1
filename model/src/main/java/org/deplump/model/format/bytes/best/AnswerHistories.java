package org.deplump.model.format.bytes.best;

import org.deplump.model.format.bytes.context.BitStates;
import org.deplump.model.format.bytes.context.ReciprocalCounters;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Hashes;

/**
 * How each question has been answered in each of some hashed contexts. It can remember more than
 * {@link RecentFollowers}, and costs more a question, which suits contexts that come often.
 *
 * <pre>
 * cell  | bias:12, signed | check:9 | one of the {@link BitStates}:11 |
 * </pre>
 *
 * A state map learns what a state predicts in each context. The bias corrects the whole model's
 * logit.
 */
final class AnswerHistories {
  /** The most contexts at once. */
  static final int MOST = ContextSet.DENSE;

  private static final int CELLS_PER_BYTE = 64;
  private static final int STATE_MASK = BitStates.LIMIT - 1;
  private static final int CHECK_MASK = 0x1FF * BitStates.LIMIT;

  /** Scatters the cache lines of one context. */
  private static final int LINE_SALT = 0x2F0B4C47;

  private static final int BIAS_SHIFT = 20;
  private static final int MAX_BIAS = 2047;

  /** Biases are logits scaled by this. */
  private static final int BIAS_SCALE = 512;

  private static final float BIAS_RATE = 0.08f;

  /** Before any learning, a state's counts are weighed against this many of each answer. */
  private static final float PRIOR_ANSWERS = 1.5f;

  /** Symbols and bits have their own state maps, in each set of contexts. */
  private static final int VIEWS = 2 * ContextSet.SETS;

  private final int maxBits;
  private final Cells cells = new Cells(1);
  private final ReciprocalCounters stateMap = new ReciprocalCounters(BitStates.LIMIT);

  // For each context.
  private final long[] hashes = new long[MOST];
  private final int[] places = new int[MOST];
  private final int[] found = new int[MOST];

  private int count;
  private int set;
  private int stateMapStart;

  AnswerHistories(int maxBits) {
    this.maxBits = maxBits;
    for (int state = 0; state < BitStates.LIMIT; state++) {
      float yeses = BitStates.count(state, 1) + PRIOR_ANSWERS;
      stateMap.preset(state, yeses / (yeses + BitStates.count(state, 0) + PRIOR_ANSWERS));
    }
    stateMap.repeatTo(VIEWS * MOST * BitStates.LIMIT);
  }

  /** Bounds the heap in bytes, with the smaller tables that were outgrown. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits);
  }

  void reserve(long inputBytes) {
    cells.repeatTo(Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits));
  }

  /** Starts on a byte with the first {@code count} contexts. */
  void locate(ContextSet contextSet, int count) {
    this.count = count;
    set = contextSet.set();
    for (int i = 0; i < count; i++) {
      hashes[i] = Hashes.wide(contextSet.dense(i), set * MOST + i);
    }
  }

  /** Prefetches the cells of the first sixteen questions, which in text are asked most. */
  void prefetch() {
    for (int i = 0; i < count; i++) {
      cells.prefetch(cells.indexOf((int) (hashes[i] >>> 32)));
    }
  }

  /** Reads the cells of a question. Sixteen ids share a cache line. */
  void load(Question question) {
    stateMapStart = (2 * set + (question.isBit() ? 1 : 0)) * MOST * BitStates.LIMIT;
    int salt = (question.id() >> 4) * LINE_SALT ^ (question.id() & 0xF);
    for (int i = 0; i < count; i++) {
      places[i] = cells.indexOf((int) (hashes[i] >>> 32) ^ salt);
      found[i] = cells.get(places[i]);
    }
  }

  /**
   * Writes a logit for each context, from {@code inputs[at]} upwards, and returns the sum of the
   * cells' biases.
   */
  float predict(float[] inputs, int at) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      // All ones if the cell is this context's; otherwise the context starts from nothing.
      int mine = (((found[i] & CHECK_MASK) ^ checkOf(i)) - 1) >> 31;
      int cell = found[i] & mine;
      found[i] = cell;
      sum += cell >> BIAS_SHIFT;
      inputs[at + i] = stateMap.logit(stateMapIndex(i));
    }
    return sum * (1f / BIAS_SCALE);
  }

  /** Learns an answer, which was {@code error} above its probability. */
  void learn(int answer, float error) {
    int step = (int) (error * (BIAS_RATE * BIAS_SCALE));
    for (int i = 0; i < count; i++) {
      int bias = Math.max(-MAX_BIAS, Math.min((found[i] >> BIAS_SHIFT) + step, MAX_BIAS));
      int state = BitStates.after(found[i] & STATE_MASK, answer);
      cells.set(places[i], bias << BIAS_SHIFT | checkOf(i) | state);
    }
  }

  void learnStateMap(int answer) {
    for (int i = 0; i < count; i++) {
      stateMap.learn(stateMapIndex(i), answer);
    }
  }

  void resetTo(AnswerHistories original) {
    cells.resetTo(original.cells);
    stateMap.resetTo(original.stateMap);
  }

  private int checkOf(int context) {
    return (int) hashes[context] >>> 12 & CHECK_MASK;
  }

  private int stateMapIndex(int context) {
    return stateMapStart + context * BitStates.LIMIT + (found[context] & STATE_MASK);
  }
}

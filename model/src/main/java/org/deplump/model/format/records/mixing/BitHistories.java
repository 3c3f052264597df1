package org.deplump.model.format.records.mixing;

import org.deplump.model.format.bytes.context.BitStates;
import org.deplump.model.format.bytes.context.ReciprocalCounters;
import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Hashes;

/**
 * What the next bit has been in each of the hashed contexts, as one input a context.
 *
 * <p>A context and the high nibble, if known, pick a line of 16 cells, so that a nibble costs one
 * wait for memory. The bits of the nibble so far pick a cell, which holds one of the {@link
 * BitStates} below a check. Each cell has its own check, so contexts that use few cells can share a
 * line. A state map learns what a state predicts, for each context.
 */
final class BitHistories {
  private static final int CELLS_PER_BYTE = 128;
  private static final int STATE_MASK = BitStates.LIMIT - 1;

  /** Before any learning, a state's counts are weighed against this many of each value. */
  private static final float PRIOR_BITS = 2.5f;

  /** The state map settles, so one more update of it is skipped for each this many bits. */
  private static final int BITS_PER_SKIP = 500000;

  private static final int MAX_SKIPPED = 6;

  private final int maxBits;
  private final Cells cells = new Cells(1);
  private final ReciprocalCounters stateMap =
      new ReciprocalCounters(MixingContexts.SETS * MixingContexts.COUNT * BitStates.LIMIT);

  // For each context: its line, its check, and its state for the bit at hand.
  private final int[] lines = new int[MixingContexts.COUNT];
  private final int[] checks = new int[MixingContexts.COUNT];
  private final int[] states = new int[MixingContexts.COUNT];

  /** Where the state maps of the present set of contexts start. */
  private int stateMapStart;

  private int bitsSeen;
  private int untilStep;

  BitHistories(int maxBits) {
    this.maxBits = maxBits;
    for (int state = 0; state < BitStates.LIMIT; state++) {
      float ones = BitStates.count(state, 1) + PRIOR_BITS;
      stateMap.preset(state, ones / (ones + BitStates.count(state, 0) + PRIOR_BITS));
    }
    stateMap.repeatFirst(BitStates.LIMIT);
  }

  /** Bounds the heap in bytes, with the smaller tables that were outgrown. */
  static long memoryNeeded(long inputBytes, int maxBits) {
    return 2L * Integer.BYTES * Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits);
  }

  void reserve(long inputBytes) {
    cells.repeatTo(Hashes.tableSize(CELLS_PER_BYTE * inputBytes, maxBits));
  }

  /** Finds the lines for a nibble; {@code prefix} is the byte's earlier bits behind a one. */
  void startNibble(MixingContexts contexts, int prefix) {
    stateMapStart = contexts.set() * MixingContexts.COUNT * BitStates.LIMIT;
    for (int i = 0; i < MixingContexts.COUNT; i++) {
      long hash = Hashes.wide(contexts.hash(i), stateMapStart + prefix * MixingContexts.COUNT + i);
      lines[i] = (int) (hash >>> 32);
      checks[i] = (int) hash & ~STATE_MASK;
    }
    for (int i = 0; i < MixingContexts.COUNT; i++) {
      cells.prefetch(cells.indexOf(lines[i]));
    }
  }

  /**
   * Fills in the first inputs.
   *
   * @param nibble the nibble's bits so far behind a one
   * @return how many contexts have been seen before
   */
  int predict(int nibble, float[] inputs) {
    int known = 0;
    for (int i = 0; i < MixingContexts.COUNT; i++) {
      int unchecked = cells.get(cells.indexOf(lines[i] ^ nibble)) ^ checks[i];
      // All ones if the cell is this context's; otherwise the context starts from nothing.
      int mine = ((unchecked >>> 1) - BitStates.LIMIT / 2) >> 31;
      states[i] = unchecked & mine;
      known -= mine;
      inputs[i] = stateMap.logit(stateMapIndex(i));
    }
    return known;
  }

  void learn(int nibble, int bit) {
    for (int i = 0; i < MixingContexts.COUNT; i++) {
      cells.set(cells.indexOf(lines[i] ^ nibble), checks[i] | BitStates.after(states[i], bit));
    }
    bitsSeen = Math.min(bitsSeen + 1, MAX_SKIPPED * BITS_PER_SKIP);
    if (--untilStep < 0) {
      // An odd period, so that every bit of a byte has its turn.
      untilStep = bitsSeen / BITS_PER_SKIP / 2 * 2;
      for (int i = 0; i < MixingContexts.COUNT; i++) {
        stateMap.learn(stateMapIndex(i), bit);
      }
    }
  }

  void resetTo(BitHistories original) {
    cells.resetTo(original.cells);
    stateMap.resetTo(original.stateMap);
    bitsSeen = original.bitsSeen;
    untilStep = original.untilStep;
  }

  private int stateMapIndex(int context) {
    return stateMapStart + context * BitStates.LIMIT + states[context];
  }
}

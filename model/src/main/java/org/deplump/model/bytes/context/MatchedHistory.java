package org.deplump.model.bytes.context;

import org.deplump.arith.Coder;
import org.deplump.model.shared.core.History;
import org.deplump.model.shared.learn.AdaptiveFlag;

/**
 * A level's bytes so far with a {@link MatchModel} on them, which is all the model that noise
 * needs.
 */
public final class MatchedHistory {
  /** Shorter repeats are left to the tree. */
  private static final int MIN_LENGTH = 10;

  /** In noise, a match of this length is no accident. */
  private static final int TRUSTED_LENGTH = 8;

  private static final int NIBBLE_VALUES = 16;
  private static final int[] EVEN_NIBBLES = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
  };

  private final History history = new History();
  private final MatchModel matchModel;
  private final AdaptiveFlag matchHolds = new AdaptiveFlag();

  /** Starts empty, with a table of up to {@code 2^maxBits} positions. */
  public MatchedHistory(int maxBits) {
    matchModel = new MatchModel(history, MIN_LENGTH, maxBits);
  }

  /** Bounds the heap in bytes. */
  public static long memoryNeeded(long inputBytes, int maxBits) {
    return History.memoryNeeded(inputBytes) + MatchModel.memoryNeeded(inputBytes, maxBits);
  }

  public History history() {
    return history;
  }

  public MatchModel matchModel() {
    return matchModel;
  }

  /** Adds a byte; {@link MatchModel#follow} must come next. */
  public void append(int symbol) {
    history.append(symbol);
    matchModel.lookUp(symbol);
  }

  /** Codes a byte as the match's next, or else in eight bits, and adds it. */
  public int codeNoise(Coder coder, int symbol) {
    int predicted = matchModel.predicted();
    if (matchModel.length() >= TRUSTED_LENGTH && matchHolds.code(coder, symbol == predicted)) {
      symbol = predicted;
    } else {
      int high = coder.choose(EVEN_NIBBLES, NIBBLE_VALUES, symbol >> 4);
      symbol = high << 4 | coder.choose(EVEN_NIBBLES, NIBBLE_VALUES, symbol & 0xF);
    }
    append(symbol);
    matchModel.follow(symbol);
    return symbol;
  }

  public void resetTo(MatchedHistory original) {
    history.resetTo(original.history);
    matchModel.resetTo(original.matchModel);
    matchHolds.resetTo(original.matchHolds);
  }
}

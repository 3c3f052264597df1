package org.deplump.model.format.bytes.context;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.History;

/**
 * A level's bytes so far with a {@link MatchModel} on them, which is all the model that noise
 * needs.
 */
public final class MatchedHistory {
  /** Shorter repeats are left to the tree. */
  private static final int MIN_LENGTH = 10;

  private final History history = new History();
  private final MatchModel matchModel;
  private final NoiseCoder noise = new NoiseCoder();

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

  /** Codes a byte of noise, and adds it. */
  public int codeNoise(Coder coder, int symbol) {
    symbol = noise.code(coder, symbol, matchModel.length(), matchModel.predicted());
    append(symbol);
    matchModel.follow(symbol);
    return symbol;
  }

  public void resetTo(MatchedHistory original) {
    history.resetTo(original.history);
    matchModel.resetTo(original.matchModel);
    noise.resetTo(original.noise);
  }
}

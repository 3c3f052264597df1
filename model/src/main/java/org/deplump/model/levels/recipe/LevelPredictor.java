package org.deplump.model.levels.recipe;

import org.deplump.arith.Coder;
import org.deplump.model.levels.learn.Frequency;
import org.deplump.model.levels.tokens.Speller;
import org.deplump.model.shared.core.ByteModel;
import org.deplump.model.shared.core.Predictor;

/** Runs a level's model block by block, and lets blocks of noise go round it. */
final class LevelPredictor<M extends ByteModel<M>> implements Predictor {
  private static final int BLOCK_BYTES = 4096;

  private final M model;
  private final Noise noise = new Noise();
  private final Frequency noisyBlocks = new Frequency();
  private long seen;

  LevelPredictor(M model) {
    this.model = model;
  }

  @Override
  public void code(Coder coder, byte[] data, int offset, int length) {
    reserve(length);
    seen += length;
    int end = offset + length;
    while (offset < end) {
      int blockEnd = offset + Math.min(BLOCK_BYTES, end - offset);
      if (blockEnd - offset >= Noise.MIN_BYTES
          && noisyBlocks.code(coder, noise.isNoise(data, offset, blockEnd))) {
        codeNoise(coder, data, offset, blockEnd);
      } else {
        codeBlock(coder, data, offset, blockEnd);
      }
      offset = blockEnd;
    }
  }

  /** Sizes the model's tables for {@code moreBytes} after those that it has seen. */
  void reserve(int moreBytes) {
    model.reserve(seen + moreBytes);
  }

  /** Returns a speller that shares the model. */
  Speller speller() {
    return new Speller(model, seen);
  }

  /** See {@link ByteModel#resetTo}. */
  void resetTo(LevelPredictor<M> original) {
    model.resetTo(original.model);
    noisyBlocks.resetTo(original.noisyBlocks);
    seen = original.seen;
  }

  private void codeBlock(Coder coder, byte[] data, int from, int to) {
    for (int i = from; i < to; i++) {
      data[i] = (byte) model.code(coder, data[i] & 0xFF);
      coder.endByte();
    }
  }

  private void codeNoise(Coder coder, byte[] data, int from, int to) {
    for (int i = from; i < to; i++) {
      data[i] = (byte) model.codeNoise(coder, data[i] & 0xFF);
      coder.endByte();
    }
  }
}

package org.deplump.model.format.bytes;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.learn.AdaptiveFlag;
import org.deplump.model.format.tokens.BaseDistribution;

/** Runs a level's model block by block, and lets blocks of noise go round it. */
public final class BytePredictor<M extends ByteModel<M>> implements Predictor {
  private static final int BLOCK_BYTES = 4096;

  private final M model;

  /** It keeps nothing between blocks, so it may rest while a decoder reads its verdicts. */
  private final NoiseDetector noise = new NoiseDetector();

  private final AdaptiveFlag noisyBlocks = new AdaptiveFlag();
  private long seen;

  public BytePredictor(M model) {
    this.model = model;
  }

  @Override
  public void code(Coder coder, byte[] data, int offset, int length) {
    reserve(length);
    seen += length;
    int end = offset + length;
    while (offset < end) {
      int blockEnd = offset + Math.min(BLOCK_BYTES, end - offset);
      if (blockEnd - offset >= NoiseDetector.MIN_BYTES
          && noisyBlocks.code(coder, !coder.isDecoder() && noise.isNoise(data, offset, blockEnd))) {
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

  /** Returns a base distribution for new tokens, which shares the model. */
  public BaseDistribution base() {
    return new BaseDistribution(model, seen);
  }

  /** See {@link ByteModel#resetTo}. */
  void resetTo(BytePredictor<M> original) {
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

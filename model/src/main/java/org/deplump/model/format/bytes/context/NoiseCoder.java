package org.deplump.model.format.bytes.context;

import org.deplump.arith.Coder;
import org.deplump.model.format.learn.AdaptiveFlag;

/** Codes noise for every byte model: as the next byte of a long match, or else in eight bits. */
public final class NoiseCoder {
  /** In noise, a match of this length is no accident. */
  private static final int TRUSTED_LENGTH = 8;

  private static final int NIBBLE_VALUES = 16;
  private static final int[] EVEN_NIBBLES = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16
  };

  private final AdaptiveFlag matchHolds = new AdaptiveFlag();

  /** Codes a byte, given a match model's length and prediction, and returns it. */
  public int code(Coder coder, int symbol, int matchLength, int predicted) {
    if (codeRepeat(coder, matchLength, symbol == predicted)) {
      return predicted;
    }
    int high = coder.choose(EVEN_NIBBLES, NIBBLE_VALUES, symbol >> 4);
    return high << 4 | coder.choose(EVEN_NIBBLES, NIBBLE_VALUES, symbol & 0xF);
  }

  /** Codes whether a match goes on. One that may be an accident is taken not to, at no cost. */
  public boolean codeRepeat(Coder coder, int matchLength, boolean goesOn) {
    return matchLength >= TRUSTED_LENGTH && matchHolds.code(coder, goesOn);
  }

  public void resetTo(NoiseCoder original) {
    matchHolds.resetTo(original.matchHolds);
  }
}

package org.deplump.model.writer;

import org.deplump.model.format.fields.DigitMasks;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * Takes a number by its digits if it is short, or if an estimate is nearly as cheap as its name.
 */
public enum TunedNumberPolicy implements NumberPolicy {
  INSTANCE;

  /**
   * Naming one of its column's tokens costs about this many bits more than their count suggests.
   */
  private static final float NAME_OVERHEAD = 2;

  /** Numbers this short are learned as well by their digits as by their names. */
  private static final int SHORT_DIGITS = 4;

  /** A short number may have this many other bytes: quotes, a sign, a point, a unit. */
  private static final int SHORT_TEXT = 5;

  // A new shape is worth spelling if it has no more other bytes than these allow.
  private static final int FREE_TEXT = 4;
  private static final int TEXT_PER_DIGIT = 2;

  /** Another column's token costs as much as this many rivals for each token that is newer. */
  private static final int RIVALS_PER_NEWER = 8;

  @Override
  public boolean forNewToken(int length, int digits, boolean shapeIsKnown) {
    return shapeIsKnown || length - digits <= FREE_TEXT + TEXT_PER_DIGIT * digits;
  }

  @Override
  public boolean forShape(Vocabulary vocabulary, int shape) {
    int length = vocabulary.length(shape);
    if (length > SHORT_DIGITS + SHORT_TEXT) {
      return false;
    }
    int digits = 0;
    for (int at = 0; at < length; at++) {
      digits += DigitMasks.isMask(vocabulary.byteAt(shape, at)) ? 1 : 0;
    }
    return digits <= SHORT_DIGITS && length - digits <= SHORT_TEXT;
  }

  @Override
  public boolean forKnownToken(float errorBits, int ownTokens, int newerTokens) {
    int rivals = ownTokens > 0 ? ownTokens : RIVALS_PER_NEWER * newerTokens;
    float error = ownTokens > 0 ? errorBits - NAME_OVERHEAD : errorBits;
    return error < Integer.SIZE - Integer.numberOfLeadingZeros(rivals);
  }

  @Override
  public int maskLetters(byte[] data, int from, int to, int shared, byte[] shape) {
    return Ids.mask(data, from, to, shared, shape);
  }
}

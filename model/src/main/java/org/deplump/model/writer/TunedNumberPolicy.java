package org.deplump.model.writer;

import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.Vocabulary;

/** Kind 3's policy, with a leaning towards digits, and with masks for random ids. */
public enum TunedNumberPolicy implements NumberPolicy {
  INSTANCE;

  /**
   * Naming one of its column's tokens costs about this many bits more than their count suggests.
   */
  private static final float NAME_OVERHEAD = 2;

  @Override
  public boolean forNewToken(int length, int digits, boolean shapeIsKnown) {
    return FrozenNumberPolicy.INSTANCE.forNewToken(length, digits, shapeIsKnown);
  }

  @Override
  public boolean forShape(Vocabulary vocabulary, int shape) {
    return FrozenNumberPolicy.INSTANCE.forShape(vocabulary, shape);
  }

  @Override
  public boolean forKnownToken(float errorBits, int ownTokens, int newerTokens) {
    float error = ownTokens > 0 ? errorBits - NAME_OVERHEAD : errorBits;
    return FrozenNumberPolicy.INSTANCE.forKnownToken(error, ownTokens, newerTokens);
  }

  @Override
  public int maskLetters(byte[] data, int from, int to, int shared, byte[] shape) {
    return Ids.mask(data, from, to, shared, shape);
  }
}

package org.deplump.model.writer;

import org.deplump.model.writer.frozen.FrozenNumberPolicy;
import org.deplump.model.fields.NumberPolicy;
import org.deplump.model.tokens.Vocabulary;

/** Kind 3's policy, with masks for random ids. */
enum TunedNumberPolicy implements NumberPolicy {
  INSTANCE;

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
    return FrozenNumberPolicy.INSTANCE.forKnownToken(errorBits, ownTokens, newerTokens);
  }

@Override
public int maskLetters(byte[] data, int from, int to, int shared, byte[] shape) { return Ids.mask(data, from, to, shared, shape); }
}
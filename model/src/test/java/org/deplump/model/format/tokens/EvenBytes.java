package org.deplump.model.format.tokens;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.ByteModel;

/** Spells with even odds and no memory, so that a test sees a token model alone. */
public final class EvenBytes implements ByteModel<EvenBytes> {
  private static final int SYMBOLS = 256;

  private long seen;

  /** Returns a speller that may use the model without end. */
  public BaseDistribution speller() {
    BaseDistribution speller = new BaseDistribution(this, 0);
    speller.open(Integer.MAX_VALUE);
    return speller;
  }

  public long seen() {
    return seen;
  }

  @Override
  public void reserve(long inputBytes) {}

  @Override
  public int code(Coder coder, int symbol) {
    seen++;
    symbol = coder.isDecoder() ? (int) coder.point(SYMBOLS) : symbol;
    coder.take(symbol, 1, SYMBOLS);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return code(coder, symbol);
  }

  @Override
  public void resetTo(EvenBytes original) {
    seen = original.seen;
  }
}

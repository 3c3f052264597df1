package org.deplump.model.format.comparison.textbook;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.Predictor;

/** Codes bytes with a {@link SymbolModel}. A 16-bit symbol goes low byte first. */
public final class SymbolPredictor implements Predictor {
  private static final int OPTIONS = 1 << Byte.SIZE;

  private final SymbolModel model;
  private final int symbolBits;
  private final Masses masses = new Masses(Byte.SIZE);
  private final int[] cumulative = new int[OPTIONS + 1];

  /** The part of the symbol that has been coded, which may be from an earlier call. */
  private int symbol;

  private int knownBits;

  public SymbolPredictor(SymbolModel model, int symbolBits) {
    this.model = model;
    this.symbolBits = symbolBits;
  }

  @Override
  public void code(Coder coder, byte[] data, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      weighOptions();
      int value = coder.choose(cumulative, OPTIONS, data[i] & 0xFF);
      coder.endByte();
      data[i] = (byte) value;
      learn(value);
    }
  }

  private void weighOptions() {
    masses.collect(model, knownBits, symbol);
    double scale = knownBits == 0 ? Coder.CERTAIN : Coder.CERTAIN / totalMass();
    for (int option = 0; option < OPTIONS; option++) {
      // The extra unit keeps every byte codable, however unlikely.
      cumulative[option + 1] = cumulative[option] + 1 + (int) (masses.get(option) * scale);
    }
  }

  private double totalMass() {
    double total = 0;
    for (int option = 0; option < OPTIONS; option++) {
      total += masses.get(option);
    }
    return total;
  }

  private void learn(int value) {
    symbol |= value << knownBits;
    knownBits += Byte.SIZE;
    if (knownBits == symbolBits) {
      if (!model.hasRoomFor(symbol)) {
        model.clear();
      }
      model.learn(symbol);
      symbol = 0;
      knownBits = 0;
    }
  }
}

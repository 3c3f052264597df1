package org.deplump.bench.memoizer;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.arith.CostMeter;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.Predictor;

/** A reader's byte model, with other models that price each byte that it decodes. */
final class ShadowedModel implements ByteModel<ShadowedModel> {
  /** A model that only watches, and the meter of what it would have spent. */
  record Shadow(Predictor model, CostMeter meter) {}

  private final ByteModel<?> real;
  private final CostMeter meter;
  private final List<Shadow> shadows;
  private final byte[] decoded = new byte[1];

  ShadowedModel(ByteModel<?> real, CostMeter meter, List<Shadow> shadows) {
    this.real = real;
    this.meter = meter;
    this.shadows = shadows;
  }

  @Override
  public void reserve(long inputBytes) {
    real.reserve(inputBytes);
  }

  /** A byte that is only shown, or is in a stored chunk, is learned by all and charged to none. */
  @Override
  public int code(Coder coder, int symbol) {
    boolean isCharged = coder.isDecoder();
    symbol = real.code(isCharged ? new MeteredDecoder(coder, meter) : coder, symbol);
    decoded[0] = (byte) symbol;
    for (Shadow shadow : shadows) {
      shadow.model().code(isCharged ? shadow.meter() : coder, decoded, 0, 1);
    }
    return symbol;
  }

  /** Noise never reaches the memoizer, so it keeps its cost. */
  @Override
  public int codeNoise(Coder coder, int symbol) {
    return real.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(ShadowedModel original) {
    throw new UnsupportedOperationException("only a dictionary needs this");
  }
}

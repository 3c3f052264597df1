package org.deplump.bench.memoizer;

import org.deplump.arith.Coder;
import org.deplump.arith.CostMeter;

/** Decodes, and tells a meter what each outcome cost. */
record MeteredDecoder(Coder decoder, CostMeter meter) implements Coder {
  @Override
  public boolean decide(int probability, boolean ignored) {
    return meter.decide(probability, decoder.decide(probability, ignored));
  }

  @Override
  public int choose(int[] cumulative, int options, int ignored) {
    return meter.choose(cumulative, options, decoder.choose(cumulative, options, ignored));
  }

  @Override
  public long point(long total) {
    return decoder.point(total);
  }

  @Override
  public void take(long start, long weight, long total) {
    decoder.take(start, weight, total);
    meter.take(start, weight, total);
  }

  @Override
  public boolean isDecoder() {
    return true;
  }
}

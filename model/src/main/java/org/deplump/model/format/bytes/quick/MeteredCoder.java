package org.deplump.model.format.bytes.quick;

import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;

/**
 * Stands between a model and its coder, and adds up roughly what the code costs. The cost steers
 * the model, so it is worked out from the odds and the returned outcome alone, which are the same
 * under every coder.
 */
final class MeteredCoder implements Coder {
  private Coder coder = SilentCoder.INSTANCE;

  /** On the scale of {@link IntegerLogistic}. */
  private long cost;

  /** Returns this meter, which from now on passes everything to {@code coder}. */
  Coder before(Coder coder) {
    this.coder = coder;
    return this;
  }

  /** Returns the cost since the last reading, and lets go of the coder. */
  long read() {
    long reading = cost;
    cost = 0;
    coder = SilentCoder.INSTANCE;
    return reading;
  }

  @Override
  public boolean decide(int probability, boolean yes) {
    yes = coder.decide(probability, yes);
    cost += IntegerLogistic.of(CERTAIN, yes ? probability : CERTAIN - probability);
    return yes;
  }

  @Override
  public int choose(int[] cumulative, int options, int choice) {
    choice = coder.choose(cumulative, options, choice);
    cost += IntegerLogistic.of(cumulative[options], cumulative[choice + 1] - cumulative[choice]);
    return choice;
  }

  @Override
  public long point(long total) {
    return coder.point(total);
  }

  @Override
  public void take(long start, long weight, long total) {
    coder.take(start, weight, total);
    cost += IntegerLogistic.of((float) total, (float) weight);
  }

  @Override
  public boolean isDecoder() {
    return coder.isDecoder();
  }

  void resetTo(MeteredCoder original) {
    cost = original.cost;
  }
}

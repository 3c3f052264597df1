package org.deplump.model.format.learn;

import org.deplump.arith.Coder;

/** Codes a recurring decision by how often it has been a yes. */
public final class AdaptiveFlag {
  /** Both counts are halved when their sum reaches this, so that old outcomes fade. */
  private static final int MAX_TOTAL = 1 << 16;

  private int yeses = 1;
  private int noes = 1;

  /** Starts at even odds. */
  public AdaptiveFlag() {}

  public boolean code(Coder coder, boolean yes) {
    yes = coder.decide(Coder.CERTAIN / (yeses + noes) * yeses, yes);
    if (yes) {
      yeses += 2;
    } else {
      noes += 2;
    }
    if (yeses + noes >= MAX_TOTAL) {
      yeses = yeses / 2 + 1;
      noes = noes / 2 + 1;
    }
    return yes;
  }

  public void resetTo(AdaptiveFlag original) {
    yeses = original.yeses;
    noes = original.noes;
  }
}

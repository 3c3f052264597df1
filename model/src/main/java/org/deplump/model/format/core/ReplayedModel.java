package org.deplump.model.format.core;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;

/** Primes a model that can be neither copied nor rewound, by showing it the samples each time. */
record ReplayedModel(Recipe recipe, List<byte[]> samples) implements PrimedModel {
  @Override
  public Predictor newPredictor() {
    Predictor predictor = recipe.newPredictor();
    for (byte[] sample : samples) {
      predictor.code(SilentCoder.INSTANCE, sample.clone(), 0, sample.length);
    }
    return predictor;
  }

  @Override
  public void codeAlone(Coder coder, byte[] data, int offset, int length) {
    newPredictor().code(coder, data, offset, length);
  }
}

package org.deplump.model.format.core;

import java.util.List;
import org.deplump.arith.SilentCoder;

/** Primes a model that can be neither copied nor rewound, by showing it the samples each time. */
record ReplayedModel(AdaptiveRecipe recipe, List<byte[]> samples) implements PrimedModel {
  @Override
  public Predictor newWriter() {
    Predictor predictor = recipe.newPredictor();
    for (byte[] sample : samples) {
      predictor.code(SilentCoder.INSTANCE, sample.clone(), 0, sample.length);
    }
    return predictor;
  }

  @Override
  public Predictor newReader() {
    return newWriter();
  }
}

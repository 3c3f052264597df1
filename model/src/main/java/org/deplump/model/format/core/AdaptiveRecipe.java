package org.deplump.model.format.core;

import java.util.List;

/** The recipe of a model whose writer chooses nothing, so that both sides run the same object. */
public interface AdaptiveRecipe extends Recipe {
  /** Returns a model that has seen nothing, for any coder. */
  Predictor newPredictor();

  /** Bounds its heap, as {@link #memoryToWrite} does. */
  long memoryNeeded(long inputBytes);

  @Override
  default Predictor newWriter() {
    return newPredictor();
  }

  @Override
  default Predictor newReader() {
    return newPredictor();
  }

  @Override
  default PrimedModel prime(List<byte[]> samples) {
    return new ReplayedModel(this, samples);
  }

  @Override
  default long memoryToWrite(long inputBytes) {
    return memoryNeeded(inputBytes);
  }

  @Override
  default long memoryToRead(long inputBytes) {
    return memoryNeeded(inputBytes);
  }
}

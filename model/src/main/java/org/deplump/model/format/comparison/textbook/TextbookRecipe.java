package org.deplump.model.format.comparison.textbook;

import org.deplump.model.TextbookSpec;
import org.deplump.model.format.core.AdaptiveRecipe;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;

/** The recipe of a {@link SymbolModel}. */
public interface TextbookRecipe extends AdaptiveRecipe {
  /** The heap, in bytes, that a model may fill when it codes a file. Part of the format. */
  long CODING_MEMORY = 1L << 30;

  TextbookSpec settings();

  /** Returns how the model divides {@code memory} bytes of heap. */
  default Capacity capacity(long memory) {
    return Capacity.of(memory, settings().alphabetBits(), 0);
  }

  /** Returns a model that has seen nothing, and may grow to fill a {@link #capacity} of its own. */
  SymbolModel newModel(Capacity capacity);

  @Override
  default Predictor newPredictor() {
    MemoryAccount.current().charge(Capacity.SCRATCH_BYTES);
    return new SymbolPredictor(newModel(capacity(CODING_MEMORY)), settings().alphabetBits());
  }

  @Override
  default long memoryNeeded(long inputBytes) {
    return capacity(CODING_MEMORY).memoryNeeded(inputBytes);
  }

  @Override
  default int defaultSegmentSize() {
    return 16 << 20;
  }

  @Override
  default String spec() {
    return settings().toString();
  }
}

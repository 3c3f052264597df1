package org.deplump.segment;

import java.util.function.Supplier;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.jspecify.annotations.Nullable;

/** One segment's model, made when it is first needed, and the memory that it has taken so far. */
final class CountedModel {
  private final Supplier<Predictor> maker;
  private final MemoryAccount memory;
  private @Nullable Predictor predictor;
  private long buffers;

  CountedModel(Supplier<Predictor> maker, MemoryAccount memory) {
    this.maker = maker;
    this.memory = memory;
  }

  /** Counts the buffers of a chunk that brings the segment to {@code segmentBytes}. */
  void reserveBuffers(long segmentBytes) {
    memory.charge(Models.bufferMemory(segmentBytes) - buffers);
    buffers = Models.bufferMemory(segmentBytes);
  }

  Predictor predictor() {
    if (predictor == null) {
      predictor = memory.make(maker);
    }
    return predictor;
  }

  /** Leaves the model to the garbage collector. */
  void drop() {
    predictor = null;
  }
}

package org.deplump.model.format.core;

import java.util.List;

/** Everything that decides a model's predictions, as a file's header records it. Immutable. */
public interface Recipe {
  /** Returns a model that has seen nothing. It starts small and grows with the data. */
  Predictor newPredictor();

  /** Returns a model that has seen {@code samples}, in order. */
  default PrimedModel prime(List<byte[]> samples) {
    return new ReplayedModel(this, samples);
  }

  /**
   * Returns a bound, in bytes, on the heap that one model takes for any {@code inputBytes} of
   * input, the moments when it grows included.
   */
  long memoryNeeded(long inputBytes);

  /** Returns the segment size, in bytes, at which the model does well. */
  int defaultSegmentSize();

  /** Returns the header's bytes: a kind, then that kind's parameters. At most 31 in all. */
  byte[] toBytes();

  /** Returns the spec, for people to read. */
  String spec();

  /** Returns by how many bytes a code that cannot be stored may be longer than its data. */
  default int maxExpansion() {
    return 0;
  }

  /** Tells apart models of one spec: 1 for the kinds of release 1.0, 2 for 1.1, and so on. */
  default int generation() {
    return 1;
  }
}

package org.deplump.model.format.core;

import java.util.List;

/** Everything that decides a model's predictions, as a file's header records it. Immutable. */
public interface Recipe {
  /** Returns a model for an encoder or a meter. It has seen nothing, and grows with the data. */
  Predictor newWriter();

  /** Returns one for a decoder, which learns stored chunks through the silent coder. */
  Predictor newReader();

  /** Returns a source of both that have seen {@code samples}, in order. */
  PrimedModel prime(List<byte[]> samples);

  /**
   * Returns a bound, in bytes, on the heap that a writer takes for any {@code inputBytes} of input,
   * the moments when it grows included.
   */
  long memoryToWrite(long inputBytes);

  /** Returns the same for a reader. It is never the larger. */
  long memoryToRead(long inputBytes);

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

  /** Returns how many calls a writer would {@linkplain Predictor#foresee foresee}. */
  default int lookahead() {
    return 0;
  }

  /** Tells apart models of one spec: 1 for the kinds of release 1.0, 2 for 1.1, and so on. */
  default int generation() {
    return 1;
  }
}

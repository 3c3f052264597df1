package org.deplump.model.format.core;

import org.deplump.arith.Coder;

/** A model that has learned from a dictionary's samples. Threads may share it. */
public interface PrimedModel {
  /** Tables are sized for a message this long, since a table that grows cannot be rewound. */
  int MESSAGE_BYTES = 1 << 16;

  /** Returns a writer of the caller's own that goes on from the samples. */
  Predictor newWriter();

  /** Returns a reader likewise. */
  Predictor newReader();

  /** Codes one message as {@link Predictor#code} does, and then forgets it. */
  default void codeAlone(Coder coder, byte[] data, int offset, int length) {
    (coder.isDecoder() ? newReader() : newWriter()).code(coder, data, offset, length);
  }
}

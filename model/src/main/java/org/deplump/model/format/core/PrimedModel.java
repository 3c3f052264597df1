package org.deplump.model.format.core;

import org.deplump.arith.Coder;

/** A model that has learned from a dictionary's samples. Threads may share it. */
public interface PrimedModel {
  /** Tables are sized for a message this long, since a table that grows cannot be rewound. */
  int MESSAGE_BYTES = 1 << 16;

  /** Returns a model of the caller's own that goes on from the samples. */
  Predictor newPredictor();

  /** Codes one message as {@link Predictor#code} does, and then forgets it. */
  void codeAlone(Coder coder, byte[] data, int offset, int length);
}

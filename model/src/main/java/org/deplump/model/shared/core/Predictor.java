package org.deplump.model.shared.core;

import org.deplump.arith.Coder;

/** A model at work on one sequence, learning as it codes. Not safe for use by several threads. */
public interface Predictor {
  /**
   * Codes the next bytes of the sequence, calling {@link Coder#endByte} after each, and leaves the
   * true bytes in {@code data}: an encoder finds them there, a decoder overwrites what it finds.
   *
   * <p>Both sides must cut the sequence into the same calls. What the model learns depends on the
   * bytes and the cuts alone, so a silent coder leaves it as an encoder would.
   *
   * <p>A reader decodes some calls and learns others silently. So state that a decoder does not
   * keep must either be worked out afresh within each call, or be caught up before a silent one.
   */
  void code(Coder coder, byte[] data, int offset, int length);
}

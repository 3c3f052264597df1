package org.deplump.model.format.core;

import java.util.List;
import org.deplump.arith.Coder;

/** A model at work on one sequence, learning as it codes. Not safe for use by several threads. */
public interface Predictor {
  /**
   * Codes the next bytes of the sequence, calling {@link Coder#endByte} after each, and leaves the
   * true bytes in {@code data}: an encoder finds them there, a decoder overwrites what it finds.
   * The caller may reuse the array afterwards.
   *
   * <p>Both sides must cut the sequence into the same calls. A reader decodes some of them, and
   * learns the others through a silent coder, which must leave it as the encoder was left. So state
   * that a decoder does not keep must never steer a prediction: it is worked out afresh within each
   * call, or caught up before a silent one, or else the call {@link #needsItsCode}.
   */
  void code(Coder coder, byte[] data, int offset, int length);

  /**
   * Shows a writer the calls that will follow its next one, as far as they are known. They may
   * steer what it chooses and says, and never a prediction.
   */
  default void foresee(List<byte[]> coming) {}

  /**
   * Tells whether the last call made choices that only its code says. A reader could not learn that
   * call silently, so it must not be stored.
   */
  default boolean needsItsCode() {
    return false;
  }

  /**
   * Takes the place of a last call that needs its code, if that code is too long to keep. The new
   * one is at most three bytes longer than the data, and makes both sides start their models again.
   */
  default void codeAfresh(Coder coder, byte[] data, int offset, int length) {
    throw new IllegalStateException("the last call can be stored");
  }
}

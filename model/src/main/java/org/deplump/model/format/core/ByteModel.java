package org.deplump.model.format.core;

import org.deplump.arith.Coder;

/**
 * The part of a level that predicts one byte at a time.
 *
 * @param <M> the implementing class
 */
public interface ByteModel<M extends ByteModel<M>> {
  /** Sizes the tables for a sequence of {@code inputBytes} in all. They never shrink. */
  void reserve(long inputBytes);

  /** Codes a byte, learns from it, and returns it. A decoder's {@code symbol} is any byte. */
  int code(Coder coder, int symbol);

  /** Codes a byte of noise, which is remembered only in case it repeats. */
  int codeNoise(Coder coder, int symbol);

  /**
   * Takes the state of a model made from the same recipe, which must never change again. After the
   * second call, the time does not depend on how much the original has seen.
   */
  void resetTo(M original);
}

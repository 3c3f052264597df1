package org.deplump.model.levels.tokens;

import org.deplump.arith.Coder;

/** The part of a level that codes one kind of text a token at a time. */
public interface TokenModel {
  /**
   * Codes a block, which may begin and end anywhere, and leaves its true bytes in {@code data}. It
   * reports each to {@link Coder#endBytes}. Any bytes can be coded, and any code decodes to some
   * bytes, in time proportional to the block's length.
   */
  void code(Coder coder, byte[] data, int from, int to);
}

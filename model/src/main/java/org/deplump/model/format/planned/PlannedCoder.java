package org.deplump.model.format.planned;

import org.deplump.arith.Coder;
import org.deplump.model.format.fields.FieldSource;

/** One side's way through the planned blocks of a segment. */
public interface PlannedCoder {
  /**
   * Codes a block, and leaves its true bytes in {@code data}.
   *
   * @param cut the block's, as its writer planned it
   */
  void code(Coder coder, FieldSource.Factory cut, byte[] data, int from, int to);
}

package org.deplump.model.format.blocks;

import java.util.List;
import org.deplump.model.format.fields.Cut;
import org.deplump.model.format.fields.NumberPolicy;

/**
 * The ways in which a segment's first field model may learn from the bytes before it: a dictionary,
 * or lines that the byte model had. Both sides cut those bytes, so these are part of the format.
 */
public record Rehearsals(List<Cut> cuts, NumberPolicy policy) {
  /** Stands for no rehearsal, where a number says which cut. */
  public static final int NONE = -1;

  /** No more bytes than this are learned from. */
  static final int BYTES = 1 << 18;
}

package org.deplump.model.format.blocks;

import java.util.List;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.Rehearsal;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.Tokenizer;
import org.jspecify.annotations.Nullable;

/**
 * All that a writer of kind 4 or 5 is free to choose. The code says each choice, and a reader asks
 * for none, so an implementation may keep any state and change in any release.
 */
public interface Choices {
  /**
   * Cuts a call into blocks that are not empty. Only a call that is one block of {@link
   * Route#BYTES} can be stored, so noise should be that.
   *
   * @param history the segment's bytes, which already end with these
   * @param lastDistance that of the last copy, which is cheap to use again, or 0
   */
  List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance);

  /**
   * Returns how to cut the {@link Rehearsal} that starts the field model, or null for none.
   *
   * @param position where in the history its first block starts
   * @param cut that block's
   */
  @Nullable Dialect rehearsal(SegmentHistory history, int position, FieldSource.Factory cut);

  /** Returns how to cut prose into words. */
  Tokenizer.Factory tokenizers();

  NumberPolicy numberPolicy();

  /** Returns what codes the blocks of {@link Route#PLANNED}, until another model replaces it. */
  PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base);

  /** See {@link Predictor#foresee}. */
  default void foresee(List<byte[]> coming) {}

  /** Is told what the last plan came to. */
  default void spent(double bits) {}
}

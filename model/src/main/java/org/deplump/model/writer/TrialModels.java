package org.deplump.model.writer;

import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.fields.FieldModel;

/**
 * A level's models, shrunk to what a sample needs.
 *
 * @param maxSample the length of the longest sample that there is memory for
 */
record TrialModels(ByteModels bytes, Effort fields, int maxSample) {
  private static final int MAX_SAMPLE = 1 << 18;

  // By how many steps the models shrink at the least, and by how many more to be lean.
  private static final int BYTE_SHRINK = 2;
  private static final int FIELD_SHRINK = 4;
  private static final int LEAN_SHRINK = 2;

  static TrialModels of(ByteModels bytes, Effort effort) {
    int roomFor = (MAX_SAMPLE << (FIELD_SHRINK - 1)) >> effort.shrink();
    return new TrialModels(
        bytes.shrunkTo(effort.isThorough() ? FIELD_SHRINK : BYTE_SHRINK),
        effort.shrunkTo(FIELD_SHRINK),
        Math.max(Trial.SHORT_SAMPLE, Math.min(MAX_SAMPLE, roomFor)));
  }

  /** Returns models for the short sample alone, which fit beside those of a lean start. */
  TrialModels lean() {
    return new TrialModels(
        bytes.shrunkTo(BYTE_SHRINK + LEAN_SHRINK),
        fields.shrunkTo(FIELD_SHRINK + LEAN_SHRINK),
        Trial.SHORT_SAMPLE);
  }

  /** Bounds the heap in bytes. */
  long memoryNeeded() {
    return bytes.memoryNeeded(maxSample) + FieldModel.memoryNeeded(fields, maxSample);
  }
}

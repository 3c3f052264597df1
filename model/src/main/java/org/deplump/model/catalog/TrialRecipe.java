package org.deplump.model.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.deplump.model.BoundedLevel;
import org.deplump.model.Level;
import org.deplump.model.format.blocks.Choices;
import org.deplump.model.format.blocks.ChunkCoder;
import org.deplump.model.format.blocks.LevelRecipe;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.blocks.TokenModels;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.TrialWriter;
import org.deplump.model.writer.pages.PlannedWriter;

/**
 * Today's levels, whose writer chooses routes and cuts by trial and says so in the code. A level
 * that has been fitted to a heap has two more header bytes: that heap, in MiB.
 */
public final class TrialRecipe extends LevelRecipe {
  /** Release 1.2's, which has no plans. */
  public static final int ADAPTIVE_KIND = 4;

  public static final int KIND = 5;

  /** What the JVM, the codec's buffers and the collector's slack take of a small heap. */
  private static final long HEAP_RESERVE = 15 << 20;

  private static final int CHUNK_BYTES = 1 << 18;
  private static final int LEAST_SEGMENT = CHUNK_BYTES;
  private static final int FULL_SEGMENT = 1 << 24;

  /** In MiB, or 0 for a level at full size. */
  private final int heap;

  private TrialRecipe(Effort effort, int heap) {
    super(effort);
    this.heap = heap;
  }

  public static Recipe of(Level level) {
    return new TrialRecipe(new Effort(Edition.THIRD, careOf(level), 0), 0);
  }

  /** Returns the largest model of a level that leaves room in its heap for a segment. */
  public static Recipe of(BoundedLevel spec) {
    for (int shrink = 0; ; shrink++) {
      Effort effort = new Effort(Edition.THIRD, careOf(spec.level()), shrink);
      TrialRecipe recipe = new TrialRecipe(effort, spec.mebibytes());
      // A long segment gains more than large tables do.
      int wanted = Math.max(LEAST_SEGMENT, Math.min(FULL_SEGMENT, (4 * FULL_SEGMENT) >> shrink));
      if (shrink == MAX_SHRINK || recipe.fits(wanted)) {
        return recipe;
      }
    }
  }

  /**
   * Reads a header's bytes, which start with one of the two kinds.
   *
   * @throws IllegalArgumentException if a parameter is missing or out of range
   */
  public static TrialRecipe read(byte[] bytes) {
    int heap = 0;
    if (bytes.length != 3) {
      HeaderBytes.checkRange("length", bytes.length, 5, 5);
      heap = (bytes[3] & 0xFF) << Byte.SIZE | (bytes[4] & 0xFF);
      HeaderBytes.checkRange("heap", heap, BoundedLevel.MIN_MEBIBYTES, BoundedLevel.MAX_MEBIBYTES);
    }
    return new TrialRecipe(
        readEffort(bytes, bytes[0] == KIND ? Edition.THIRD : Edition.SECOND), heap);
  }

  /** Returns a writer that makes other choices. The ordinary reader reads its code. */
  public Predictor newWriter(Choices choices) {
    return new ChunkCoder(byteModels::newModel, choices, effort, List.of());
  }

  @Override
  public long memoryToWrite(long inputBytes) {
    long models = memoryToRead(inputBytes);
    if (inputBytes < ChunkCoder.smallInput(effort)) {
      return models;
    }
    long adaptive = Math.max(models + TrialWriter.memoryToCode(), planningMemory(inputBytes));
    if (lookahead() == 0 || inputBytes <= LeanStart.BYTES) {
      return adaptive;
    }
    return TrialWriter.memoryToForesee(effort) + Math.max(adaptive, plannedMemory(inputBytes));
  }

  @Override
  public int defaultSegmentSize() {
    int size = super.defaultSegmentSize();
    while (heap > 0 && size > LEAST_SEGMENT && !fits(size)) {
      size /= 2;
    }
    return size;
  }

  @Override
  public byte[] toBytes() {
    byte[] bytes = {
      (byte) (effort.hasPlans() ? KIND : ADAPTIVE_KIND),
      (byte) effort.care(),
      (byte) effort.shrink(),
      (byte) (heap >> Byte.SIZE),
      (byte) heap
    };
    return heap == 0 ? Arrays.copyOf(bytes, 3) : bytes;
  }

  @Override
  public String spec() {
    return heap == 0 ? super.spec() : new BoundedLevel(level(), heap).toString();
  }

  @Override
  public int maxExpansion() {
    return ChunkCoder.AFRESH_BYTES;
  }

  @Override
  public int generation() {
    return effort.hasPlans() ? 4 : 3;
  }

  @Override
  public int lookahead() {
    return TrialWriter.lookahead(effort);
  }

  @Override
  protected Predictor writer(Supplier<BytePredictor<?>> bytes, List<byte[]> samples) {
    return MemoryAccount.current()
        .part()
        .make(
            () ->
                new ChunkCoder(
                    bytes,
                    new TrialWriter(byteModels, effort, this::memoryToWrite, samples),
                    effort,
                    samples));
  }

  @Override
  protected Predictor reader(Supplier<BytePredictor<?>> bytes, List<byte[]> samples) {
    return new ChunkCoder(bytes, effort, samples);
  }

  @Override
  public long memoryToRead(long inputBytes) {
    return byteModels.memoryNeeded(inputBytes) + ChunkCoder.memoryNeeded(effort, inputBytes);
  }

  /** Plans are made between calls, when no table is growing. */
  private long planningMemory(long inputBytes) {
    long trials = TrialWriter.memoryToPlan(byteModels, effort, /* lean= */ false);
    if (!effort.isLeanAt(inputBytes)) {
      return memoryToRead(inputBytes) - byteModels.spareMemory(inputBytes) + trials;
    }
    // Before the first plan, the byte model has had a small input, and there is no other model.
    long beforeFirst =
        byteModels.memoryNeeded(ChunkCoder.smallInput(effort))
            + SegmentHistory.memoryNeeded(inputBytes);
    long atRest =
        memoryToRead(LeanStart.BYTES)
            - byteModels.spareMemory(LeanStart.BYTES)
            - TokenModels.leanSpareMemory(effort);
    long leanTrials = TrialWriter.memoryToPlan(byteModels, effort, /* lean= */ true);
    return Math.max(beforeFirst + trials, Math.min(atRest, memoryToRead(inputBytes)) + leanTrials);
  }

  /** One table grows at a time, so the planned model's growth and the byte model's share room. */
  private long plannedMemory(long inputBytes) {
    Bounds bounds = Bounds.of(effort);
    long spare = byteModels.spareMemory(inputBytes);
    long trials = TrialWriter.memoryToPlan(byteModels, effort, /* lean= */ false);
    long coding = TrialWriter.memoryToCode() + PlannedWriter.memoryToCode(bounds, CHUNK_BYTES);
    return byteModels.memoryNeeded(inputBytes)
        + SegmentHistory.memoryNeeded(inputBytes)
        + PlannedWriter.memoryAtRest(bounds)
        + Math.max(trials - spare, coding - Math.min(spare, coding / 2));
  }

  private boolean fits(int segmentBytes) {
    return memoryToWrite(segmentBytes) + HEAP_RESERVE <= (long) heap << 20;
  }
}

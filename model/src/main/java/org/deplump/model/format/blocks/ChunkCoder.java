package org.deplump.model.format.blocks;

import java.util.List;
import java.util.function.Supplier;
import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.learn.Uniform;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.rehearsal.Rehearsal;
import org.jspecify.annotations.Nullable;

/**
 * Codes the chunks of a segment of kind 4 or 5. Past a small input, a chunk is one of three things:
 *
 * <ul>
 *   <li><em>Plain</em>: all for the byte model. It takes no choice, so it alone can be stored.
 *   <li>Blocks, as the {@link Choices} planned them.
 *   <li><em>Afresh</em>: flat bytes, after which the models start again. It is the way out for a
 *       writer whose blocks came to more than a chunk may hold.
 * </ul>
 */
public final class ChunkCoder implements Predictor {
  /** A chunk that is coded afresh takes at most so many bytes more than its data. */
  public static final int AFRESH_BYTES = 3;

  /** Less than this is left to the byte model, since tokens learn too slowly. */
  private static final int SMALL_INPUT = 1 << 18;

  private static final int LEAST_SMALL_INPUT = 1 << 13;

  /** It never adapts, since a writer says it over a code that it has thrown away. */
  private static final int AFRESH = Coder.CERTAIN >> 13;

  private final Supplier<BytePredictor<?>> byteModels;
  private final Choices choices;
  private final Effort effort;
  private final SegmentHistory history = new SegmentHistory();
  private final MemoryAccount modelMemory = MemoryAccount.current().part();
  private final int sampleBytes;
  private @Nullable BlockCoder blocks;
  private boolean needsItsCode;

  /** False once the models have started again, so that no code rehearses over and over. */
  private boolean mayRehearse = true;

  /** Makes a reader. Takes a source of byte models that have seen {@code samples} alone. */
  public ChunkCoder(Supplier<BytePredictor<?>> byteModels, Effort effort, List<byte[]> samples) {
    this(byteModels, NoChoices.INSTANCE, effort, samples);
  }

  /** Makes a writer. */
  public ChunkCoder(
      Supplier<BytePredictor<?>> byteModels, Choices choices, Effort effort, List<byte[]> samples) {
    this.byteModels = byteModels;
    this.choices = choices;
    this.effort = effort;
    for (byte[] sample : samples) {
      history.append(sample, 0, sample.length);
    }
    sampleBytes = history.length();
  }

  /** Bounds the heap in bytes, without the byte model's and the writer's. */
  public static long memoryNeeded(Effort effort, long inputBytes) {
    long history = SegmentHistory.memoryNeeded(inputBytes);
    if (inputBytes < smallInput(effort)) {
      return history;
    }
    return history
        + Math.max(Utf16.MAX_BLOCK, Rehearsal.BYTES)
        + Math.max(TokenModels.memoryNeeded(effort, inputBytes), plannedMemory(effort, inputBytes));
  }

  /**
   * Writers plan no segment that ends within a lean start. Only the count stops a code that does.
   */
  private static long plannedMemory(Effort effort, long inputBytes) {
    return effort.hasPlans() && inputBytes > LeanStart.BYTES ? Bounds.of(effort).memoryNeeded() : 0;
  }

  /** Returns the length from which a segment has blocks. */
  public static int smallInput(Effort effort) {
    return Math.max(LEAST_SMALL_INPUT, SMALL_INPUT >> effort.shrink());
  }

  @Override
  public void code(Coder coder, byte[] data, int offset, int length) {
    needsItsCode = false;
    int end = offset + length;
    if (length == 0) {
      return;
    } else if (history.length() - sampleBytes + length < smallInput(effort)) {
      blocks().codeBytes(coder, data, offset, end);
      history.append(data, offset, end);
    } else if (coder.decide(AFRESH, false)) {
      startAfresh(coder, data, offset, end);
      history.append(data, offset, end);
    } else if (coder.isDecoder()) {
      // The history grows block by block, since a copy may be of the block before.
      blocks().code(coder, List.of(), data, offset, end);
    } else {
      history.append(data, offset, end);
      List<Block> plan =
          coder == SilentCoder.INSTANCE
              ? List.of(Block.of(Route.BYTES, length))
              : choices.plan(history, data, offset, end, blocks().lastDistance());
      needsItsCode = !BlockCoder.isPlain(plan);
      double before = coder.bits();
      blocks().code(coder, plan, data, offset, end);
      if (coder != SilentCoder.INSTANCE) {
        choices.spent(coder.bits() - before);
      }
    }
  }

  @Override
  public void foresee(List<byte[]> coming) {
    choices.foresee(coming);
  }

  @Override
  public boolean needsItsCode() {
    return needsItsCode;
  }

  @Override
  public void codeAfresh(Coder coder, byte[] data, int offset, int length) {
    coder.decide(AFRESH, true);
    startAfresh(coder, data, offset, offset + length);
  }

  private void startAfresh(Coder coder, byte[] data, int from, int to) {
    blocks = null;
    modelMemory.clear();
    mayRehearse = false;
    for (int at = from; at < to; at++) {
      data[at] = (byte) Uniform.code(coder, data[at] & 0xFF, 1 << Byte.SIZE);
    }
    coder.endBytes(to - from);
  }

  private BlockCoder blocks() {
    if (blocks == null) {
      blocks =
          modelMemory.make(
              () -> new BlockCoder(byteModels.get(), history, choices, mayRehearse, effort));
    }
    return blocks;
  }
}

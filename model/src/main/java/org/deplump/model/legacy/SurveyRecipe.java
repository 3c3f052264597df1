package org.deplump.model.legacy;

import java.util.List;
import java.util.function.Supplier;
import org.deplump.model.Level;
import org.deplump.model.format.blocks.LevelRecipe;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;

/** The levels of release 1.1, which route and cut by fixed rules. */
public final class SurveyRecipe extends LevelRecipe {
  public static final int KIND = 3;

  private SurveyRecipe(Effort effort) {
    super(effort);
  }

  public static Recipe of(Level level) {
    return new SurveyRecipe(new Effort(Edition.FIRST, careOf(level), 0));
  }

  /**
   * Reads a header's bytes, which start with {@link #KIND}.
   *
   * @throws IllegalArgumentException if a parameter is missing or out of range
   */
  public static Recipe read(byte[] bytes) {
    HeaderBytes.checkRange("length", bytes.length, 3, 3);
    return new SurveyRecipe(readEffort(bytes, Edition.FIRST));
  }

  @Override
  public long memoryToWrite(long inputBytes) {
    return memoryToRead(inputBytes);
  }

  @Override
  public long memoryToRead(long inputBytes) {
    return byteModels.memoryNeeded(inputBytes) + SurveyRouter.memoryNeeded(effort, inputBytes);
  }

  @Override
  public byte[] toBytes() {
    return new byte[] {KIND, (byte) effort.care(), (byte) effort.shrink()};
  }

  @Override
  public int generation() {
    return 2;
  }

  @Override
  protected Predictor writer(Supplier<BytePredictor<?>> models, List<byte[]> samples) {
    return reader(models, samples);
  }

  /** It repeats all that a writer does, to learn from a stored chunk. */
  @Override
  protected Predictor reader(Supplier<BytePredictor<?>> models, List<byte[]> samples) {
    BytePredictor<?> bytes = models.get();
    return new SurveyRouter(bytes, bytes.base(), effort, samples);
  }
}

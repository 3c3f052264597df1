package org.deplump.model.format.blocks;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.deplump.model.Level;
import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.Edition;
import org.deplump.model.format.core.Effort;
import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.model.format.core.Recipe;

/**
 * A level that routes each block to fields, words or bytes. Its header bytes start with the kind,
 * the {@link Effort#care care} and the {@link Effort#shrink shrink}.
 */
public abstract class LevelRecipe implements Recipe {
  protected static final int MAX_SHRINK = 10;

  protected final Effort effort;
  protected final ByteModels byteModels;

  protected LevelRecipe(Effort effort) {
    this.effort = effort;
    QuickSettings quick = effort.isQuick() ? QuickSettings.FAST : QuickSettings.DEFAULT;
    byteModels =
        new ByteModels(effort.isThorough() ? null : quick, effort.shrink(), effort.startsLean());
  }

  /** Reads the first three bytes of a header, and refuses a value out of range. */
  protected static Effort readEffort(byte[] bytes, Edition edition) {
    HeaderBytes.checkRange("care", bytes[1] & 0xFF, Effort.QUICK, Effort.THOROUGH);
    HeaderBytes.checkRange("shrink", bytes[2] & 0xFF, 0, MAX_SHRINK);
    return new Effort(edition, bytes[1], bytes[2]);
  }

  protected static int careOf(Level level) {
    return switch (level) {
      case FAST -> Effort.QUICK;
      case DEFAULT -> Effort.BALANCED;
      case BEST -> Effort.THOROUGH;
    };
  }

  /** Takes a source of byte models that have seen {@code samples} and nothing else. */
  protected abstract Predictor writer(Supplier<BytePredictor<?>> bytes, List<byte[]> samples);

  /** Takes the same. */
  protected abstract Predictor reader(Supplier<BytePredictor<?>> bytes, List<byte[]> samples);

  @Override
  public final Predictor newWriter() {
    return writer(byteModels::newModel, List.of());
  }

  @Override
  public final Predictor newReader() {
    return reader(byteModels::newModel, List.of());
  }

  /**
   * Only the byte model is primed once and copied. The others are seldom needed, and start late.
   */
  @Override
  public final PrimedModel prime(List<byte[]> samples) {
    Supplier<BytePredictor<?>> bytes = byteModels.primed(samples);
    return new PrimedModel() {
      @Override
      public Predictor newWriter() {
        return writer(bytes, samples);
      }

      @Override
      public Predictor newReader() {
        return reader(bytes, samples);
      }
    };
  }

  @Override
  public int defaultSegmentSize() {
    return effort.isThorough() ? 64 << 20 : 16 << 20;
  }

  @Override
  public String spec() {
    byte[] bytes = toBytes();
    return effort.shrink() == 0
        ? level().toString()
        : "routing:" + HexFormat.of().formatHex(bytes, 1, bytes.length);
  }

  protected final Level level() {
    return List.of(Level.FAST, Level.DEFAULT, Level.BEST).get(effort.care());
  }
}

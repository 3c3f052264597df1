package org.deplump.model.level;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.deplump.arith.Coder;
import org.deplump.model.Level;
import org.deplump.model.bytes.BytePredictor;
import org.deplump.model.bytes.RewoundModel;
import org.deplump.model.bytes.best.BestByteModel;
import org.deplump.model.bytes.quick.QuickByteModel;
import org.deplump.model.bytes.quick.QuickSettings;
import org.deplump.model.fields.Effort;
import org.deplump.model.kept.TreeRecipe;
import org.deplump.model.kept.routing.SurveyRouter;
import org.deplump.model.shared.core.ByteModel;
import org.deplump.model.shared.core.Predictor;
import org.deplump.model.shared.core.PrimedModel;
import org.deplump.model.shared.core.Recipe;

/**
 * A level that routes each block to fields, words or bytes. Its header bytes are the kind, the
 * {@link Effort#care care} and the {@link Effort#shrink shrink}.
 */
public final class RoutingRecipe implements Recipe {
  public static final int KIND = 3;

  private static final int MAX_SHRINK = 10;

  private final Effort effort;

  private RoutingRecipe(Effort effort) {
    this.effort = effort;
  }

  public static Recipe of(Level level) {
    return new RoutingRecipe(new Effort(careOf(level), 0));
  }

  /**
   * Reads a header's bytes, which start with {@link #KIND}.
   *
   * @throws IllegalArgumentException if a parameter is missing or out of range
   */
  public static Recipe read(byte[] bytes) {
    TreeRecipe.checkRange("length", bytes.length, 3, 3);
    TreeRecipe.checkRange("care", bytes[1] & 0xFF, Effort.QUICK, Effort.THOROUGH);
    TreeRecipe.checkRange("shrink", bytes[2] & 0xFF, 0, MAX_SHRINK);
    return new RoutingRecipe(new Effort(bytes[1], bytes[2]));
  }

  @Override
  public Predictor newPredictor() {
    return route(
        isThorough() ? new BytePredictor<>(newSifting()) : new BytePredictor<>(newQuick()),
        List.of());
  }

  @Override
  public PrimedModel prime(List<byte[]> samples) {
    return isThorough() ? prime(this::newSifting, samples) : prime(this::newQuick, samples);
  }

  @Override
  public long memoryNeeded(long inputBytes) {
    long bytes =
        isThorough()
            ? BestByteModel.memoryNeeded(inputBytes, effort.shrink())
            : QuickByteModel.memoryNeeded(tempo(), effort.shrink(), inputBytes);
    return TreeRecipe.FIXED_BYTES + bytes + SurveyRouter.memoryNeeded(effort, inputBytes);
  }

  @Override
  public int defaultSegmentSize() {
    return isThorough() ? 64 << 20 : 16 << 20;
  }

  @Override
  public byte[] toBytes() {
    return new byte[] {KIND, (byte) effort.care(), (byte) effort.shrink()};
  }

  @Override
  public String spec() {
    for (Level level : Level.values()) {
      if (careOf(level) == effort.care() && effort.shrink() == 0) {
        return level.toString();
      }
    }
    return "routing:" + HexFormat.of().formatHex(toBytes(), 1, 3);
  }

  @Override
  public int generation() {
    return 2;
  }

  private static int careOf(Level level) {
    return switch (level) {
      case FAST -> Effort.QUICK;
      case DEFAULT -> Effort.BALANCED;
      case BEST -> Effort.THOROUGH;
    };
  }

  private boolean isThorough() {
    return effort.care() == Effort.THOROUGH;
  }

  private QuickSettings tempo() {
    return effort.care() == Effort.QUICK ? QuickSettings.FAST : QuickSettings.DEFAULT;
  }

  private QuickByteModel newQuick() {
    return new QuickByteModel(tempo(), effort.shrink());
  }

  private BestByteModel newSifting() {
    return new BestByteModel(effort.shrink());
  }

  private Predictor route(BytePredictor<?> bytes, List<byte[]> samples) {
    return new SurveyRouter(bytes, bytes.base(), effort, samples);
  }

  /**
   * Only the byte model is primed once and copied. The others are seldom needed, and start late.
   */
  private <M extends ByteModel<M>> PrimedModel prime(Supplier<M> models, List<byte[]> samples) {
    RewoundModel<M> bytes = new RewoundModel<>(models, samples);
    return new PrimedModel() {
      @Override
      public Predictor newPredictor() {
        return route(bytes.newPredictor(), samples);
      }

      @Override
      public void codeAlone(Coder coder, byte[] data, int offset, int length) {
        newPredictor().code(coder, data, offset, length);
      }
    };
  }
}

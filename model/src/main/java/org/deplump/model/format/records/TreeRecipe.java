package org.deplump.model.format.records;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.deplump.model.Level;
import org.deplump.model.format.bytes.BytePredictor;
import org.deplump.model.format.bytes.RewoundModel;
import org.deplump.model.format.core.AdaptiveRecipe;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.model.format.core.Recipe;

/**
 * One of release 1.0's levels, as a header records it: a kind of model, the limits of its tree, and
 * one byte more.
 *
 * @param <M> the model that it makes
 */
public abstract sealed class TreeRecipe<M extends ByteModel<M>> implements AdaptiveRecipe
    permits GuessingRecipe, MixingRecipe {
  /** The kind of {@code fast-1.0} and {@code default-1.0}. */
  public static final int GUESSING = 1;

  /** The kind of {@code best-1.0}. */
  public static final int MIXING = 2;

  /** The parts of a model that do not grow, and a copy's logs of changes. */
  private static final long FIXED_BYTES = 1 << 20;

  private final byte[] bytes;
  final TreeLimits tree;

  TreeRecipe(int kind, TreeLimits tree, int parameter) {
    this.bytes =
        new byte[] {(byte) kind, (byte) tree.depth(), (byte) tree.arenaCode(), (byte) parameter};
    this.tree = tree;
  }

  /** Returns release 1.0's parameters for a level. The arenas take 64, 256 and 448 MiB. */
  public static AdaptiveRecipe of(Level level) {
    return switch (level) {
      case FAST -> new GuessingRecipe(new TreeLimits(8, 88), GuessingRecipe.parameter(5, 0, 1));
      case DEFAULT -> new GuessingRecipe(new TreeLimits(10, 96), GuessingRecipe.parameter(6, 2, 3));
      case BEST -> new MixingRecipe(new TreeLimits(16, 99), 25);
    };
  }

  /**
   * Reads a header's bytes, which start with {@link #GUESSING} or {@link #MIXING}.
   *
   * @throws IllegalArgumentException if a parameter is missing or out of range
   */
  public static Recipe read(byte[] bytes) {
    HeaderBytes.checkRange("length", bytes.length, 4, 4);
    TreeLimits tree = new TreeLimits(bytes[1] & 0xFF, bytes[2] & 0xFF);
    int parameter = bytes[3] & 0xFF;
    return bytes[0] == GUESSING
        ? new GuessingRecipe(tree, parameter)
        : new MixingRecipe(tree, parameter);
  }

  abstract M newModel();

  private M chargedModel() {
    MemoryAccount.current().charge(FIXED_BYTES);
    return newModel();
  }

  /** Bounds the heap, in bytes, of the parts of the model that grow. */
  abstract long growingMemory(long inputBytes);

  /** Names the kind, for parameters that are none of release 1.0's levels. */
  abstract String family();

  @Override
  public Predictor newPredictor() {
    return new BytePredictor<>(chargedModel());
  }

  @Override
  public PrimedModel prime(List<byte[]> samples) {
    return new RewoundModel<>(this::chargedModel, samples);
  }

  @Override
  public long memoryNeeded(long inputBytes) {
    return FIXED_BYTES + growingMemory(inputBytes);
  }

  @Override
  public byte[] toBytes() {
    return bytes.clone();
  }

  @Override
  public String spec() {
    for (Level level : Level.values()) {
      if (Arrays.equals(of(level).toBytes(), bytes)) {
        return level.toString();
      }
    }
    return family() + ":" + HexFormat.of().formatHex(bytes, 1, bytes.length);
  }
}

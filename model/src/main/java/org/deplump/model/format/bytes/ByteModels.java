package org.deplump.model.format.bytes;

import java.util.List;
import java.util.function.Supplier;
import org.deplump.model.format.bytes.best.BestByteModel;
import org.deplump.model.format.bytes.quick.QuickByteModel;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.LeanStart;
import org.jspecify.annotations.Nullable;

/**
 * Makes and measures the byte model of one of today's levels.
 *
 * @param quick the settings of {@code fast} or {@code default}, or null for {@code best}
 * @param shrink the bounds are divided by two to this power
 * @param startsLean whether it has a {@link LeanStart}
 */
public record ByteModels(@Nullable QuickSettings quick, int shrink, boolean startsLean) {
  /** The parts of a model that do not grow, and a copy's logs of changes. */
  private static final long FIXED_BYTES = 1 << 20;

  /** Returns these models with bounds that have shrunk by at least so many steps. */
  public ByteModels shrunkTo(int least) {
    return new ByteModels(quick, Math.max(shrink, least), false);
  }

  public BytePredictor<?> newModel() {
    return quick == null
        ? new BytePredictor<>(new BestByteModel(shrink))
        : new BytePredictor<>(new QuickByteModel(quick, shrink, startsLean));
  }

  /** Returns a source of models that have seen the samples, which it learns only once. */
  public Supplier<BytePredictor<?>> primed(List<byte[]> samples) {
    QuickSettings settings = quick;
    RewoundModel<?> primed =
        settings == null
            ? new RewoundModel<>(() -> new BestByteModel(shrink), samples)
            : new RewoundModel<>(() -> new QuickByteModel(settings, shrink, startsLean), samples);
    return primed::newCopy;
  }

  /** Bounds a model's heap in bytes, the moments when it grows included. */
  public long memoryNeeded(long inputBytes) {
    if (quick == null) {
      return FIXED_BYTES + BestByteModel.memoryNeeded(inputBytes, shrink);
    }
    return FIXED_BYTES
        + (isLeanAt(quick, inputBytes)
            ? QuickByteModel.leanMemory(quick)
            : QuickByteModel.memoryNeeded(quick, shrink, inputBytes));
  }

  /** Returns a part of that bound that is free between calls. */
  public long spareMemory(long inputBytes) {
    if (quick == null) {
      return 0;
    }
    return isLeanAt(quick, inputBytes)
        ? QuickByteModel.leanOutgrownMemory(quick)
        : QuickByteModel.outgrownMemory(quick, shrink, inputBytes);
  }

  /** Tells whether a lean start lowers the bound, which it does once the tree may be large. */
  private boolean isLeanAt(QuickSettings settings, long inputBytes) {
    return startsLean
        && inputBytes <= LeanStart.BYTES
        && QuickByteModel.leanMemory(settings)
            < QuickByteModel.memoryNeeded(settings, shrink, inputBytes);
  }
}

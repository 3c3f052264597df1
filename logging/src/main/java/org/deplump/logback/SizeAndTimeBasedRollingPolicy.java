package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.CompressionMode;
import org.jspecify.annotations.Nullable;

/**
 * Logback's policy that rolls by size and time, and compresses if the pattern ends in {@code .dpl}.
 *
 * @param <E> the type of the events
 */
public class SizeAndTimeBasedRollingPolicy<E>
    extends ch.qos.logback.core.rolling.SizeAndTimeBasedRollingPolicy<E> {
  private @Nullable String model;
  private @Nullable DatedRollover dated;

  /** Makes a policy with Logback's defaults. */
  public SizeAndTimeBasedRollingPolicy() {}

  /**
   * Chooses the model. A bad spec gets a warning at the start, and the default model.
   *
   * @param model a spec, as {@link org.deplump.model.ModelSpec#parse} reads it
   */
  public void setModel(@Nullable String model) {
    this.model = model;
  }

  /** {@return the spec that was set, or null for the default} */
  public @Nullable String getModel() {
    return model;
  }

  @Override
  public void start() {
    dated = DatedRollover.start(this, super::start, model, totalSizeCap.getSize());
  }

  @Override
  public void rollover() throws RolloverFailure {
    if (dated == null) {
      super.rollover();
    } else {
      dated.roll();
    }
  }

  @Override
  public String getActiveFileName() {
    return dated == null ? super.getActiveFileName() : dated.activeFileName();
  }

  @Override
  public CompressionMode getCompressionMode() {
    return PolicyHost.modeForAppender(this, super.getCompressionMode());
  }

  @Override
  public void stop() {
    super.stop();
    if (dated != null) {
      ContextStop.policyStopped(getContext());
    }
  }
}

package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.CompressionMode;
import org.deplump.rolling.Names;
import org.jspecify.annotations.Nullable;

/**
 * Logback's policy that rolls by time, and compresses if the pattern ends in {@code .dpl}.
 *
 * @param <E> the type of the events
 */
public class TimeBasedRollingPolicy<E>
    extends ch.qos.logback.core.rolling.TimeBasedRollingPolicy<E> {
  private @Nullable String model;
  private @Nullable DatedRollover dated;

  /** Whether a naming policy of the user's has asked for a rollover while this one starts. */
  private boolean rollsAtStart;

  /** Makes a policy with Logback's defaults. */
  public TimeBasedRollingPolicy() {}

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
    if (dated != null && rollsAtStart) {
      dated.rollAtStart();
    }
    rollsAtStart = false;
  }

  @Override
  public void rollover() throws RolloverFailure {
    if (dated != null) {
      dated.roll();
    } else if (Names.isArchive(getFileNamePattern())) {
      rollsAtStart = true; // Logback would rename the plain log onto an archive.
    } else {
      super.rollover();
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

package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.CompressionMode;
import java.io.IOException;
import java.time.Instant;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Indices;
import org.deplump.rolling.ModelSetting;
import org.deplump.rolling.Names;
import org.deplump.rolling.RolledLog;
import org.deplump.rolling.Window;
import org.jspecify.annotations.Nullable;

/** Logback's policy of numbered files, which compresses if the pattern ends in {@code .dpl}. */
public class FixedWindowRollingPolicy extends ch.qos.logback.core.rolling.FixedWindowRollingPolicy {
  private @Nullable String model;
  private @Nullable FixedWindow window;

  /** Makes a policy with Logback's defaults. */
  public FixedWindowRollingPolicy() {}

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
    DeplumpOptions options = ModelSetting.parse(model, this::addWarn);
    window = null;
    super.start();
    if (Names.isArchive(getFileNamePattern())) {
      window = new FixedWindow(options);
      window.archiver.resume(Names.path(getActiveFileName()));
    }
  }

  @Override
  public void rollover() throws RolloverFailure {
    if (window == null) {
      super.rollover();
    } else if (getMaxIndex() >= 0) {
      window.roll();
    }
  }

  @Override
  public CompressionMode getCompressionMode() {
    return PolicyHost.modeForAppender(this, super.getCompressionMode());
  }

  @Override
  public void stop() {
    super.stop();
    if (window != null) {
      ContextStop.policyStopped(getContext());
    }
  }

  private final class FixedWindow extends PolicyHost {
    FixedWindow(DeplumpOptions options) {
      super(FixedWindowRollingPolicy.this, options);
    }

    @Override
    public Window window(RolledLog log) {
      return new Window(
          new Indices(pattern::convertInt),
          getMinIndex(),
          getMaxIndex(),
          /* newestIsLowest= */ true,
          /* takesOverflow= */ false);
    }

    void roll() {
      String active = getActiveFileName();
      try {
        archiver.roll(Names.path(active), Names.path(pattern.getPattern()), Instant.now(), false);
      } catch (IOException | RuntimeException e) {
        throw failure(active, e);
      }
      archiver.submit(true);
    }
  }
}

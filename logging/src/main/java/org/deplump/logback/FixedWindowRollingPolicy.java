package org.deplump.logback;

import ch.qos.logback.core.rolling.RolloverFailure;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import java.io.IOException;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.ModelSetting;
import org.deplump.rolling.NamePattern;
import org.deplump.rolling.Names;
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
      PolicyHost host = new PolicyHost(this);
      Archiver archiver = host.newArchiver(options);
      window = new FixedWindow(host, archiver);
      NamePattern names = host.namePattern().withIndices(getMinIndex(), getMaxIndex());
      archiver.resume(names, Names.path(getActiveFileName()));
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
  public void stop() {
    super.stop();
    if (window != null) {
      ContextStop.policyStopped(getContext());
    }
  }

  private final class FixedWindow extends Window {
    private final FileNamePattern pattern = new FileNamePattern(getFileNamePattern(), getContext());
    private final PolicyHost host;

    FixedWindow(PolicyHost host, Archiver archiver) {
      super(archiver, Names.path(getActiveFileName()));
      this.host = host;
    }

    @Override
    protected String archiveName(int index) {
      return pattern.convertInt(index);
    }

    void roll() {
      try {
        // After a rollover that failed the first index is free, and no more logs need to go.
        if (holds(getMinIndex())) {
          delete(getMaxIndex());
          for (int index = getMaxIndex() - 1; index >= getMinIndex(); index--) {
            move(index, index + 1);
          }
        }
        rollTo(getMinIndex(), null);
      } catch (IOException | RuntimeException e) {
        throw host.failure(e);
      }
    }
  }
}

package org.deplump.log4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.PatternProcessor;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescription;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescriptionImpl;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.CompositeAction;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.pattern.DatePatternConverter;
import org.apache.logging.log4j.status.StatusLogger;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.NamePattern;
import org.deplump.rolling.Names;
import org.jspecify.annotations.Nullable;

/**
 * Joins a strategy to the archiver. Log4j holds each rollover until the asynchronous action of the
 * last has ended, so it gets none from us: compression and the user's actions run on our thread.
 */
final class StrategyHost implements Host {
  /** The longest that the actions are put off while logs wait. */
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);

  private final DefaultRolloverStrategy settings;
  private final @Nullable Configuration configuration;
  private final DeplumpOptions options;
  private final AtomicBoolean saidBlocked = new AtomicBoolean();

  /** Keeps a rollover from renaming the files that {@code Delete} has chosen. */
  private final Object names = new Object();

  private @Nullable Archiver archiver;
  private @Nullable String resumedPattern;
  private @Nullable Long behindSince;

  StrategyHost(
      DefaultRolloverStrategy settings,
      @Nullable Configuration configuration,
      DeplumpOptions options) {
    this.settings = settings;
    this.configuration = configuration;
    this.options = options;
  }

  void resume(String pattern, String active) {
    try {
      archiver(pattern, active, configuration == null ? null : configuration.getLoggerContext());
    } catch (RuntimeException e) {
      warn("Could not look for logs that were left plain: " + e);
    }
  }

  private synchronized Archiver archiver(
      String pattern, String active, @Nullable LoggerContext context) {
    if (archiver == null) {
      archiver = new Archiver(context, options, this);
      if (context != null) {
        ContextStop.watch(context, configuration);
      }
    }
    if (!pattern.equals(resumedPattern)) {
      resumedPattern = pattern;
      archiver.resume(namePattern(pattern), Names.path(active));
    }
    return archiver;
  }

  private NamePattern namePattern(String pattern) {
    String datesAsTokens = pattern.replaceAll("\\$\\{date:([^}]*)}", "%d{$1}");
    return new NamePattern(
        settings.getStrSubstitutor().replace(datesAsTokens).replace(File.separatorChar, '/'),
        StrategyHost::dateFormat);
  }

  private static String dateFormat(String token) {
    if (token.contains("{UNIX")) {
      return "S".repeat(token.contains("MILLIS") ? 13 : 10); // So many digits.
    }
    return new PatternProcessor(token).getPatternConverters()[0]
            instanceof DatePatternConverter date
        ? date.getPattern()
        : "";
  }

  /** Returns null to keep the appender in its file. */
  @Nullable RolloverDescription rollover(RollingFileManager manager) {
    String active = manager.getFileName();
    try {
      String pattern = manager.getPatternProcessor().getPattern();
      Archiver target = archiver(pattern, active, manager.getLoggerContext());
      StrategyWindow window = new StrategyWindow(target, settings, manager);
      // Without "append", Log4j would empty the file that it failed to rename.
      if (!manager.isAppend()) {
        window.requireWritableFolders();
      }
      saidBlocked.set(false);
      return new RolloverDescriptionImpl(active, false, new Rename(window, manager), null);
    } catch (IOException | RuntimeException e) {
      if (!saidBlocked.getAndSet(true)) { // Log4j asks again with each event.
        error("Could not roll " + active + ": " + e, e);
      }
      return null;
    }
  }

  /**
   * Runs the user's actions, if it can when no log waits. A condition on the total size would count
   * that log at a size that it won't keep.
   */
  @Override
  public void tidy(boolean afterError) {
    boolean stopOnError = settings.isStopCustomActionsOnError();
    if (settings.getCustomActions().isEmpty() || (afterError && stopOnError)) {
      return;
    }
    synchronized (names) {
      if (!isPutOff()) {
        new CompositeAction(settings.getCustomActions(), stopOnError).run();
      }
    }
  }

  private synchronized boolean isPutOff() {
    if (archiver != null && archiver.isBehind()) {
      if (behindSince == null) {
        behindSince = System.nanoTime();
      }
      if (System.nanoTime() - behindSince < LONGEST_DELAY.toNanos()) {
        return true;
      }
    }
    behindSince = null;
    return false;
  }

  @Override
  public void warn(String message) {
    StatusLogger.getLogger().warn(message);
  }

  @Override
  public void error(String message, Throwable cause) {
    StatusLogger.getLogger().error(message, cause);
  }

  /** What the logging thread does between closing the active file and opening it anew. */
  private final class Rename extends AbstractAction {
    private final StrategyWindow window;
    private final RollingFileManager manager;

    Rename(StrategyWindow window, RollingFileManager manager) {
      this.window = window;
      this.manager = manager;
    }

    /** Never reports a failure to Log4j: 2.24 would leave the file closed, and drop each event. */
    @Override
    public boolean execute() {
      File active = new File(manager.getFileName());
      try {
        if (active.length() == 0 && !manager.isRenameEmptyFiles()) {
          Files.deleteIfExists(active.toPath());
        } else {
          synchronized (names) {
            window.roll();
          }
        }
      } catch (IOException | RuntimeException e) {
        File kept = new File(active + "." + System.currentTimeMillis());
        boolean moved = !manager.isAppend() && active.renameTo(kept);
        error("Could not roll " + active + (moved ? ", now " + kept : "") + ": " + e, e);
      }
      return true;
    }
  }
}

package org.deplump.log4j;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescription;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescriptionImpl;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.status.StatusLogger;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Host;
import org.deplump.rolling.Names;
import org.deplump.rolling.RolledLog;
import org.deplump.rolling.Shelf;
import org.deplump.rolling.Window;
import org.jspecify.annotations.Nullable;

/**
 * Joins a strategy to an archiver. Log4j holds each rollover until the asynchronous action of the
 * last has ended, so it gets none from us: compression and the user's actions run on our thread.
 */
final class StrategyHost implements Host {
  private final ArchiveNames names;
  private final Actions actions;
  private final @Nullable Configuration configuration;
  private final DeplumpOptions options;
  private volatile @Nullable Shelf shelf;
  private @Nullable Archiver archiver;
  private boolean saidBlocked;

  StrategyHost(
      DefaultRolloverStrategy settings,
      @Nullable Configuration configuration,
      DeplumpOptions options) {
    names = new ArchiveNames(settings);
    boolean scripts = configuration == null || configuration.getScriptManager() != null;
    actions =
        new Actions(settings.getCustomActions(), settings.isStopCustomActionsOnError(), scripts);
    this.configuration = configuration;
    this.options = options;
  }

  void resume(String pattern, String active, boolean appends) {
    try {
      actions.setActive(active, /* rolls= */ false);
      LoggerContext context = configuration == null ? null : configuration.getLoggerContext();
      archiver(names.shelf(pattern), context).resume(appends ? Names.path(active) : null);
    } catch (RuntimeException e) {
      warn("Could not look for logs that were left plain: " + e);
    }
  }

  /** A lookup in the pattern may give another shelf from one rollover to the next. */
  private synchronized Archiver archiver(Shelf wanted, @Nullable LoggerContext context) {
    if (archiver == null || !wanted.equals(shelf)) {
      shelf = wanted;
      archiver = new Archiver(context, wanted, options, this);
      if (context != null) {
        ContextStop.watch(context, configuration);
      }
    }
    return archiver;
  }

  /** Returns null to keep the appender in its file. */
  @Nullable RolloverDescription rollover(RollingFileManager manager) {
    String active = manager.getFileName();
    try {
      Shelf target = names.shelf(manager.getPatternProcessor().getPattern());
      Path archive = names.withOpenIndex(manager.getPatternProcessor());
      Rename rename = new Rename(manager, archiver(target, manager.getLoggerContext()), archive);
      rename.requireSafe(target.folder());
      saidBlocked = false;
      actions.setActive(active, /* rolls= */ true);
      return new RolloverDescriptionImpl(active, false, rename, null);
    } catch (IOException | RuntimeException e) {
      if (!saidBlocked) { // Log4j asks again with each event.
        error("Could not roll " + active + ": " + e, e);
      }
      saidBlocked = true;
      return null;
    }
  }

  @Override
  public @Nullable Window window(RolledLog log) {
    return names.window(log);
  }

  @Override
  public boolean mustSeeEachArchive() {
    return actions.mayShip();
  }

  @Override
  public void retain(Outcome outcome) throws IOException {
    Shelf latest = shelf;
    actions.run(outcome, latest != null && !latest.logs().isEmpty());
  }

  @Override
  public List<RolledLog> expired(List<RolledLog> waiting, List<RolledLog> stuck)
      throws IOException {
    return actions.wouldDelete(
        stuck,
        log -> {
          Window window = window(log);
          return window == null ? log.archive() : window.indices().at(window.min());
        });
  }

  @Override
  public void warn(String message) {
    StatusLogger.getLogger().warn(message);
  }

  @Override
  public void error(String message, Throwable cause) {
    StatusLogger.getLogger().error(message, cause);
  }
}

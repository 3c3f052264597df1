package org.deplump.logback;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggerContextListener;
import ch.qos.logback.core.Context;
import org.deplump.rolling.Archiver;

/**
 * Waits for compression when a context stops, but not when a policy does. Policies also stop in a
 * reload, during which Logback drops events, and on a logging thread in a sifting appender.
 */
final class ContextStop {
  private ContextStop() {}

  static void watch(Context context) {
    if (isClassic(context)) {
      Listener.addTo(context);
    }
  }

  /** Other contexts, such as those of logback-access, do not tell when they stop. */
  static void policyStopped(Context context) {
    if (!isClassic(context)) {
      Archiver.finish(context, Archiver.PATIENCE);
    }
  }

  private static boolean isClassic(Context context) {
    try {
      return context instanceof LoggerContext;
    } catch (NoClassDefFoundError onlyLogbackCore) {
      return false;
    }
  }

  private static final class Listener implements LoggerContextListener {
    static void addTo(Context context) {
      LoggerContext classic = (LoggerContext) context;
      if (classic.getCopyOfListenerList().stream().noneMatch(Listener.class::isInstance)) {
        classic.addListener(new Listener());
      }
    }

    @Override
    public void onStop(LoggerContext context) {
      Archiver.finish(context, Archiver.PATIENCE);
    }

    /** A context resets itself before it tells of its stop. */
    @Override
    public boolean isResetResistant() {
      return true;
    }

    @Override
    public void onStart(LoggerContext context) {}

    @Override
    public void onReset(LoggerContext context) {}

    @Override
    public void onLevelChange(Logger logger, Level level) {}
  }
}

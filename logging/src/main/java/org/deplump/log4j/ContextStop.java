package org.deplump.log4j;

import java.time.Duration;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.spi.LoggerContextShutdownAware;
import org.deplump.rolling.Archiver;
import org.jspecify.annotations.Nullable;

/** Waits for compression when a context stops. A reload does not stop the context. */
final class ContextStop implements LoggerContextShutdownAware {
  private volatile Duration patience = Archiver.PATIENCE;

  private ContextStop() {}

  static synchronized void watch(LoggerContext context, @Nullable Configuration configuration) {
    long timeout = configuration == null ? 0 : configuration.getShutdownTimeoutMillis();
    of(context).patience = timeout > 0 ? Duration.ofMillis(timeout) : Archiver.PATIENCE;
  }

  private static ContextStop of(LoggerContext context) {
    if (context.getListeners() != null) {
      for (LoggerContextShutdownAware listener : context.getListeners()) {
        if (listener instanceof ContextStop stop) {
          return stop;
        }
      }
    }
    ContextStop stop = new ContextStop();
    context.addShutdownListener(stop);
    return stop;
  }

  @Override
  public void contextShutdown(org.apache.logging.log4j.spi.LoggerContext context) {
    Archiver.finish(context, patience);
  }
}

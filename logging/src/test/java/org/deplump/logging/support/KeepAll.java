package org.deplump.logging.support;

import ch.qos.logback.core.joran.spi.NoAutoStart;
import ch.qos.logback.core.rolling.DefaultTimeBasedFileNamingAndTriggeringPolicy;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import ch.qos.logback.core.rolling.helper.TimeBasedArchiveRemover;
import java.time.Instant;

/** A naming policy of a user's, whose remover keeps every archive. */
@NoAutoStart
public final class KeepAll<E> extends DefaultTimeBasedFileNamingAndTriggeringPolicy<E> {
  @Override
  public void start() {
    super.start();
    archiveRemover =
        new TimeBasedArchiveRemover(new FileNamePattern("%d", context), rc) {
          @Override
          public void clean(Instant now) {}
        };
    archiveRemover.setContext(context);
  }
}

package org.deplump.logging.support;

import ch.qos.logback.core.joran.spi.NoAutoStart;
import ch.qos.logback.core.rolling.DefaultTimeBasedFileNamingAndTriggeringPolicy;
import java.time.Instant;

/** Logback's naming by time, whose clock is set before it starts. */
@NoAutoStart
public final class Clocked<E> extends DefaultTimeBasedFileNamingAndTriggeringPolicy<E> {
  /** Returns the element of a policy that starts at some time. */
  public static String startingAt(Instant time) {
    return """
        <timeBasedFileNamingAndTriggeringPolicy class='%s'>
          <currentTime>%d</currentTime>
        </timeBasedFileNamingAndTriggeringPolicy>
        """
        .formatted(Clocked.class.getName(), time.toEpochMilli());
  }
}

package org.deplump.logging.support;

import ch.qos.logback.core.joran.spi.NoAutoStart;
import ch.qos.logback.core.rolling.DefaultTimeBasedFileNamingAndTriggeringPolicy;
import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;

/** How users of Logback get a new file for each run: a naming policy that rolls as it starts. */
@NoAutoStart
public final class RollAtStart<E> extends DefaultTimeBasedFileNamingAndTriggeringPolicy<E> {
  /** Logback's own field for it has another name in later releases. */
  private TimeBasedRollingPolicy<E> policy;

  @Override
  public void setTimeBasedRollingPolicy(TimeBasedRollingPolicy<E> policy) {
    super.setTimeBasedRollingPolicy(policy);
    this.policy = policy;
  }

  @Override
  public void start() {
    super.start();
    elapsedPeriodsFileName = getCurrentPeriodsFileNameWithoutCompressionSuffix();
    policy.rollover();
  }
}

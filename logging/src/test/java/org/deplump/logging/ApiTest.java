package org.deplump.logging;

import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.deplump.log4j.DeplumpRolloverStrategy;
import org.deplump.logback.FixedWindowRollingPolicy;
import org.deplump.logback.SizeAndTimeBasedRollingPolicy;
import org.deplump.logback.TimeBasedRollingPolicy;
import org.deplump.testing.ApiListing;
import org.junit.jupiter.api.Test;

class ApiTest {
  @Test
  void thePoliciesAndTheStrategyAreAsListed() throws Exception {
    ApiListing listing = new ApiListing();
    listing.type(FixedWindowRollingPolicy.class);
    listing.type(SizeAndTimeBasedRollingPolicy.class);
    listing.type(TimeBasedRollingPolicy.class);
    listing.type(DeplumpRolloverStrategy.class);
    listing.type(DeplumpRolloverStrategy.Builder.class);

    listing.heading("Log4j elements");
    listing.entry(DeplumpRolloverStrategy.class.getAnnotation(Plugin.class).name());
    listing.compareWith("logging.txt");
  }
}

package org.deplump.cli.command;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for compressing a stream that goes on for long, such as a program's log. */
final class FlushFlag {
  @Option(
      names = "--flush-every",
      paramLabel = "DURATION",
      converter = Converters.ToDuration.class,
      order = 36,
      description =
          "Make what was read from a pipe readable within DURATION, such as 5s, and end the output"
              + " properly on SIGTERM.")
  @Nullable Duration interval;
}

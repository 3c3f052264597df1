package org.deplump.logging.support;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A running framework, configured from an XML file. Each kind loads only its own framework. */
public interface Session extends AutoCloseable {
  static Session open(String framework, Path xml) throws Exception {
    return switch (framework) {
      case "logback" -> LogbackSession.open(xml);
      case "boot" -> LogbackSession.underSpringBoot();
      default -> Log4jSession.open(xml);
    };
  }

  void log(String message);

  /** Moves the clock of Logback's dated policies. Logback 1.5.0 looks at sizes once a minute. */
  default void advance(Duration time) {}

  /** Sets the clock for the lines that follow. */
  void setTime(Instant time);

  /** Waits for what the framework's own classes do in the background. */
  void awaitOwnCompression() throws Exception;

  /** Logs a message, and sees that the framework looks at the file's size first. */
  default void checkAndLog(String message) {
    advance(Duration.ofSeconds(61));
    log(message);
  }

  /** Reads the XML file again, as the framework does when it has changed. */
  void reload() throws Exception;

  /** Returns the warnings and errors in the status log. */
  List<String> complaints();

  @Override
  void close();
}

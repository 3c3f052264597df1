package org.deplump.logging.support;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import ch.qos.logback.core.status.Status;
import ch.qos.logback.core.status.StatusListener;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import org.slf4j.LoggerFactory;

final class LogbackSession implements Session {
  private final LoggerContext context;
  private final Path xml;
  private final Logger root;
  private final List<String> complaints = new CopyOnWriteArrayList<>();

  private LogbackSession(LoggerContext context, Path xml) {
    this.context = context;
    this.xml = xml;
    root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    context.getStatusManager().add(new Listener());
  }

  static Session open(Path xml) throws JoranException {
    LoggerContext context = new LoggerContext();
    context.setMDCAdapter(new LogbackMDCAdapter());
    LogbackSession session = new LogbackSession(context, xml);
    session.configure();
    context.start();
    return session;
  }

  /** Boot finds its file on the class path. It is there only in some builds, hence reflection. */
  static Session underSpringBoot() throws ReflectiveOperationException {
    Class.forName("org.springframework.boot.SpringApplication")
        .getMethod("run", Class.class, String[].class)
        .invoke(null, Object.class, new String[0]);
    return new LogbackSession((LoggerContext) LoggerFactory.getILoggerFactory(), null);
  }

  private void configure() throws JoranException {
    JoranConfigurator configurator = new JoranConfigurator();
    configurator.setContext(context);
    configurator.doConfigure(xml.toFile());
  }

  @Override
  public void log(String message) {
    root.info(message);
  }

  @Override
  public void advance(Duration time) {
    policy()
        .map(TimeBasedRollingPolicy::getTimeBasedFileNamingAndTriggeringPolicy)
        .ifPresent(clock -> clock.setCurrentTime(clock.getCurrentTime() + time.toMillis()));
  }

  @Override
  public void setTime(Instant time) {
    policy()
        .map(TimeBasedRollingPolicy::getTimeBasedFileNamingAndTriggeringPolicy)
        .ifPresent(clock -> clock.setCurrentTime(time.toEpochMilli()));
  }

  @Override
  public void awaitOwnCompression() throws Exception {
    for (String name : List.of("compressionFuture", "cleanUpFuture")) {
      Field field = TimeBasedRollingPolicy.class.getDeclaredField(name);
      field.setAccessible(true);
      if (policy().isPresent() && field.get(policy().get()) instanceof Future<?> future) {
        future.get();
      }
    }
  }

  private Optional<TimeBasedRollingPolicy<?>> policy() {
    return root.getAppender("FILE") instanceof RollingFileAppender<?> appender
            && appender.getRollingPolicy() instanceof TimeBasedRollingPolicy<?> policy
        ? Optional.of(policy)
        : Optional.empty();
  }

  @Override
  public void reload() throws JoranException {
    context.reset();
    configure();
  }

  @Override
  public List<String> complaints() {
    return complaints;
  }

  @Override
  public void close() {
    context.stop();
  }

  private final class Listener implements StatusListener {
    @Override
    public void addStatusEvent(Status status) {
      if (status.getLevel() >= Status.WARN) {
        complaints.add(
            (status.getLevel() == Status.WARN ? "WARN " : "ERROR ") + status.getMessage());
      }
    }

    @Override
    public boolean isResetResistant() {
      return true;
    }
  }
}

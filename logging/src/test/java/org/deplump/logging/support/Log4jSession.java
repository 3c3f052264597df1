package org.deplump.logging.support;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.RollingFileAppender;
import org.apache.logging.log4j.core.impl.Log4jLogEvent;
import org.apache.logging.log4j.message.SimpleMessage;
import org.apache.logging.log4j.status.StatusData;
import org.apache.logging.log4j.status.StatusListener;
import org.apache.logging.log4j.status.StatusLogger;

final class Log4jSession implements Session {
  private final List<String> complaints = new CopyOnWriteArrayList<>();
  private final Listener listener = new Listener();
  private final LoggerContext context;
  private final Logger root;
  private Instant time;

  private Log4jSession(Path xml) {
    StatusLogger.getLogger().registerListener(listener);
    context = new LoggerContext(xml.toString(), null, xml.toUri());
    context.start();
    root = context.getRootLogger();
  }

  static Session open(Path xml) {
    return new Log4jSession(xml);
  }

  @Override
  public void log(String message) {
    if (time == null) {
      root.info(message);
    } else {
      Log4jLogEvent.Builder event = Log4jLogEvent.newBuilder().setLevel(Level.INFO);
      event.setMessage(new SimpleMessage(message)).setTimeMillis(time.toEpochMilli());
      context.getConfiguration().getRootLogger().log(event.build());
    }
  }

  @Override
  public void setTime(Instant value) {
    time = value;
  }

  @Override
  public void awaitOwnCompression() throws Exception {
    RollingFileAppender appender = context.getConfiguration().getAppender("FILE");
    new Logs(Path.of(appender.getFileName()).getParent(), false).awaitArchives();
  }

  @Override
  public void reload() {
    context.reconfigure();
  }

  @Override
  public List<String> complaints() {
    return complaints;
  }

  @Override
  public void close() {
    context.stop();
    StatusLogger.getLogger().removeListener(listener);
  }

  private final class Listener implements StatusListener {
    @Override
    public void log(StatusData data) {
      if (data.getLevel().isMoreSpecificThan(Level.WARN)) {
        complaints.add(data.getLevel() + " " + data.getMessage().getFormattedMessage());
      }
    }

    @Override
    public Level getStatusLevel() {
      return Level.WARN;
    }

    @Override
    public void close() {}
  }
}

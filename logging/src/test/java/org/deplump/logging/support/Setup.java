package org.deplump.logging.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;

/** Writes the XML for one rolling appender, whose files lie under {@code logs} in a folder. */
public final class Setup {
  /** Where it is about noon, so that no test meets a midnight that it did not ask for. */
  @SuppressWarnings("TimeInStaticInitializer") // One zone must serve the whole run.
  private static final ZoneId ZONE =
      ZoneId.ofOffset("GMT", ZoneOffset.ofHours(12 - LocalTime.now(ZoneOffset.UTC).getHour()));

  /** The ways to roll by size. In a pattern, DAY stands for the date in the framework's syntax. */
  public enum Kind {
    SIZE_AND_TIME("SizeAndTimeBased", "app-DAY.%i.log", ""),
    NO_FIXED_FILE("SizeAndTimeBased", "app-DAY.%i.log", ""),
    FIXED_WINDOW("FixedWindow", "app.%i.log", "<maxIndex>21</maxIndex>"),
    LOG4J(null, "app-DAY.%i.log", "max='1000'"),
    LOG4J_MIN(null, "app.%i.log", "max='1000' fileIndex='min'");

    private final String policy;
    private final String pattern;
    private final String keepAll;

    Kind(String policy, String pattern, String keepAll) {
      this.policy = policy;
      this.pattern = pattern;
      this.keepAll = keepAll;
    }

    public String framework() {
      return policy == null ? "log4j" : "logback";
    }

    /** Returns the settings with which no test's archive is deleted. */
    public String keepAll() {
      return keepAll;
    }

    public boolean newestIsFirst() {
      return this == FIXED_WINDOW || this == LOG4J_MIN;
    }
  }

  private final Kind kind;
  private final Path folder;
  private String policy;
  private String pattern;
  private String settings;
  private String suffix = ".dpl";
  private boolean ours = true;
  private String size = "1KB";
  private int checkMillis;
  private String model;
  private String active = "app.log";
  private String actions = "";
  private String appender = "";
  private String afterPolicy = "";
  private String shutdown = "";
  private String element = "RollingFile";
  private String trigger = "";

  public Setup(Kind kind, Path folder) {
    this.kind = kind;
    this.folder = folder;
    policy = kind.policy;
    pattern = kind.pattern;
    settings = kind.keepAll;
  }

  public static LocalDate today() {
    return LocalDate.now(ZONE);
  }

  /** Returns a zone that is so many hours ahead of the one in which it is about noon. */
  public static ZoneId zoneAhead(int hours) {
    int seconds = ZONE.getRules().getOffset(Instant.EPOCH).getTotalSeconds();
    return ZoneId.ofOffset("GMT", ZoneOffset.ofTotalSeconds(seconds + hours * 3600));
  }

  public Kind kind() {
    return kind;
  }

  public Path folder() {
    return folder;
  }

  public Logs logs() {
    return new Logs(folder.resolve("logs"), kind.newestIsFirst());
  }

  /** Uses the framework's own class. */
  public Setup theirs(String newSuffix) {
    ours = false;
    return suffix(newSuffix);
  }

  public String suffix() {
    return suffix;
  }

  public Setup suffix(String value) {
    suffix = value;
    return this;
  }

  /** Uses Logback's policy that goes by time alone. */
  public Setup daily() {
    policy = "TimeBased";
    return pattern("app-DAY.log");
  }

  public Setup active(String value) {
    active = value;
    return this;
  }

  public Setup pattern(String value) {
    pattern = value;
    return this;
  }

  /** Sets the elements of Logback's policy, or the attributes of Log4j's strategy. */
  public Setup settings(String value) {
    settings = value;
    return this;
  }

  public Setup size(String value) {
    size = value;
    return this;
  }

  /** Sets how often the trigger of Logback's fixed window looks at the size. */
  public Setup checkEvery(int millis) {
    checkMillis = millis;
    return this;
  }

  public Setup model(String value) {
    model = value;
    return this;
  }

  public Setup actions(String value) {
    actions = value;
    return this;
  }

  /** Sets more elements of Logback's appender, or more attributes of Log4j's. */
  public Setup appender(String value) {
    appender = value;
    return this;
  }

  /** Sets elements of Logback's appender that follow the policy. */
  public Setup afterPolicy(String value) {
    afterPolicy = value;
    return this;
  }

  /** Has Log4j stop without waiting for compression. */
  public Setup impatient() {
    shutdown = "shutdownTimeout='1'";
    return this;
  }

  public Setup randomAccess() {
    element = "RollingRandomAccessFile";
    return this;
  }

  /** Adds one of Log4j's triggering policies. */
  public Setup trigger(String value) {
    trigger = value;
    return this;
  }

  public String filePattern() {
    String day = "%d{yyyy-MM-dd" + (policy == null ? "}{" : ", ") + ZONE + "}";
    return folder + "/logs/" + pattern.replace("DAY", day) + suffix;
  }

  public Session open() throws Exception {
    return Session.open(kind.framework(), write());
  }

  public Path write() throws IOException {
    Files.createDirectories(folder);
    String xml =
        (policy == null ? log4j() : logback())
            .replace("@ACTIVE", "@LOGS/" + active)
            .replace("@LOGS", folder + "/logs");
    return Files.writeString(folder.resolve("config.xml"), xml);
  }

  private String logback() {
    String limit = "<maxFileSize>" + size + "</maxFileSize>";
    String windowTrigger =
        "<triggeringPolicy class='ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy'>"
            + limit
            + "<checkIncrement>"
            + checkMillis
            + "</checkIncrement></triggeringPolicy>";
    return """
        <configuration>
          <appender name="FILE" class="ch.qos.logback.core.rolling.RollingFileAppender">
            %s
            <rollingPolicy class="%s.%sRollingPolicy">
              <fileNamePattern>%s</fileNamePattern>
              %s
            </rollingPolicy>
            %s
            <encoder><pattern>%%m%%n</pattern></encoder>
          </appender>
          <root level="info"><appender-ref ref="FILE"/></root>
        </configuration>
        """
        .formatted(
            (kind == Kind.NO_FIXED_FILE ? "" : "<file>@ACTIVE</file>") + appender,
            ours ? "org.deplump.logback" : "ch.qos.logback.core.rolling",
            policy,
            filePattern(),
            (policy.startsWith("Size") ? limit : "")
                + (model == null ? "" : "<model>" + model + "</model>")
                + settings,
            (kind == Kind.FIXED_WINDOW ? windowTrigger : "") + afterPolicy);
  }

  private String log4j() {
    return String.format(
        Locale.ROOT,
        """
        <Configuration shutdownHook="disable" %9$s>
          <Appenders>
            <%1$s name="FILE" fileName="@ACTIVE" filePattern="%2$s" %3$s>
              <PatternLayout pattern="%%m%%n"/>
              <Policies><SizeBasedTriggeringPolicy size="%4$s"/>%5$s</Policies>
              <%6$sRolloverStrategy %7$s>%8$s</%6$sRolloverStrategy>
            </%1$s>
          </Appenders>
          <Loggers><Root level="info"><AppenderRef ref="FILE"/></Root></Loggers>
        </Configuration>
        """,
        element,
        filePattern(),
        appender,
        size,
        trigger,
        ours ? "Deplump" : "Default",
        settings + (model == null ? "" : " model='" + model + "'"),
        actions,
        shutdown);
  }
}

package org.deplump.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.time.temporal.ChronoUnit.DAYS;
import static java.time.temporal.ChronoUnit.HOURS;
import static java.time.temporal.ChronoUnit.WEEKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.Size;
import org.deplump.logging.support.Clocked;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;

/** Tells one story to our class, among other writers' files, and to the framework's gzip. */
class CrowdedFolderTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
  private static final String HISTORY = "<maxHistory>3</maxHistory>";

  enum Configuration {
    HOURLY(Kind.SIZE_AND_TIME, "yyyy-MM-dd_HH", "", HOURS, HISTORY),
    DAILY_WITHOUT_FILE(Kind.NO_FIXED_FILE, "yyyyMMdd", "", DAYS, HISTORY),
    WEEKLY(Kind.SIZE_AND_TIME, "yyyy-ww", "", WEEKS, "<maxHistory>52</maxHistory>"),
    BY_SIZE(Kind.SIZE_AND_TIME, "yyyy-MM-dd", ".%i", DAYS, HISTORY),
    BY_SIZE_WITHOUT_FILE(Kind.NO_FIXED_FILE, "yyyy-MM-dd", ".%i", DAYS, HISTORY),
    FIXED_WINDOW(Kind.FIXED_WINDOW, "", "%i", DAYS, "<maxIndex>3</maxIndex>"),
    LOG4J(Kind.LOG4J, "yyyy-MM-dd", ".%i", DAYS, "max='3'"),
    LOG4J_MIN(Kind.LOG4J_MIN, "", "%i", DAYS, "max='3' fileIndex='min'");

    final Kind kind;
    final String date;
    final String index;
    final ChronoUnit period;
    final String retention;

    Configuration(Kind kind, String date, String index, ChronoUnit period, String retention) {
      this.kind = kind;
      this.date = date;
      this.index = index;
      this.period = period;
      this.retention = retention;
    }

    String plainName(Instant time, int number) {
      String day = DateTimeFormatter.ofPattern(date).format(time.atZone(ZONE));
      return "app-" + day + index.replace("%i", Integer.toString(number)) + ".log";
    }
  }

  /** They lie ahead, since some policies start by the real clock. 2054 has the days of 2026. */
  enum Turn {
    NEW_YEAR("2054-12-31T23:00:00Z"),
    SUMMER_TIME("2054-03-29T01:00:00Z"),
    WINTER_TIME("2054-10-25T01:00:00Z");

    final Instant time;

    Turn(String time) {
      this.time = Instant.parse(time);
    }
  }

  /** Each is followed by a line that fills a file. */
  enum Step {
    NONE,
    JUMP,
    LONG_JUMP,
    RELOAD,
    RESTART
  }

  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void nothingIsTouchedThatGzipKeeps(
      @ForAll Configuration configuration,
      @ForAll boolean retains,
      @ForAll Turn turn,
      @ForAll @Size(min = 5, max = 10) List<Step> steps)
      throws Exception {
    Path folder = Files.createTempDirectory("deplump");
    try {
      Story ours = new Story(configuration, retains, turn, folder.resolve("ours"), ".dpl");
      Story gzip = new Story(configuration, retains, turn, folder.resolve("gzip"), ".gz");
      ours.tellInACrowd(steps);
      gzip.tell(steps);

      List<Integer> lines = ours.logs.numbers();
      assertThat(lines).doesNotHaveDuplicates().contains(steps.size());
      assertThat(lines).containsAll(retains ? gzip.keptLines() : range(0, steps.size()));
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Tag("slow")
  @Property(seed = "2", tries = 200, shrinking = ShrinkingMode.OFF)
  void norInLongerStories(
      @ForAll Configuration configuration,
      @ForAll boolean retains,
      @ForAll Turn turn,
      @ForAll @Size(min = 10, max = 20) List<Step> steps)
      throws Exception {
    nothingIsTouchedThatGzipKeeps(configuration, retains, turn, steps);
  }

  private static final class Story {
    private static final String THEIR_LINE = "another writer's line\n";

    private final Configuration configuration;
    private final boolean retains;
    private final Setup setup;
    private final Logs logs;
    private final Set<String> others = new TreeSet<>();
    private Instant now;

    Story(Configuration configuration, boolean retains, Turn turn, Path folder, String suffix) {
      this.configuration = configuration;
      this.retains = retains;
      setup = new Setup(configuration.kind, folder);
      logs = setup.logs();
      // A little over two periods, so that the week of New Year is met in the old year.
      now = turn.time.minus(configuration.period.getDuration().multipliedBy(15).dividedBy(7));
      boolean log4j = configuration.kind.framework().equals("log4j");
      String date = "%d{" + configuration.date + (log4j ? "}{" : ", ") + ZONE + "}";
      if (configuration.index.isEmpty()) {
        setup.daily();
      }
      if (configuration == Configuration.LOG4J) {
        setup.trigger("<TimeBasedTriggeringPolicy/>");
      }
      setup.pattern(
          "app-" + (configuration.date.isEmpty() ? "" : date) + configuration.index + ".log");
      if (suffix.equals(".gz")) {
        setup.theirs(suffix);
      }
    }

    void tellInACrowd(List<Step> steps) throws Exception {
      nameOthers();
      Files.createDirectories(logs.folder());
      Map<String, OutputStream> open = new HashMap<>();
      try {
        for (String name : others) {
          Files.writeString(logs.resolve(name), THEIR_LINE);
          if (name.hashCode() % 2 == 0) {
            open.put(name, Files.newOutputStream(logs.resolve(name), APPEND));
          }
        }
        tell(steps);
        for (OutputStream out : open.values()) {
          out.write(THEIR_LINE.getBytes(UTF_8));
        }
      } finally {
        for (OutputStream out : open.values()) {
          out.close();
        }
      }
      for (String name : others) {
        assertThat(logs.resolve(name))
            .hasContent(THEIR_LINE.repeat(open.containsKey(name) ? 2 : 1));
        Files.delete(logs.resolve(name));
      }
    }

    private void nameOthers() {
      // Without <file>, the names of the present are the appender's own.
      int periodsAhead = configuration.kind == Kind.NO_FIXED_FILE ? -1 : 2;
      for (int period = -2; period <= periodsAhead; period++) {
        Instant time = now.plus(configuration.period.getDuration().multipliedBy(period));
        for (int index : List.of(0, 1, 3, 9000, 20260101)) {
          others.add(configuration.plainName(time, index));
        }
      }
      String near = configuration.plainName(now, 1);
      others.add(near + ".1.more");
      others.add("." + near + ".dpl.tmp");
      others.add("x" + near + ".dpl");
      others.add("deplump-000000000000-1000000000000-00000000-" + near + ".plain");
      others.add(".deplump-000000000000-1000000000000-00000000-" + near + ".00000000.tmp");
    }

    void tell(List<Step> steps) throws Exception {
      configure();
      Session session = setup.open();
      try {
        log(session, 0);
        for (int i = 0; i < steps.size(); i++) {
          switch (steps.get(i)) {
            case NONE -> {}
            case JUMP -> jump(1);
            case LONG_JUMP -> jump(2);
            case RELOAD -> {
              configure();
              session.reload();
            }
            case RESTART -> {
              session.close();
              configure();
              session = setup.open();
            }
          }
          log(session, i + 1);
        }
        awaitOurs();
      } finally {
        session.close();
      }
    }

    /** A policy takes its first period from its clock, or from the time of the active file. */
    private void configure() throws IOException {
      String clock = configuration.index.isEmpty() ? Clocked.startingAt(now) : "";
      setup.settings((retains ? configuration.retention : configuration.kind.keepAll()) + clock);
      setup.write();
      if (Files.exists(logs.resolve("app.log"))) {
        Files.setLastModifiedTime(logs.resolve("app.log"), FileTime.from(now));
      }
    }

    /** No log waits for days. */
    private void jump(int periods) throws Exception {
      awaitOurs();
      now = now.plus(configuration.period.getDuration().multipliedBy(periods));
    }

    private void log(Session session, int number) throws Exception {
      now = now.plusSeconds(61);
      session.setTime(now);
      session.log(longLine(number));
      if (setup.suffix().equals(".gz")) {
        session.awaitOwnCompression();
      }
    }

    private void awaitOurs() throws Exception {
      eventually(
          () ->
              assertThat(logs.names())
                  .noneMatch(name -> name.contains("deplump-") && !others.contains(name)));
    }

    /** Where an archive's name is taken, Logback leaves a plain file that never expires. */
    List<Integer> keptLines() throws IOException {
      List<Integer> lines = new ArrayList<>();
      for (String name : logs.names()) {
        if (name.endsWith(".gz") || name.equals("app.log")) {
          lines.addAll(logs.numbersIn(name));
        }
      }
      return lines;
    }
  }
}

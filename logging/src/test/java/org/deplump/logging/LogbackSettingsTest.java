package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.compare;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;
import static org.deplump.logging.support.Setup.today;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.deplump.logging.support.BusyWorker;
import org.deplump.logging.support.Clocked;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.RollAtStart;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogbackSettingsTest {
  private static final String THREE_ARCHIVES =
      "<maxHistory>30</maxHistory><totalSizeCap>11000</totalSizeCap>";
  private static final String CLEAN = "<cleanHistoryOnStart>true</cleanHistoryOnStart>";

  @TempDir Path folder;

  private static void runForDays(Setup setup, int days, int linesADay) throws Exception {
    try (Session session = setup.open()) {
      for (int number = 0; number < days * linesADay; number++) {
        session.advance(Duration.ofDays(number > 0 && number % linesADay == 0 ? 1 : 0));
        session.checkAndLog(longLine(number));
        session.awaitOwnCompression(); // Logback's remover would upset the next line's calendar.
        setup.logs().awaitArchives();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SIZE_AND_TIME,app-DAY.log",
    "NO_FIXED_FILE,app-DAY.log",
    "SIZE_AND_TIME,DAY/app.log"
  })
  void maxHistoryKeepsSoManyDays(Kind kind, String pattern) throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup -> setup.daily().pattern(pattern).settings("<maxHistory>2</maxHistory>"),
            setup -> runForDays(setup, 6, 1));

    assertThat(logs.numbers()).containsExactly(3, 4, 5);
    assertThat(logs.resolve(today().toString())).doesNotExist();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIZE_AND_TIME", "NO_FIXED_FILE"})
  void maxHistoryCountsDaysAndNotFiles(Kind kind) throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup -> setup.settings("<maxHistory>1</maxHistory>"),
            setup -> runForDays(setup, 3, 3));

    assertThat(logs.numbers()).isEqualTo(range(3, 9));
  }

  @Test
  void totalSizeCapKeepsTheNewest() throws Exception {
    Logs logs =
        compare(
            Kind.SIZE_AND_TIME,
            folder,
            setup -> setup.settings(THREE_ARCHIVES + CLEAN),
            setup -> {
              run(setup, 0, 13);
              // Logback's own cap races its gzip, and is exact only after a start.
              setup.open().close();
            });

    assertThat(logs.numbers()).isEqualTo(range(9, 13));
  }

  @ParameterizedTest
  @CsvSource({"SIZE_AND_TIME,app-DAY.log", "NO_FIXED_FILE,DAY/app.log"})
  void totalSizeCapKeepsTheNewestDays(Kind kind, String pattern) throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup -> setup.daily().pattern(pattern).settings(THREE_ARCHIVES + CLEAN),
            setup -> {
              for (int number : range(0, 6)) {
                String day = today().minusDays(6 - number).toString();
                setup.logs().archive(pattern.replace("DAY", day) + setup.suffix(), number);
              }
              setup.open().close();
            });

    assertThat(logs.numbers()).containsExactly(3, 4, 5);
  }

  @ParameterizedTest
  @ValueSource(ints = {52, 60})
  void theWeekOfNewYearIsKeptAsLongAsAnyOther(int weeks) throws Exception {
    Instant start = Instant.parse("2026-12-22T12:00:00Z");
    String settings = "<maxHistory>" + weeks + "</maxHistory>" + Clocked.startingAt(start);
    Logs logs =
        compare(
            Kind.SIZE_AND_TIME,
            folder,
            setup -> setup.daily().pattern("app-%d{yyyy-ww}.log").settings(settings),
            setup -> {
              try (Session session = setup.open()) {
                for (int week : range(0, 12)) {
                  session.log(longLine(week));
                  session.awaitOwnCompression();
                  setup.logs().awaitArchives();
                  session.advance(Duration.ofDays(7));
                }
              }
            });

    assertThat(logs.numbers()).containsExactlyInAnyOrderElementsOf(range(0, 12));
  }

  @Test
  void retentionDoesNotWaitForCompression() throws Exception {
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).settings("<maxHistory>1</maxHistory>");
    String expired = "app-" + today().minusDays(5) + ".0.log.dpl";
    setup.logs().archive(expired, 9);
    try (Session session = setup.open()) {
      Shelves.whileLocked(
          setup,
          () -> {
            range(0, 2).forEach(number -> session.checkAndLog(longLine(number)));
            eventually(() -> assertThat(setup.logs().resolve(expired)).doesNotExist());
            assertThat(setup.logs().waiting()).hasSize(1);
          });
    }
  }

  @Test
  void aStartThatFinishesLeftoversRemovesNoArchive() throws Exception {
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).settings("<maxHistory>1</maxHistory>");
    Shelves.leaveWaiting(setup, 1, 3);
    setup.logs().archive("app-" + today().minusDays(5) + ".0.log.dpl", 0);
    try (Session session = setup.open()) {
      setup.logs().awaitArchives();
      assertThat(session.complaints()).isEmpty();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 3));
  }

  @Test
  void totalSizeCapHoldsAfterEachFileAndOverSeveralDays() throws Exception {
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).settings(THREE_ARCHIVES);
    runForDays(setup, 3, 2);

    assertThat(setup.logs().numbers()).isEqualTo(range(2, 6));
  }

  @Test
  void logsThatWaitDoNotCountTowardsTheCap() throws Exception {
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).settings(THREE_ARCHIVES);
    try (Session session = setup.open()) {
      BusyWorker.during(
          folder, () -> range(0, 9).forEach(n -> session.checkAndLog("#" + n + " -".repeat(4000))));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 9));
  }

  @Test
  void logsThatStayPlainAreCappedWithoutPushingOutArchives() throws Exception {
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).settings(THREE_ARCHIVES);
    run(setup, 0, 4);
    Files.createDirectory(Shelves.lockFile(setup));
    try (Session session = setup.open()) {
      range(4, 6).forEach(number -> session.checkAndLog(longLine(number)));
      eventually(() -> assertThat(session.complaints()).anyMatch(c -> c.startsWith("ERROR")));
      range(6, 9).forEach(number -> session.checkAndLog(longLine(number)));
      eventually(() -> assertThat(setup.logs().numbers()).containsExactly(0, 1, 2, 6, 7, 8));
      assertThat(session.complaints()).anyMatch(line -> line.matches("ERROR .* stays plain.*"));
    }
  }

  @Test
  void logsThatStayPlainExpireWithMaxHistory() throws Exception {
    Setup setup =
        new Setup(Kind.SIZE_AND_TIME, folder).daily().settings("<maxHistory>1</maxHistory>");
    Files.createDirectory(Shelves.lockFile(setup));
    try (Session session = setup.open()) {
      for (int day : range(0, 5)) {
        session.log(longLine(day));
        session.advance(Duration.ofDays(1));
      }
    }

    assertThat(setup.logs().numbers()).containsExactly(2, 3, 4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cleanHistoryOnStartDecidesWhetherOldArchivesOutliveAStart(boolean clean) throws Exception {
    Logs logs =
        compare(
            Kind.SIZE_AND_TIME,
            folder,
            setup -> setup.daily().settings("<maxHistory>3</maxHistory>" + (clean ? CLEAN : "")),
            setup -> {
              runForDays(setup, 3, 1);
              List<String> names = setup.logs().names();
              for (int i = 0; i < 2; i++) {
                String old =
                    names.get(i).replaceAll("[\\d-]{10}\\.", today().minusDays(4 - i) + ".");
                Files.move(setup.logs().resolve(names.get(i)), setup.logs().resolve(old));
              }
              setup.open().close();
            });

    assertThat(logs.numbers()).isEqualTo(range(clean ? 1 : 0, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "SIZE_AND_TIME, app-DAY.%i.log",
    "SIZE_AND_TIME, DAY/app.log.%3i",
    "SIZE_AND_TIME, '%d{yyyy, aux}/%i-app-DAY'",
    "NO_FIXED_FILE, app-DAY.%i.log",
    "FIXED_WINDOW,  app.%i.log"
  })
  void theIndexGoesOnAfterARestart(Kind kind, String pattern) throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup -> setup.pattern(pattern),
            setup -> {
              run(setup, 0, 3);
              run(setup, 3, 6);
            });

    assertThat(logs.numbers()).isEqualTo(range(0, 6));
    assertThat(logs.names()).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "1,3,app.%i.log",
    "4,5,app.log.%i",
    "2,2,app.%i.log",
    "0,2,%i/app.log",
    "-1,1,app.%i.log"
  })
  void aWindowKeepsItsIndices(int min, int max, String pattern) throws Exception {
    String window = "<minIndex>" + min + "</minIndex><maxIndex>" + max + "</maxIndex>";
    Logs logs =
        compare(
            Kind.FIXED_WINDOW,
            folder,
            setup -> setup.pattern(pattern).settings(window),
            setup -> run(setup, 0, 6));

    assertThat(logs.numbers()).containsExactlyInAnyOrderElementsOf(range(4 - (max - min), 6));
  }

  @Test
  void aNamingPolicyMayRollAsItStarts() throws Exception {
    String naming = "<timeBasedFileNamingAndTriggeringPolicy class='%s'/>";
    Setup setup =
        new Setup(Kind.SIZE_AND_TIME, folder)
            .daily()
            .settings(naming.formatted(RollAtStart.class.getName()));
    for (int number : range(0, 3)) {
      try (Session session = setup.open()) {
        session.log(longLine(number));
        assertThat(session.complaints()).isEmpty();
      }
    }

    assertThat(setup.logs().numbersIn("app-" + today() + ".log.dpl")).containsExactly(0, 1);
    assertThat(setup.logs().numbersIn("app.log")).containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource({
    "NO_FIXED_FILE,false",
    "NO_FIXED_FILE,true",
    "SIZE_AND_TIME,true",
    "FIXED_WINDOW,true"
  })
  void prudentModeIsRefusedAsWithGzip(Kind kind, boolean afterPolicy) throws Exception {
    String prudent = "<prudent>true</prudent>";
    Setup setup = new Setup(kind, folder);
    try (Session session =
        (afterPolicy ? setup.afterPolicy(prudent) : setup.appender(prudent)).open()) {
      session.log("#0 text");
      assertThat(session.complaints()).anyMatch(line -> line.matches("ERROR .*prudent mode.*"));
    }

    assertThat(setup.logs().folder()).doesNotExist();
  }
}

package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.compare;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.deplump.logging.support.BusyWorker;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Log4jSettingsTest {
  @TempDir Path folder;

  private static String delete(String glob, String condition) {
    return "<Delete basePath='@LOGS'><IfFileName glob='%s'>%s</IfFileName></Delete>"
        .formatted(glob, condition);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                                  | app-DAY.%i.log                 | 7
          max='3'                             | app.%i.log                     | 3
          min='4' max='6'                     | app.log.%i                     | 3
          min='2' max='2'                     | app.%i.log                     | 1
          max='3' fileIndex='min'             | app.%i.log                     | 3
          min='9' max='11' fileIndex='min'    | app-%03i.log                   | 3
          max='3' fileIndex='nomax'           | app-DAY.%i.log                 | 9
          max='3' compressionLevel='1'        | $${date:yyyy}/app-%i.log       | 3
          tempCompressedFilePattern='@LOGS/%i.tmp' | app.%i.log                | 7
          """)
  void indicesAreAsLog4jGivesThemAcrossARestart(String settings, String pattern, int kept)
      throws Exception {
    Logs logs =
        compare(
            settings.contains("'min'") ? Kind.LOG4J_MIN : Kind.LOG4J,
            folder,
            setup -> setup.settings(settings).pattern(pattern),
            setup -> {
              run(setup, 0, 3);
              run(setup, 3, 10);
            });

    assertThat(logs.numbers()).isEqualTo(range(9 - kept, 10));
  }

  @ParameterizedTest
  @CsvSource({"LOG4J,max,0", "LOG4J_MIN,min,0", "LOG4J,max,8080", "LOG4J,nomax,8080"})
  void anActiveFileWithANumberHoldsNoIndex(Kind kind, String fileIndex, int number)
      throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup ->
                setup
                    .active("app." + number + ".log")
                    .pattern("app.%i.log")
                    .settings("max='3' fileIndex='" + fileIndex + "'"),
            setup -> run(setup, 0, 6));

    assertThat(logs.numbers()).contains(2, 3, 4, 5);
  }

  @Test
  void theActiveFileIsKnownUnderAnotherSpelling() throws Exception {
    Setup setup =
        new Setup(Kind.LOG4J, folder)
            .active("./app.0.log")
            .pattern("app.%i.log")
            .settings("max='3'");
    run(setup, 0, 6);

    assertThat(setup.logs().numbers()).containsExactly(2, 3, 4, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<IfAccumulatedFileCount exceeds='3'/>",
        "<IfAccumulatedFileSize exceeds='11000'/>"
      })
  void deleteKeepsTheNewest(String condition) throws Exception {
    Logs logs =
        compare(
            Kind.LOG4J,
            folder,
            setup -> setup.settings("max='6'").actions(delete("app-*.{gz,dpl}", condition)),
            setup -> {
              try (Session session = setup.open()) {
                for (int number : range(0, 9)) {
                  session.log(longLine(number));
                  setup.logs().awaitArchives();
                  eventually(() -> assertThat(setup.logs().names()).hasSizeLessThan(5));
                  Thread.sleep(20); // Delete sorts by time, which the kernel keeps coarsely.
                }
              }
            });

    assertThat(logs.numbers()).isEqualTo(range(5, 9));
  }

  @Test
  void anArchiveIsAsOldAsItsRollover() throws Exception {
    FileTime longAgo = FileTime.from(Instant.now().minus(Duration.ofDays(40)));
    Logs logs =
        compare(
            Kind.LOG4J,
            folder,
            setup -> setup.actions(delete("app-*", "<IfLastModified age='P30D'/>")),
            setup -> {
              run(setup, 0, 3);
              for (String name : setup.logs().names()) {
                Files.setLastModifiedTime(setup.logs().resolve(name), longAgo);
              }
              run(setup, 3, 4);
            });

    assertThat(logs.numbers()).containsExactly(2, 3);
  }

  @Test
  void deleteDoesNotCountLogsThatWait() throws Exception {
    Setup setup =
        new Setup(Kind.LOG4J, folder)
            .actions(delete("*-*", "<IfAccumulatedFileSize exceeds='11000'/>"));
    try (Session session = setup.open()) {
      BusyWorker.during(
          folder, () -> range(0, 9).forEach(n -> session.log("#" + n + " -".repeat(4000))));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stopCustomActionsOnErrorDecidesWhetherDeleteFollowsAFailure(boolean stop) throws Exception {
    Setup setup =
        new Setup(Kind.LOG4J_MIN, folder)
            .settings("stopCustomActionsOnError='" + stop + "'")
            .actions(delete("old", ""));
    Files.createDirectory(Shelves.lockFile(setup));
    Path old = Files.createFile(setup.logs().resolve("old"));
    try (Session session = setup.open()) {
      range(0, 2).forEach(number -> session.log(longLine(number)));
      eventually(() -> assertThat(session.complaints()).isNotEmpty());
    }

    assertThat(Files.exists(old)).isEqualTo(stop);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<PosixViewAttribute basePath='@LOGS' filePermissions='rw-------'>"
            + "<IfFileName glob='*.dpl'/></PosixViewAttribute>",
        "<Ship from='@LOGS'/>"
      })
  void deleteRunsAtAStopThatCannotWaitUnlessAnActionMayShip(String other) throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).impatient();
    setup.actions(other + delete("*-*", ""));
    setup.logs().archive("app-old.dpl", 9);

    Shelves.whileLocked(
        setup,
        () -> {
          try (Session session = setup.open()) {
            range(0, 2).forEach(number -> session.log(longLine(number)));
          }
        });

    assertThat(setup.logs().numbers())
        .isEqualTo(other.contains("Ship") ? List.of(9, 0, 1) : List.of(0, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          max='2'           | other | ""                                     | 3
          fileIndex='nomax' | *.dpl | <IfAccumulatedFileCount exceeds='2'/>  | 3
          fileIndex='nomax' | *.dpl | <IfAccumulatedFileSize exceeds='1'/>   | 4
          fileIndex='nomax' | *.dpl | <IfLastModified age='P1D'/>            | 0
          fileIndex='nomax' | *.gz  | <IfAccumulatedFileCount exceeds='2'/>  | 0
          """)
  void logsThatStayPlainAreHeldToTheLimitsOfArchives(
      String settings, String glob, String condition, int oldest) throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).settings(settings).actions(delete(glob, condition));
    Files.createDirectory(Shelves.lockFile(setup));
    try (Session session = setup.open()) {
      range(0, 2).forEach(number -> session.log(longLine(number)));
      eventually(() -> assertThat(session.complaints()).isNotEmpty());
      range(2, 6).forEach(number -> session.log(longLine(number)));
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(oldest, 6));
  }

  @Test
  void aLogThatFailedOftenStillGoesFirstOnceItCan() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder);
    Path inTheWay = Files.createDirectory(Shelves.lockFile(setup));
    try (Session session = setup.open()) {
      for (int number : range(0, 5)) {
        session.log(longLine(number));
        eventually(
            () ->
                assertThat(session.complaints())
                    .filteredOn(c -> c.startsWith("ERROR"))
                    .hasSize(number));
      }
      Files.delete(inTheWay);
      session.log(longLine(5));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 6));
  }

  @Test
  void anUnreadableArchiveIsKeptUnderAnotherName() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).pattern("old.log");
    run(setup, 0, 2);
    Path archive = setup.logs().resolve("old.log.dpl");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(archive), 100);
    Files.write(archive, cut);

    try (Session session = setup.open()) {
      session.log(longLine(2));
      eventually(
          () -> assertThat(session.complaints()).singleElement().asString().contains(".damaged"));
      eventually(() -> assertThat(setup.logs().numbersIn("old.log.dpl")).containsExactly(1));
    }

    assertThat(Path.of(archive + ".damaged")).hasBinaryContent(cut);
  }

  @Test
  void anArchiveGetsTheAppendersPermissions() throws Exception {
    Setup setup = new Setup(Kind.LOG4J_MIN, folder).appender("filePermissions='rw-rw----'");
    run(setup, 0, 2);

    assertThat(Files.getPosixFilePermissions(setup.logs().resolve("app.1.log.dpl")))
        .isEqualTo(PosixFilePermissions.fromString("rw-rw----"));
  }

  @Test
  void theRandomAccessAppenderRollsToo() throws Exception {
    Logs logs = compare(Kind.LOG4J, folder, Setup::randomAccess, setup -> run(setup, 0, 4));

    assertThat(logs.numbers()).isEqualTo(range(0, 4));
  }

  @Test
  void aRolloverAtTheStartIsCompressed() throws Exception {
    Setup setup = new Setup(Kind.LOG4J_MIN, folder).trigger("<OnStartupTriggeringPolicy/>");
    Files.createDirectories(setup.logs().folder());
    Files.writeString(setup.logs().resolve("app.log"), "#0 from the last run\n");
    Thread.sleep(1000); // Log4j compares the file's birth, in seconds, with the JVM's.
    Child.of(setup).run("awaitArchives", "stop");

    assertThat(setup.logs().numbersIn("app.1.log.dpl")).containsExactly(0);
  }

  @Test
  void aSmallerMaxKeepsTheNewest() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder);
    run(setup, 0, 8);
    run(setup.settings("max='3'"), 8, 10);

    assertThat(setup.logs().numbers()).isEqualTo(range(6, 10));
  }

  @Test
  void aNameThatComesAgainIsAddedTo() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).pattern("app-DAY.log");
    run(setup, 0, 2);
    try (Session session = setup.open()) {
      BusyWorker.during(folder, () -> range(0, 4).forEach(n -> session.log(longLine(1))));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().names()).hasSize(2);
    assertThat(setup.logs().numbers()).containsExactly(0, 1, 1, 1, 1, 1);
  }

  @Test
  void archivesOfAnotherKindAreLeftAlone() throws Exception {
    run(new Setup(Kind.LOG4J_MIN, folder).theirs(".gz"), 0, 2);
    Setup setup = new Setup(Kind.LOG4J_MIN, folder);
    run(setup, 2, 4);

    assertThat(setup.logs().numbersIn("app.1.log.gz")).containsExactly(0);
    assertThat(setup.logs().numbers()).containsExactlyInAnyOrder(0, 1, 2, 3);
  }
}

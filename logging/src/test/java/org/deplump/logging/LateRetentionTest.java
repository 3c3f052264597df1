package org.deplump.logging;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.compare;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.deplump.logging.support.BusyWorker;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.KeepAll;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Retention comes later than with gzip, and meets other files. It must take no more for that. */
class LateRetentionTest {
  private static final String DELETE =
      "<Delete basePath='@LOGS'><IfFileName glob='app*'>%s</IfFileName></Delete>";

  @TempDir Path folder;

  /** Fills 8 kB plain, and next to nothing in an archive. */
  private static String dullLine(int number) {
    return "#" + number + " -".repeat(4000);
  }

  @Test
  void aStartAfterALongRestDeletesNothing() throws Exception {
    FileTime longAgo = FileTime.from(Instant.now().minus(Duration.ofDays(40)));
    Logs logs =
        compare(
            Kind.LOG4J,
            folder,
            setup -> setup.actions(DELETE.formatted("<IfLastModified age='P30D'/>")),
            setup -> {
              run(setup, 0, 2);
              if (setup.suffix().equals(".dpl")) {
                Shelves.leaveWaiting(setup, 2, 3);
              } else {
                run(setup, 2, 3);
              }
              for (String name : setup.logs().names()) {
                Files.setLastModifiedTime(setup.logs().resolve(name), longAgo);
              }
              setup.open().close();
            });

    assertThat(logs.numbers()).containsExactly(0, 1, 2);
  }

  @Test
  void deleteNeitherTakesNorCountsTheActiveFileThatHasGrownMeanwhile() throws Exception {
    Setup setup =
        new Setup(Kind.LOG4J, folder)
            .actions(DELETE.formatted("<IfAccumulatedFileSize exceeds='5000'/>"));
    try (Session session = setup.open()) {
      BusyWorker.during(folder, () -> range(0, 2).forEach(n -> session.log(dullLine(n))));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).containsExactly(0, 1);
  }

  @Test
  void norDoesItWhereLog4jIsAModuleThatHidesItsFields() throws Exception {
    Setup setup =
        new Setup(Kind.LOG4J, folder)
            .actions(DELETE.formatted("<IfAccumulatedFileSize exceeds='3800'/>"));
    setup.logs().archive("app-old.dpl", 9);
    Files.setLastModifiedTime(setup.logs().resolve("app-old.dpl"), FileTime.fromMillis(0));
    String modules =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> new File(jar).getName().startsWith("log4j-"))
            .collect(joining(File.pathSeparator));

    Child.of(setup)
        .flags("-p", modules, "--add-modules=org.apache.logging.log4j.core")
        .run("files=2", "awaitArchives", "stop");

    assertThat(setup.logs().numbers()).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<Ship from='@LOGS'/>", "<Delete basePath='@LOGS'><ShipByScript/></Delete>"})
  void anActionSeesEachArchiveOfABurstThatIsLongerThanTheWindow(String action) throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).settings("max='2'").actions(action);
    try (Session session = setup.open()) {
      BusyWorker.during(folder, () -> range(0, 6).forEach(n -> session.log(longLine(n))));
      setup.logs().awaitArchives();
    }

    assertThat(new Logs(folder.resolve("shipped"), false).numbers()).isEqualTo(range(0, 5));
    assertThat(setup.logs().numbers()).containsExactly(5);
  }

  @ParameterizedTest
  @EnumSource(names = {"SIZE_AND_TIME", "LOG4J"})
  void oneFailureDoesNotHoldABacklogToTheSizeLimit(Kind kind) throws Exception {
    Setup setup = new Setup(kind, folder);
    if (kind == Kind.LOG4J) {
      setup.actions(DELETE.formatted("<IfAccumulatedFileSize exceeds='20000'/>"));
    } else {
      setup.settings("<maxHistory>9</maxHistory><totalSizeCap>20000</totalSizeCap>");
    }
    try (Session session = setup.open()) {
      Path inTheWay = Files.createDirectory(Shelves.lockFile(setup));
      BusyWorker.during(folder, () -> range(0, 6).forEach(n -> session.checkAndLog(dullLine(n))));
      eventually(() -> assertThat(session.complaints()).anyMatch(c -> c.startsWith("ERROR")));
      Files.delete(inTheWay);
      session.checkAndLog(dullLine(6));
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 7));
  }

  @Test
  void maxHistoryIsLeftToARemoverOfTheUsers() throws Exception {
    String naming = "<timeBasedFileNamingAndTriggeringPolicy class='%s'/>";
    Setup setup = new Setup(Kind.SIZE_AND_TIME, folder).daily();
    setup.settings("<maxHistory>1</maxHistory>" + naming.formatted(KeepAll.class.getName()));
    try (Session session = setup.open()) {
      BusyWorker.during(
          folder,
          () -> {
            for (int day : range(0, 5)) {
              session.log(longLine(day));
              session.advance(Duration.ofDays(1));
            }
          });
      setup.logs().awaitArchives();
    }

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 5));
  }
}

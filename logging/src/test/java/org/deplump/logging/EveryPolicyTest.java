package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.Deplump;
import org.deplump.logging.support.BusyWorker;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for each way of rolling. */
@ParameterizedClass
@EnumSource(Kind.class)
class EveryPolicyTest {
  @Parameter Kind kind;
  @TempDir Path folder;
  private Setup setup;
  private Logs logs;

  @BeforeEach
  void configure() {
    setup = new Setup(kind, folder);
    logs = setup.logs();
  }

  private static void logFiles(Session session, int from, int to) {
    range(from, to).forEach(number -> session.checkAndLog(longLine(number)));
  }

  private static List<Thread> workers() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("deplump"))
        .toList();
  }

  private String modelOfOldest() throws IOException {
    try (InputStream in = Files.newInputStream(logs.resolve(logs.names().get(0)))) {
      return Deplump.list(in).get(0).model();
    }
  }

  private void assertFinished(int lines) throws Exception {
    logs.awaitArchives();
    assertThat(logs.numbers()).isEqualTo(range(0, lines));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".gz"})
  void anotherSuffixIsLeftToTheFramework(String suffix) throws Exception {
    Setup theirs = new Setup(kind, folder.resolve("theirs")).theirs(suffix);
    for (Setup each : List.of(setup.suffix(suffix), theirs)) {
      try (Session session = each.open()) {
        logFiles(session, 0, 4);
        if (!suffix.isEmpty()) {
          each.logs().awaitArchives();
        }
      }
    }

    assertThat(logs.names()).hasSize(4).isEqualTo(theirs.logs().names());
    assertThat(logs.contents()).isEqualTo(theirs.logs().contents());
  }

  @Test
  void loggingGoesOnWhileNothingCanBeCompressed() throws Exception {
    try (Session session = setup.open()) {
      BusyWorker.during(
          folder,
          () -> {
            logFiles(session, 0, 8);
            assertThat(logs.uncompressed()).hasSize(8);
            assertThat(logs.numbers()).isEqualTo(range(0, 8));
          });
      assertFinished(8);
      assertThat(session.complaints()).singleElement().asString().matches("WARN .* wait .*");
    }
  }

  @Test
  void rolloversThatDoNotOutrunUsGetNoComplaint() throws Exception {
    try (Session session = setup.open()) {
      logFiles(session, 0, 2);
      assertFinished(2);
      assertThat(session.complaints()).isEmpty();
    }
  }

  @Test
  void logsRollWhileOthersAreCompressed() throws Exception {
    try (Session session = setup.size("200KB").open()) {
      for (int file = 0; file < 5; file++) {
        session.checkAndLog(longLine(100 * file));
        IntStream.range(100 * file + 1, 100 * file + 100)
            .forEach(number -> session.log("#" + number + " some text".repeat(210)));
      }
      assertFinished(500);
      assertThat(session.complaints()).allMatch(line -> line.contains(" wait "));
    }
  }

  @Test
  void aReloadDoesNotWaitAndTakesOverTheFilesThatDo() throws Exception {
    try (Session session = setup.open()) {
      BusyWorker.during(
          folder,
          () -> {
            logFiles(session, 0, 4);
            setup.model("best").write();
            session.reload();
            logFiles(session, 4, 8);
            assertThat(logs.uncompressed()).hasSize(8);
          });
      assertFinished(8);
    }
    assertThat(modelOfOldest()).isEqualTo("best");
  }

  @Test
  void reloadsInTheMidstOfCompressionLoseNothing() throws Exception {
    try (Session session = setup.open()) {
      for (int number = 0; number < 18; number += 3) {
        logFiles(session, number, number + 3);
        session.reload();
      }
      assertFinished(18);
      assertThat(session.complaints()).allMatch(line -> line.contains(" wait "));
    }
  }

  @Test
  void thereIsOneThreadAndNoneAfterTheContextStops() throws Exception {
    Setup other = new Setup(kind, folder.resolve("other"));
    try (Session first = setup.open();
        Session second = other.open()) {
      BusyWorker.during(
          folder,
          () -> {
            logFiles(first, 0, 3);
            logFiles(second, 0, 3);
            eventually(() -> assertThat(workers()).singleElement().matches(Thread::isDaemon));
          });
      assertFinished(3);
    }
    assertThat(workers()).isEmpty();
  }

  @Test
  void aBadSpecIsReportedAtOnceAndLoggingGoesOn() throws Exception {
    try (Session session = setup.model("bset").open()) {
      String level = kind.framework().equals("logback") ? "WARN" : "ERROR";
      assertThat(session.complaints())
          .singleElement()
          .asString()
          .startsWith(level)
          .contains("bset");
      logFiles(session, 0, 2);
      assertFinished(2);
    }
  }

  @Test
  void whatWasLeftPlainIsFinishedWithoutARollover() throws Exception {
    Shelves.leaveWaiting(setup, 0, 4);
    String attempt = "." + logs.waiting().get(0).replace(".plain", ".00000000.tmp");
    Files.writeString(logs.resolve(attempt), "half");

    try (Session session = setup.open()) {
      assertFinished(4);
      logFiles(session, 4, 6);
      assertFinished(6);
    }
    assertThat(logs.names()).hasSize(6);
  }

  @Test
  void aLogThatIsBothPlainAndPackedIsNotDoubled() throws Exception {
    Shelves.leaveWaiting(setup, 0, 3);
    String plain = logs.waiting().get(0);
    byte[] packed = Deplump.compress(Files.readAllBytes(logs.resolve(plain)));
    Files.write(logs.resolve(plain.replace(".plain", ".packed")), packed);
    run(setup, 3, 5);

    assertFinished(5);
  }

  @Test
  void logsWaitForAnotherHolderOfTheLock() throws Exception {
    try (Session session = setup.open()) {
      Shelves.whileLocked(
          setup,
          () -> {
            logFiles(session, 0, 3);
            run(new Setup(kind, folder.resolve("other")), 0, 3); // The thread has had its turns.
            assertThat(logs.waiting()).hasSize(2);
          });
      assertFinished(3);
    }
  }

  @Test
  void anInterruptedThreadRollsAndStaysInterrupted() throws Exception {
    try (Session session = setup.open()) {
      Thread.currentThread().interrupt();
      logFiles(session, 0, 3);
      assertThat(Thread.interrupted()).isTrue();
      assertFinished(3);
    }
  }
}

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
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.Deplump;
import org.deplump.logging.support.BusyWorker;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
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

  /** Returns the plain name of the oldest archive, with its lines restored there. */
  private Path restoreOldest() throws IOException {
    String archive = logs.names().get(0);
    return Files.write(
        logs.resolve(archive.replace(".dpl", "")),
        Deplump.decompress(Files.readAllBytes(logs.resolve(archive))));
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
  void filesAreRenamedWhileTheyAreCompressed() throws Exception {
    try (Session session = setup.size("200KB").open()) {
      for (int file = 0; file < 10; file++) {
        session.checkAndLog(longLine(100 * file));
        IntStream.range(100 * file + 1, 100 * file + 100)
            .forEach(number -> session.log("#" + number + " some text".repeat(210)));
      }
      assertFinished(1000);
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
    try (Session session = setup.suffix("").open()) {
      logFiles(session, 0, 4);
    }
    Path halfWritten = logs.resolve("." + logs.names().get(0) + ".dpl.tmp");
    Files.writeString(halfWritten, "half");

    try (Session session = setup.suffix(".dpl").open()) {
      assertFinished(4);
      logFiles(session, 4, 6);
      assertFinished(6);
    }
    assertThat(logs.names()).hasSize(6);
  }

  @Test
  void aLogThatIsBothPlainAndArchivedIsNotDoubled() throws Exception {
    run(setup, 0, 3);
    restoreOldest();
    run(setup, 3, 5);

    assertFinished(5);
  }

  @Test
  void aLogThatDiffersFromItsArchiveIsAddedToIt() throws Exception {
    run(setup, 0, 3);
    Path plain = restoreOldest();
    Files.writeString(plain, Files.readString(plain).replace("#0", "#9"));
    run(setup, 3, 4);

    assertThat(logs.numbers()).containsExactly(0, 9, 1, 2, 3);
  }

  @Test
  void anUnreadableArchiveIsKeptUnderAnotherName() throws Exception {
    run(setup, 0, 2);
    Path archive = Path.of(restoreOldest() + ".dpl");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(archive), 100);
    Files.write(archive, cut);

    try (Session session = setup.open()) {
      Path kept = Path.of(archive + ".damaged");
      eventually(() -> assertThat(kept).hasBinaryContent(cut));
      Files.delete(kept);
      assertFinished(2);
      assertThat(session.complaints()).singleElement().asString().contains(".damaged");
    }
  }

  @Test
  void theFilesOfOthersAreNotTouched() throws Exception {
    Files.createDirectories(logs.folder());
    List<String> others =
        List.of("app-error.1.log", "app.error.log", "app.20240101.log", "app.1.log.bak", "x.1.log");
    for (String name : others) {
      Files.writeString(logs.resolve(name), name);
    }
    try (Session session = setup.open()) {
      logFiles(session, 0, 2);
      eventually(() -> assertThat(logs.uncompressed()).hasSize(others.size() + 1));
    }

    others.forEach(name -> assertThat(logs.resolve(name)).hasContent(name));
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

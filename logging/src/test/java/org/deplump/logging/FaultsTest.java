package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Child.need;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.deplump.logging.support.App;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.AnnotatedElementContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.io.TempDirFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbered lines, from an application in a JVM of its own, through what can go wrong. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class FaultsTest {
  private static final int KILLED = 128 + 9;

  @TempDir Path folder;

  /** Starts again, and checks that each line is there once, in order, and compressed. */
  private static void assertRestartFinishes(Setup setup, int lines) throws Exception {
    try (Session session = setup.open()) {
      setup.logs().awaitArchives();
      assertThat(session.complaints()).isEmpty();
    }
    assertThat(setup.logs().numbers()).isEqualTo(range(0, lines));
  }

  /** Has strace tamper with the nth of some system calls in each thread. */
  private static Child tampered(Setup setup, String calls, String how, int nth) throws Exception {
    need("strace", "-V");
    String inject = "inject=" + calls + ":" + how + ":when=" + nth;
    return Child.of(setup)
        .under("strace", "-f", "-o/dev/null", "-e", "trace=" + calls, "-e", inject);
  }

  private static Child withoutRootsRights(Setup setup) throws Exception {
    Child child = Child.of(setup);
    return "root".equals(System.getProperty("user.name"))
        ? child.under("setpriv", "--bounding-set=-dac_override")
        : child;
  }

  private static void chmod(Path folder, String mode) throws IOException {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString(mode));
  }

  /** The kill comes as the call begins, so it leaves what the step before has made. */
  @ParameterizedTest(name = "{0}, killed {3}")
  @CsvSource({
    "SIZE_AND_TIME, /^rename,  1, with the active file closed",
    "SIZE_AND_TIME, /^f?chmod, 1, with the archive just begun",
    "NO_FIXED_FILE, fsync,     1, with the archive written",
    "NO_FIXED_FILE, /^rename,  1, with the active file closed",
    "NO_FIXED_FILE, fsync,     2, with the archive packed",
    "FIXED_WINDOW,  /^rename,  3, in the midst of a shift",
    "FIXED_WINDOW,  /^rename,  4, with the window shifted",
    "FIXED_WINDOW,  fsync,     2, with the archive packed",
    "FIXED_WINDOW,  /^unlink,  3, with the archive published",
    "LOG4J,         fsync,     1, with the archive written",
    "LOG4J,         fsync,     2, with the archive packed",
    "LOG4J_MIN,     /^rename,  3, in the midst of a shift",
    "LOG4J_MIN,     fsync,     3, with one log done and the next written"
  })
  void aKillLosesAndDoublesNothing(Kind kind, String calls, int nth, String when) throws Exception {
    Setup setup = new Setup(kind, folder);
    run(setup, 0, 3);
    Child child = tampered(setup, calls, "signal=KILL", nth);

    Child.Result result = child.attempt("from=3", "files=2", "awaitArchives");

    assertThat(result.status()).as("killed %s: %s", when, result.output()).isEqualTo(KILLED);
    int logged = App.linesLogged(folder);
    // The kill may come between a line's being written and its being counted.
    int lines = logged;
    for (String name : setup.logs().uncompressed()) {
      if (name.matches(".*(log|plain)") && setup.logs().numbersIn(name).contains(logged)) {
        lines++;
      }
    }
    run(setup, lines, lines + 2);
    assertRestartFinishes(setup, lines + 2);
  }

  /** The run only resumes, so its first rename is that of the archive. */
  @ParameterizedTest
  @CsvSource({"/^rename,1", "/^unlink,2", "/^rename,2", "/^unlink,3"})
  void aKillWhileAnArchiveIsAddedToDoublesNothing(String calls, int nth) throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).pattern("app-DAY.log");
    run(setup, 0, 2);
    Shelves.leaveWaiting(setup, 2, 3);

    assertThat(tampered(setup, calls, "signal=KILL", nth).attempt("awaitArchives").status())
        .isEqualTo(KILLED);

    assertRestartFinishes(setup, 3);
  }

  @ParameterizedTest
  @CsvSource({"FIXED_WINDOW,<maxIndex>3</maxIndex>", "LOG4J,max='3'"})
  void aKillInTheShiftOfAFullWindowCostsNoSecondArchive(Kind kind, String settings)
      throws Exception {
    Setup setup = new Setup(kind, folder).settings(settings);
    run(setup, 0, 4);
    Shelves.leaveWaiting(setup, 4, 5);

    assertThat(tampered(setup, "/^rename", "signal=KILL", 3).attempt("awaitArchives").status())
        .isEqualTo(KILLED);

    run(setup, 5, 5);
    assertThat(setup.logs().numbers()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void anArchiveThatReachesTheDiskWrongIsNotKept() throws Exception {
    Setup setup = new Setup(Kind.FIXED_WINDOW, folder);
    Shelves.leaveWaiting(setup, 0, 2);
    // The first write of each thread is cut. That of the main thread is the blank line.
    Child child = tampered(setup, "write", "retval=1", 1);

    assertThat(child.run("say=", "awaitComplaint=stays plain", "stop")).contains("stays plain");
    assertThat(setup.logs().names()).hasSize(2).containsAll(setup.logs().uncompressed());
    assertThat(setup.logs().waiting()).singleElement().asString().endsWith(".plain");
    assertRestartFinishes(setup, 2);
  }

  @Test
  void anArchiveThatCannotBeSyncedIsNotKept() throws Exception {
    Setup setup = new Setup(Kind.LOG4J_MIN, folder);
    Child child = tampered(setup, "fsync", "error=EIO", 1);

    assertThat(child.run("files=2", "awaitComplaint=stays plain", "stop")).contains("ERROR");
    assertThat(setup.logs().names()).hasSize(2);
    assertThat(setup.logs().waiting()).singleElement().asString().endsWith(".plain");
  }

  @Test
  void aFileSystemWithoutLocksStillGetsArchives() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder);
    Child child = tampered(setup, "fcntl", "error=ENOLCK", 1);

    child.under("-P", Shelves.lockFile(setup).toString()).run("files=2", "awaitArchives", "stop");

    assertThat(setup.logs().numbers()).containsExactly(0, 1);
  }

  /** A file that is a mount point, as in a container, can be written but not renamed. */
  @ParameterizedTest
  @CsvSource({"false,false", "false,true", "true,false"})
  void aLogThatCannotBeRenamedLosesNoLine(boolean append, boolean randomAccess) throws Exception {
    need("unshare", "-rm", "true");
    Setup setup = new Setup(Kind.LOG4J, folder).appender("append='" + append + "'");
    String script =
        """
        mkdir logs && touch logs/app.log && mount --bind logs/app.log logs/app.log && "$@"
        """;
    Child child = Child.of(randomAccess ? setup.randomAccess() : setup);

    String output =
        child.under("unshare", "-rm", "sh", "-c", script, "sh").run("lines=101", "stop");

    assertThat(setup.logs().numbers()).isEqualTo(range(0, 101));
    assertThat(output.contains("ERROR Could not roll")).isEqualTo(append);
    assertThat(setup.logs().names().size() > 1).isEqualTo(!append);
  }

  @Test
  void norDoesOneThatCannotBeCopiedEither() throws Exception {
    need("unshare", "-rm", "true");
    Setup setup = new Setup(Kind.LOG4J, folder).appender("append='false'");
    String script =
        """
        mkdir logs && mount -t tmpfs -o size=1m none logs && fallocate -l 1m logs/filler &&
        touch outside logs/app.log && mount --bind outside logs/app.log && "$@"
        """;

    String output =
        Child.of(setup).under("unshare", "-rm", "sh", "-c", script, "sh").run("lines=101", "stop");

    assertThat(output).contains("ERROR Could not roll");
    assertThat(new Logs(folder, false).numbersIn("outside")).isEqualTo(range(0, 101));
  }

  /** The filler leaves a page for each of two lines, and none for an archive. */
  @ParameterizedTest
  @EnumSource(names = {"SIZE_AND_TIME", "LOG4J"})
  void onAFullDiskLogsStayPlainUntilThereIsRoom(Kind kind) throws Exception {
    need("unshare", "-rm", "true");
    Setup setup = new Setup(kind, folder);
    String script =
        """
        mkdir logs && mount -t tmpfs -o size=1m none logs && fallocate -l 1016K logs/filler &&
        "$@" && cp -a logs copy && umount logs && rmdir logs && mv copy logs
        """;
    Child child = Child.of(setup).under("unshare", "-rm", "sh", "-c", script, "sh");

    String output =
        child.run(
            "files=2",
            "awaitComplaint=No space left",
            "delete=logs/filler",
            "files=1",
            "awaitArchives",
            "stop");

    assertThat(output).contains("stays plain");
    assertRestartFinishes(setup, 3);
  }

  @ParameterizedTest
  @CsvSource({"SIZE_AND_TIME,", "FIXED_WINDOW,", "LOG4J_MIN,", "LOG4J,append='false'"})
  void aFolderThatCannotBeWrittenKeepsLinesInTheActiveFile(Kind kind, String appender)
      throws Exception {
    Setup setup = new Setup(kind, folder);
    run(setup, 0, appender == null ? 3 : 1);
    if (appender != null) {
      setup.appender(appender);
    } else if (kind == Kind.FIXED_WINDOW) {
      setup.settings("<maxIndex>3</maxIndex>");
    }
    chmod(setup.logs().folder(), "r-xr-xr-x");

    String from = appender == null ? "from=3" : "from=0";
    String output = withoutRootsRights(setup).run(from, "files=5", "stop");

    chmod(setup.logs().folder(), "rwxr-xr-x");
    assertThat(output).contains("ERROR Could not roll", "AccessDenied");
    assertRestartFinishes(setup.appender(""), App.linesLogged(folder));
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_FIXED_FILE", "LOG4J"})
  void anExitLeavesWhatTheNextStartFinishes(Kind kind) throws Exception {
    Setup setup = new Setup(kind, folder).size("500KB");

    Child.of(setup).run("lines=20000");

    assertRestartFinishes(setup, 20_000);
  }

  @Test
  void aStopAbandonsWhatTakesTooLong() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).size("2MB").model("best").impatient();
    setup.actions(
        "<Delete basePath='@LOGS'><IfFileName glob='*-*'/><IfAny>"
            + "<IfFileName glob='*expired*'/><IfAccumulatedFileSize exceeds='1MB'/>"
            + "</IfAny></Delete>");
    Child child = Child.of(setup).flags("-Xmx1g");
    setup.logs().archive("app-expired.dpl", 0);

    child.run("lines=70000", "stop");

    assertThat(setup.logs().uncompressed()).hasSizeGreaterThan(1).noneMatch(n -> n.endsWith("tmp"));
    assertThat(setup.logs().resolve("app-expired.dpl")).doesNotExist();
    assertRestartFinishes(setup.model("fast"), 70_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aKillOnTheWayToAnotherFileSystemDoublesNothing(
      int sync, @TempDir(factory = InMemory.class) Path other) throws Exception {
    Setup setup = new Setup(Kind.FIXED_WINDOW, folder).pattern("old/app.%i.log");
    Files.createDirectories(setup.logs().folder());
    Files.createSymbolicLink(setup.logs().resolve("old"), other);

    assertThat(tampered(setup, "fsync", "signal=KILL", sync).attempt("files=2").status())
        .isEqualTo(KILLED);

    assertThat(other).isNotEmptyDirectory();
    assertRestartFinishes(setup, 1);
    assertThat(other).isEmptyDirectory();
  }

  /** The fourth sync is that of the folder which has just received the copy. */
  @ParameterizedTest
  @EnumSource(names = {"LOG4J", "LOG4J_MIN"})
  void norDoesOneAsAnArchiveEntersAWindowThere(
      Kind kind, @TempDir(factory = InMemory.class) Path other) throws Exception {
    Setup setup = new Setup(kind, folder).pattern("%d{'old'}/app.%i.log");
    setup.settings(kind.keepAll().replace("1000", "2"));
    Logs archives = new Logs(other, kind.newestIsFirst());
    archives.archive("app.1.log.dpl", 0);
    Shelves.leaveWaiting(setup, 1, 3);
    Files.createSymbolicLink(setup.logs().resolve("old"), other);

    assertThat(tampered(setup, "fsync", "signal=KILL", 4).attempt("awaitFile=none").status())
        .isEqualTo(KILLED);
    assertThat(archives.numbers()).containsExactly(0, 1);
    setup.open().close();

    assertThat(archives.numbers()).containsExactly(0, 1);
    assertThat(setup.logs().waiting()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "FIXED_WINDOW,old/app.%i.log,<maxIndex>9</maxIndex>",
    "LOG4J_MIN,old/app.%i.log,fileIndex='min'",
    "LOG4J_MIN,%d{'old'}/app.%i.log,fileIndex='min'"
  })
  void filesCrossToAnotherFileSystem(
      Kind kind, String pattern, String settings, @TempDir(factory = InMemory.class) Path other)
      throws Exception {
    Setup setup = new Setup(kind, folder).pattern(pattern).settings(settings);
    Logs logs = setup.logs();
    Files.createDirectories(logs.folder());
    Files.createSymbolicLink(logs.resolve("old"), other);
    Logs archives = new Logs(other, true);
    try (Session session = setup.open()) {
      range(0, 3).forEach(number -> session.checkAndLog(longLine(number)));
      Logs.eventually(
          () -> assertThat(archives.names()).containsExactly("app.2.log.dpl", "app.1.log.dpl"));
    }

    List<Integer> lines = new ArrayList<>(new Logs(other, true).numbers());
    lines.addAll(logs.numbers());
    assertThat(lines).isEqualTo(range(0, 3));
  }

  /** A folder on a file system of its own. */
  static final class InMemory implements TempDirFactory {
    @Override
    public Path createTempDirectory(AnnotatedElementContext element, ExtensionContext test)
        throws IOException {
      return Files.createTempDirectory(Path.of("/dev/shm"), "deplump");
    }
  }
}

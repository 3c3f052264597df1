package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Logs.range;

import java.nio.file.Path;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Any {@code OutOfMemoryError} ends these applications, even one that we would catch. */
@Tag("slow")
class SmallHeapTest {
  private static final String NO_ROOM = "the heap has no room";

  @TempDir Path folder;

  private static Child child(Setup setup, String heap, String collector) throws Exception {
    return Child.of(setup)
        .flags("-Xmx" + heap, "-XX:+Use" + collector + "GC", "-XX:+ExitOnOutOfMemoryError");
  }

  @ParameterizedTest
  @CsvSource({"SIZE_AND_TIME,G1", "LOG4J,Serial"})
  void twoHundredThousandLinesRollIn128Megabytes(Kind kind, String collector) throws Exception {
    Setup setup = new Setup(kind, folder).size("2MB");

    String output =
        child(setup, "128m", collector)
            .flags("-XX:TieredStopAtLevel=4")
            .run("lines=200000", "awaitArchives", "leaveMegabytes=15", "stop");

    assertThat(output).doesNotContain(NO_ROOM);
    assertThat(setup.logs().names()).hasSizeGreaterThan(6);
    assertThat(setup.logs().numbers()).isEqualTo(range(0, 200_000));
  }

  @ParameterizedTest
  @CsvSource({"FIXED_WINDOW,Parallel", "LOG4J,G1"})
  void withNoRoomLogsStayPlainUntilThereIs(Kind kind, String collector) throws Exception {
    Setup setup = new Setup(kind, folder).size("500KB");

    String output =
        child(setup, "128m", collector)
            .run(
                "leaveMegabytes=15",
                "lines=10000",
                "awaitComplaint=" + NO_ROOM,
                "release",
                "lines=10000",
                "awaitArchives",
                "stop");

    assertThat(output.lines().filter(line -> line.contains(NO_ROOM)))
        .singleElement()
        .asString()
        .startsWith("WARN");
    assertThat(setup.logs().numbers()).isEqualTo(range(0, 20_000));
  }

  @Test
  void aModelTooLargeForTheHeapIsNeverMade() throws Exception {
    Setup setup = new Setup(Kind.FIXED_WINDOW, folder).size("2MB").model("best");

    child(setup, "32m", "G1").run("lines=40000", "awaitComplaint=" + NO_ROOM, "stop");

    assertThat(setup.logs().names()).hasSizeGreaterThan(1).noneMatch(name -> name.endsWith(".dpl"));
    assertThat(setup.logs().numbers()).isEqualTo(range(0, 40_000));
  }

  @Test
  void aModelGivesWayToAnApplicationThatGrows() throws Exception {
    Setup setup = new Setup(Kind.FIXED_WINDOW, folder).size("20MB");

    child(setup, "128m", "G1")
        .run(
            "lines=300000",
            "awaitWork",
            "leaveMegabytes=45",
            "growWithArchive",
            "awaitComplaint=" + NO_ROOM,
            "stop");

    assertThat(setup.logs().waiting()).hasSize(1);
    assertThat(setup.logs().names()).hasSize(2);
  }
}

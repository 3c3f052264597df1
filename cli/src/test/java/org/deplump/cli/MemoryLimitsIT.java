package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heap is three quarters of what the process may really have. */
class MemoryLimitsIT extends WithFakeJava {
  private static final String LIMIT = "536870912";

  @BeforeEach
  void imitateAMachineOf16Gibibytes() throws IOException {
    fakeJava(SERVER, "none", "none");
    write("proc/meminfo", "MemTotal:       16777216 kB\nMemFree:            1024 kB\n");
    write("proc/self/cgroup", "0::/\n");
    write("cgroups/cgroup.controllers", "memory\n");
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:MaxRAM=128m, 96",
    "-XX:MaxRAM=240m, 180",
    "-XX:MaxRAM=1g, 768",
    "-XX:MaxRAM=240m -XX:MinRAMPercentage=25, 60"
  })
  void theRealJvmTakesItsShareOfASmallMachine(String options, long mebibytes) throws Exception {
    Outcome outcome =
        sh("JAVA_TOOL_OPTIONS='" + options + " -XX:+PrintCommandLineFlags' deplump </dev/null");
    assertThat(outcome.err).contains("MaxHeapSize=" + (mebibytes << 20) + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "/a/b c, , max, 536870912, 536870912",
    "/a/b c, , 536870912, max, 536870912",
    "/a/b c, , 536870912, , 536870912",
    "/a/b c, 268435456, 1073741824, 536870912, 268435456",
    "/a/b c, , 10737418240, 8589934592, 8589934592",
    "/a, , max, 536870912, ",
    "/, 536870912, , , 536870912",
    "/docker/0123, 536870912, , , 536870912",
    "/docker/0123/a, max, 536870912, , 536870912",
    "/a/b c, max, max, max, ",
    "/a/b c, , 34359738368, 9223372036854771712, ",
    "/a/b c, , '', junk, "
  })
  void theLeastLimitAboveTheProcessCounts(
      String group, String root, String parent, String child, String least) throws Exception {
    write("proc/self/cgroup", "1:name=systemd:/other\n0::" + group + "\n");
    limit("", root);
    limit("/a", parent);
    limit("/a/b c", child);
    assertThat(flags(":"))
        .filteredOn(flag -> flag.startsWith("-XX:MaxRAM="))
        .isEqualTo(least == null ? List.of() : List.of("-XX:MaxRAM=" + least));
  }

  @Test
  void theUsersOwnSizeOfTheMachineWins() throws Exception {
    limit("", LIMIT);
    assertThat(flags("export JDK_JAVA_OPTIONS=-XX:MaxRAM=1g"))
        .doesNotContain("-XX:MaxRAM=" + LIMIT);
  }

  @Test
  void theUsersPercentageIsOfTheLimit() throws Exception {
    limit("", LIMIT);
    assertThat(flags("export JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=50"))
        .contains("-XX:MaxRAM=" + LIMIT)
        .noneMatch(flag -> flag.matches(".*M[ai][xn]RAMPercentage.*"));
  }

  @Test
  void aJavaThatWarnsOfTheFlagIsLeftToItself() throws Exception {
    fakeJava("warning: Option MaxRAM was deprecated\n" + SERVER, "none", "none");
    limit("", LIMIT);
    assertThat(flags(":")).contains("-XX:+UseSerialGC").doesNotContain("-XX:MaxRAM=" + LIMIT);
  }

  @Test
  void openJ9IsGivenTheHeapItselfUnlessTheUserChoseOne() throws Exception {
    fakeJava("Eclipse OpenJ9", "none", "none");
    limit("", LIMIT);
    assertThat(flags(":")).contains("-Xmx402000000");
    assertThat(flags("export JAVA_TOOL_OPTIONS=-Xmx100m")).doesNotContain("-Xmx402000000");
  }

  @Test
  void anUnreadableProcIsNoError() throws Exception {
    assertThat(flags("rm proc/self/cgroup")).contains("-XX:MaxRAMPercentage=75");
    assertThat(flags("rm -r proc")).contains("-XX:MaxRAMPercentage=75");
  }

  @Test
  void aUlimitOfTerabytesIsNoLimit() throws Exception {
    assertThat(flags("ulimit -v 3000000000")).noneMatch(flag -> flag.contains("heapRoom"));
  }

  @Test
  void theManualsExampleRuns() throws Exception {
    file("app.log", TEXT);
    String page = Files.readString(ROOT.resolve("docs/launcher.md"));
    sh(page.replaceFirst("(?s).*?```sh\n(.*?)```.*", "$1")).succeeds();
    assertThat(restored("small-heap.dpl")).isEqualTo(TEXT);
  }

  private void limit(String group, String bytes) throws IOException {
    write("cgroups" + group + (bytes == null ? "/cgroup.procs" : "/memory.max"), bytes + "\n");
  }
}

package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tuning never stops a start, whichever flags a JVM lacks. */
class OtherJvmsIT extends WithFakeJava {
  private static final String ULIMIT = "ulimit -v 1000000";

  @Test
  void theUsualJvmIsAskedOnceAndFullyTuned() throws Exception {
    fakeJava(SERVER, "none", "none");
    flags(":");
    assertThat(flags("rm calls"))
        .contains("-XX:ObjectAlignmentInBytes=64", "-XX:FreqInlineSize=100")
        .doesNotContain("-XX:+IgnoreUnrecognizedVMOptions");
    assertThat(Files.readAllLines(path("calls"))).hasSize(2);
  }

  @Test
  void theUsualJvmStillReportsATypo() throws Exception {
    Outcome outcome = sh("DEPLUMP_JAVA_OPTS=-XX:+UseSerailGC deplump -V");
    assertThat(outcome.err).contains("Unrecognized VM option 'UseSerailGC'");
    assertThat(outcome.status).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "OpenJDK Server VM (17) for linux-x86, *ObjectAlignment* | *CompressedOops, *ClassSpace*",
    "OpenJDK 64-Bit Client VM (17), *Inline*, none",
    "OpenJDK 64-Bit Zero VM (17), *Inline*, *CICompilerCount*",
    "OpenJDK 64-Bit Server VM (99), *UseCompressedOops, none"
  })
  void aHotSpotThatLacksFlagsKeepsTheRest(String version, String unknown, String refused)
      throws Exception {
    fakeJava(version, unknown, refused);
    assertThat(flags(":")).contains("-XX:MaxRAMPercentage=75", "-XX:+UseSerialGC", "-Xlog:disable");
    assertThat(flags(ULIMIT)).contains("-XX:ErgoHeapSizeLimit=616m");
  }

  /** Some releases refuse HotSpot's logging flags, and the others warn of them on every run. */
  @ParameterizedTest
  @ValueSource(strings = {"-Xlog*", "none"})
  void openJ9GetsOnlyItsHeapSize(String refused) throws Exception {
    fakeJava("Eclipse OpenJ9 OpenJDK 64-bit Server VM (17) from linux-amd64", "none", refused);
    assertThat(flags("exec 3>&2 4>&2 5>&2 6>&2 7>&2 8>&2 9>&2"))
        .filteredOn(flag -> flag.startsWith("-X"))
        .containsExactly("-XX:MaxRAMPercentage=75");
    assertThat(path("class-data")).doesNotExist();
  }

  @Test
  void aJvmThatRefusesEveryFlagStillStarts() throws Exception {
    fakeJava("Unheard of", "none", "-X*");
    assertThat(flags(ULIMIT)).contains("-jar").noneMatch(flag -> flag.startsWith("-X"));
  }

  /** The minimum is checked only at a real start. It is some hundred K where pages have 64K. */
  @Test
  void underAUlimitTheStackSuitsLargePagesAndTheUserMayChooseIt() throws Exception {
    fakeJava(SERVER, "none", "none");
    assertThat(flags(ULIMIT)).filteredOn(flag -> flag.startsWith("-Xss")).containsExactly("-Xss1m");
    assertThat(flags(ULIMIT + "; export JAVA_TOOL_OPTIONS=-Xss4m"))
        .noneMatch(flag -> flag.startsWith("-Xss"));
  }
}

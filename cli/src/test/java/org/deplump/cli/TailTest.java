package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ranges that reach the end, and the parts of a file through the gzip manner. */
class TailTest extends InFolder {
  private static final DeplumpOptions SEGMENTED = DeplumpOptions.defaults().withSegmentSize(1000);
  private static final byte[] PACKED =
      concat(Deplump.compress(TEXT, SEGMENTED), Deplump.compress(OTHER));

  @ParameterizedTest
  @CsvSource({
    "0:, 0, 5000",
    "2K:, 2048, 5000",
    "5000:, 5000, 5000",
    "-1K:, 3976, 5000",
    "-1M:, 0, 5000",
    "-0:, 5000, 5000",
    "-2500:1000, 2500, 3500"
  })
  void aRangeMayBeOpenOrCountFromTheEnd(String range, int from, int to) throws IOException {
    byte[] expected = Arrays.copyOfRange(concat(TEXT, OTHER), from, to);
    Path packed = file("a.dpl", PACKED);
    assertThat(deplump("d", "--range", range, packed, "-").succeeds().out).isEqualTo(expected);
    assertThat(piping(PACKED, "-dcf", "--range=" + range).succeeds().out).isEqualTo(expected);
  }

  @Test
  void earlierSegmentsAreNotDecoded() {
    byte[] spoiled = PACKED.clone();
    spoiled[100] ^= 1;
    piping(spoiled, "-t").fails("damaged");
    assertThat(piping(spoiled, "-dc", "--range=-2500:").succeeds().out).hasSize(2500);
  }

  @Test
  void anOpenRangeOfAnUnfinishedFileGivesWhatIsThere() {
    Outcome outcome = piping(Arrays.copyOf(PACKED, PACKED.length - 1), "-dc", "--range=2500:");
    assertThat(outcome.fails("truncated").out).isEqualTo(Arrays.copyOfRange(TEXT, 2500, 3000));
  }

  @Test
  void aStartPastTheEndIsAnErrorAndAPartNeverTakesTheOriginalsName() throws IOException {
    piping(PACKED, "-dc", "--range=5001:").fails("5001: goes past the end", "5000 bytes");
    deplump("-d", "--range=1:", file("a.dpl", PACKED)).isWrongUsage("--range");
  }

  @Test
  void dplcatRecoversAndStillCopiesPlainFiles() throws IOException {
    Path crashed = file("a.dpl", concat(Arrays.copyOf(PACKED, 30), Deplump.compress(OTHER)));
    Outcome outcome = deplump("-dcf", "--recover", crashed, file("b", TEXT));
    assertThat(outcome.out).isEqualTo(concat(OTHER, TEXT));
    assertThat(outcome.err).contains("a.dpl: lost");
    assertThat(outcome.status).isOne();
    deplump("-d", "--recover", "--rm", crashed).isWrongUsage("--rm");
  }
}

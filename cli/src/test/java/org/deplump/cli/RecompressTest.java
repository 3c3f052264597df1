package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.cli.Packers.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.deplump.Deplump;
import org.deplump.testing.FaultyModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --recompress}. */
@Isolated("it spoils every model in the JVM")
class RecompressTest extends InFolder {
  private Outcome convert() {
    return deplump("-r", "--rm", "--recompress", folder);
  }

  @ParameterizedTest
  @CsvSource({
    "gz, x.log.gz, x.log.dpl",
    "xz, X.LOG.XZ, X.LOG.dpl",
    "bz2, x.tbz2, x.tar.dpl",
    "zst, x.log.zst-20260101, x.log-20260101.dpl",
    "gz, x.log.gz.3, x.log.3.dpl"
  })
  void itConvertsEveryMemberAndKeepsModeAndTime(String suffix, String from, String to)
      throws IOException {
    Path source = file(from, pack(suffix, TEXT, OTHER));
    Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("rw-r-----"));
    Files.setLastModifiedTime(source, FileTime.fromMillis(1_000_000));
    file("live.log", TEXT);
    convert().succeeds();
    convert().succeeds();
    assertThat(names()).containsExactlyInAnyOrder(to, "live.log");
    assertThat(path(to)).hasBinaryContent(Deplump.compress(concat(TEXT, OTHER)));
    assertThat(Files.getLastModifiedTime(path(to)).toMillis()).isEqualTo(1_000_000);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path(to))))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aBadSourceOrATakenNameIsReportedAndLeft() throws IOException {
    byte[] packed = pack("gz", TEXT);
    file("cut.gz", Arrays.copyOf(packed, packed.length - 1));
    file("good.gz", packed);
    file("plain.xz", TEXT);
    file("taken.gz", packed);
    compressedFile("taken.dpl", OTHER);
    packed[packed.length - 6] ^= 1;
    file("flipped.gz", packed);
    Outcome outcome = convert();
    assertThat(outcome.err)
        .contains(
            "cut.gz: truncated", "flipped.gz: damaged", "plain.xz: not in xz", "taken.dpl: already")
        .hasLineCount(4);
    assertThat(outcome.status).isOne();
    assertThat(names())
        .containsExactly("cut.gz", "flipped.gz", "good.dpl", "plain.xz", "taken.dpl", "taken.gz");
    assertThat(restored("taken.dpl")).isEqualTo(OTHER);
  }

  @Test
  void twoSourcesOfOneNameLoseNothingEvenByForce() throws IOException {
    file("x.gz", pack("gz", TEXT));
    file("x.xz", pack("xz", OTHER));
    deplump("-rf", "--rm", "--recompress", folder).fails("x.dpl: already exists");
    assertThat(names()).hasSize(2);
    assertThat(restored("x.dpl")).isEqualTo(Files.exists(path("x.gz")) ? OTHER : TEXT);
  }

  @Test
  void aRunThatWasStoppedBeforeRemovingIsFinished() throws IOException {
    Path source = file("x.bz2", pack("bz2", TEXT));
    deplump("--recompress", source).succeeds();
    deplump("--recompress", source).succeeds();
    assertThat(names()).containsExactly("x.bz2", "x.dpl");
    convert().succeeds();
    assertThat(names()).containsExactly("x.dpl");
  }

  @Test
  void itVerifiesBeforeItRemoves() throws Exception {
    file("x.gz", pack("gz", TEXT));
    FaultyModels.after(0, this::convert).fails("x.gz: verification failed");
    assertThat(names()).containsExactly("x.gz");
  }

  @Test
  void theDecoderCountsTowardsTheMemoryLimit() throws IOException {
    Path source = file("x.xz", pack("xz", TEXT));
    String said =
        deplump("--recompress", "--memory-limit=8500K", source).fails("over the limit").err;
    String advice = said.replaceAll("(?s).*--memory-limit (\\d+M).*", "$1");
    deplump("--recompress", "--memory-limit", advice, source).succeeds();
  }

  @Test
  void itFiltersAPipeAndRefusesWhatIsNotCompressed() throws IOException {
    assertThat(piping(pack("zst", TEXT), "--recompress").succeeds().out)
        .isEqualTo(Deplump.compress(TEXT));
    deplump("--recompress", "--rm", file("a", TEXT)).fails("not in gzip, xz, bzip2 or zstd");
  }
}

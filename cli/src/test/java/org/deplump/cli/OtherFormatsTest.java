package org.deplump.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.cli.Packers.pack;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code -a}: gzip, xz, bzip2 and zstd. */
class OtherFormatsTest extends InFolder {
  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bz2", "zst"})
  void everyMemberIsReadUnderAnyName(String suffix) throws IOException {
    byte[] packed = pack(suffix, TEXT, new byte[0], OTHER);
    for (String name : new String[] {"a", "a.dpl", "A.GZ-20260101"}) {
      assertThat(deplump("-dca", file(name, packed)).succeeds().out).isEqualTo(concat(TEXT, OTHER));
    }
    assertThat(piping(packed, "-da").succeeds().out).isEqualTo(concat(TEXT, OTHER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bz2", "zst"})
  void noCutOrTrailingJunkPassesForTheWhole(String suffix) throws IOException {
    byte[] first = pack(suffix, Arrays.copyOf(TEXT, 60));
    byte[] packed = concat(first, first);
    for (int length = 0; length < packed.length; length += length < first.length ? 5 : 3) {
      if (length != first.length) {
        deplump("-dcfa", file("a." + suffix, Arrays.copyOf(packed, length))).fails("a." + suffix);
      }
    }
    piping(Arrays.copyOf(packed, packed.length - 2), "-ta").fails("truncated");
    piping(concat(packed, OTHER), "-ta").fails("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.gz", "A.XZ", "a.bz2.1", "a.zst-20260101", "a.tgz", "a.dpl-1"})
  void aNameThatPromisesAFormatIsNeverPlain(String name) throws IOException {
    assertThat(deplump("-dcfa", file(name, TEXT)).fails("not in", "format").out).isEmpty();
    deplump("-tar", folder).fails("not in", "format");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "B", "BZh9 is how it starts\n", "(text)\n"})
  void textThatStartsLikeAFormatIsPlain(String text) {
    assertThat(piping(text.getBytes(US_ASCII), "-dfa").succeeds().text()).isEqualTo(text);
  }

  @Test
  void aCutGzipGivesAllThatItHolds() throws IOException {
    byte[] packed = pack("gz", TEXT);
    assertThat(piping(Arrays.copyOf(packed, packed.length - 4), "-da").fails("truncated").out)
        .isEqualTo(TEXT);
  }

  @Test
  void paddingAndSkippableFramesAreNoDamage() throws IOException {
    assertThat(piping(concat(pack("gz", TEXT), new byte[512]), "-da").succeeds().out)
        .isEqualTo(TEXT);
    byte[] skippable = HexFormat.of().parseHex("502a4d1802000000ffff");
    assertThat(piping(concat(skippable, pack("zst", TEXT)), "-da").succeeds().out).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xz", "bz2", "zst"})
  void aDecoderKeepsToTheMemoryLimitAndTheAdviceIsEnough(String suffix) throws IOException {
    byte[] packed = pack(suffix, Samples.log(200_000, 1));
    String said = piping(packed, "-ta", "--memory-limit=1M").fails("needs", "over the limit").err;
    piping(packed, "-ta", "--memory-limit=" + said.replaceAll("(?s).* (\\d+M).*", "$1")).succeeds();
  }

  @Test
  void aLaterMemberKeepsToItToo() throws IOException {
    byte[] packed = concat(pack("zst", TEXT), HexFormat.of().parseHex("28b52ffd0088010000"));
    piping(packed, "-ta").succeeds();
    piping(packed, "-ta", "--memory-limit=16M").fails("needs more than 16.0 MiB");
  }

  @Test
  void itIsOnlyForPrintingAndTesting() throws IOException {
    deplump("-da", file("a.gz", pack("gz", TEXT))).isWrongUsage("-a goes with");
  }
}

package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;
import org.deplump.model.Level;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged files, recovery, ranges and listings. */
class ReadingTest extends InFolder {
  private static final DeplumpOptions THREE_SEGMENTS =
      DeplumpOptions.defaults().withSegmentSize(1000);

  private final byte[] packed = Deplump.compress(TEXT, THREE_SEGMENTS);

  private Path damagedInTheMiddle() throws IOException {
    packed[packed.length / 2] ^= 4;
    return file("damaged.dpl", packed);
  }

  @Test
  void aBadFileGetsOneLineThatSaysWhyAndNoOutput() throws IOException {
    deplump("d", file("cut.dpl", Arrays.copyOf(packed, packed.length - 1))).fails("truncated");
    deplump("d", file("empty.dpl", new byte[0])).fails("empty.dpl: ");
    deplump("d", file("foreign.dpl", TEXT)).fails("not in deplump format");
    deplump("d", "--recover", path("foreign.dpl")).fails("not in deplump format");
    deplump("d", damagedInTheMiddle()).fails("damaged at offset");
    deplump("t", path("damaged.dpl")).fails("damaged at offset");
    assertThat(names()).allMatch(name -> name.endsWith(".dpl"));
  }

  @Test
  void zerosMayFollowAFileButJunkMayNot() {
    assertThat(piping(concat(packed, new byte[512]), "-d").succeeds().out).isEqualTo(TEXT);
    piping(concat(packed, new byte[] {0, 'x'}), "-d").fails("standard input: damaged");
    piping(concat(packed, OTHER), "l", "-").fails("standard input: damaged");
  }

  @ParameterizedTest
  @CsvSource({"1", "2"})
  void anInputThatFailsNeverYieldsAValidMember(int threads) {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("Input/output error");
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream input = new SequenceInputStream(new ByteArrayInputStream(TEXT), broken);
    Outcome outcome = reading(input, "--segment-size", "100", "-T", threads);
    outcome.fails("standard input: Input/output error");
    piping(outcome.out, "-t").fails("truncated");
  }

  @Test
  void recoveryWritesTheIntactSegmentsAndNamesTheLoss() throws IOException {
    deplump("d", "--recover", file("sound.dpl", packed)).succeeds();
    assertThat(path("sound")).hasBinaryContent(TEXT);

    Outcome outcome = deplump("d", "--recover", damagedInTheMiddle());
    assertThat(outcome.status).isOne();
    assertThat(outcome.err).contains("lost 1000 bytes from offset 1000", "recovered 2000 bytes");
    assertThat(path("damaged"))
        .hasBinaryContent(concat(Arrays.copyOf(TEXT, 1000), Arrays.copyOfRange(TEXT, 2000, 3000)));
  }

  @ParameterizedTest
  @CsvSource({"0:1,0,1", "999:2,999,1001", "2K:1k,2048,3072", "0:5000,0,5000", "5000:0,5000,5000"})
  void aRangeCrossesSegmentsAndMembers(String range, int from, int to) throws IOException {
    Path both = file("a.dpl", concat(packed, Deplump.compress(OTHER)));
    assertThat(deplump("d", "--range", range, both, "-").succeeds().out)
        .isEqualTo(Arrays.copyOfRange(concat(TEXT, OTHER), from, to));
  }

  @ParameterizedTest
  @CsvSource({"2999:2", "3000:1", "3001:0", "7E:7E"})
  void aRangePastTheEndSaysSo(String range) throws IOException {
    deplump("d", "--range", range, file("a.dpl", packed), path("part"))
        .fails("past the end", "3000 bytes");
    assertThat(names()).containsExactly("a.dpl");
  }

  @Test
  void aRangeNeedsOnlyItsOwnSegments() throws IOException {
    assertThat(deplump("d", "--range", "2990:10", damagedInTheMiddle(), "-").succeeds().out)
        .isEqualTo(Arrays.copyOfRange(TEXT, 2990, 3000));
  }

  @Test
  void aRangeAndARecoveryReadFromAPipe() {
    assertThat(piping(packed, "d", "--range", "2990:10", "-", "-").succeeds().out)
        .isEqualTo(Arrays.copyOfRange(TEXT, 2990, 3000));
    assertThat(piping(packed, "d", "--recover", "-").succeeds().out).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({"2", "400", "0"})
  void aCrashedWritersFileThatWasAppendedToPointsToRecovery(int bytesLost) throws IOException {
    ByteArrayOutputStream crashed = new ByteArrayOutputStream();
    OutputStream writer = new DeplumpOutputStream(crashed);
    writer.write(OTHER);
    writer.flush();
    writer.write(TEXT);
    writer.flush();
    byte[] left = Arrays.copyOf(crashed.toByteArray(), crashed.size() - bytesLost);
    Path log = file("a.dpl", concat(left, Deplump.compress(new byte[] {'x'})));
    for (String mode : new String[] {"-t", "-dc", "-l"}) {
      deplump(mode, log).fails("deplump d --recover");
    }
    assertThat(deplump("d", "--recover", log, "-").out).startsWith(OTHER).endsWith('x');
  }

  @Test
  void aListingSumsTheMembersWithoutDecoding() throws IOException {
    DeplumpOptions best = DeplumpOptions.defaults().withModel(Level.BEST);
    damagedInTheMiddle();
    byte[] both = concat(packed, Deplump.compress(OTHER, best));
    long memory = Math.max(THREE_SEGMENTS.memoryNeeded(3000), best.memoryNeeded(2000));
    int generation = Deplump.list(new ByteArrayInputStream(both)).get(1).generation();
    assertThat(piping(both, "l", "--json", "-").succeeds().text())
        .isEqualToIgnoringNewLines(
            """
            {"file":"-","original":5000,"compressed":%s,"ratio":%s,"members":2,"segments":4,
            "memory":%s,"model":"default best","dictionary":null,"generation":%s,
            "lines":null,"first":null,"last":null}
            """
                .formatted(both.length, both.length / 5000.0, memory, generation));
  }

  @Test
  void aListingsTableTellsALevelFromItsEarlierReleases() throws IOException {
    for (String model : new String[] {"default", "default-1.1", "default-1.0", "ukn"}) {
      byte[] file = piping(OTHER, "--model", model).succeeds().out;
      assertThat(piping(file, "l", "-").succeeds().text()).contains("  " + model + " ");
    }
  }

  @Test
  void aListingSurvivesEmptyFilesAndOddNames() throws IOException {
    Path odd = compressedFile("a\"b\\\n.dpl", new byte[0]);
    assertThat(deplump("l", "--json", odd).succeeds().text())
        .contains("a\\\"b\\\\\\u000a.dpl\"", "\"ratio\":null");
    assertThat(deplump("l", odd, path("none"), file("b.dpl", packed)).fails("none").text())
        .hasLineCount(4)
        .containsPattern("3000 +" + packed.length + " +[0-9.]+% +3 .*iB +default +.*b.dpl");
  }
}

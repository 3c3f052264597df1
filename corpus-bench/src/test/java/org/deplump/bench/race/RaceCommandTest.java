package org.deplump.bench.race;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.deplump.bench.Run;
import org.deplump.bench.ToyCheckout;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Workload;
import org.deplump.bench.report.Table.Cell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class RaceCommandTest {
  /** Shell code for a stand-in peer whose "compressed" file is the original and one more byte. */
  private static final String HONEST =
      "case $* in *input) cat input; echo ;; *packed) head -c $(($(wc -c <packed) - 1)) packed ;;"
          + " *) echo version 7.8.9 ;; esac";

  @TempDir Path temp;
  private Path files;
  private Path programs;

  @BeforeEach
  void createFolders() throws IOException {
    files = ToyCheckout.fill(temp).resolve("calgary");
    ToyCheckout.fillLines(temp);
    programs = Files.createDirectory(temp.resolve("programs"));
  }

  @Test
  void interleavesTheRoundsAndSumsTheFiles() throws IOException {
    install("gzip", HONEST);
    install("xz", HONEST);
    Run run = race("-p xz,gzip -r 2 -f csv").succeeded();
    assertThat(run.column("size (bytes)")).containsExactly("4002", "4002");
    assertThat(run.column("size (bits/byte)")).containsOnly("8.004");
    assertThat(run.err())
        .containsSubsequence(
            "round 1, gzip -9: log", "round 1, xz -9e: log", "round 2, gzip -9: log", "[10/10]")
        .contains("median of 2 interleaved rounds", "Machine: ", "xz 7.8.9, with \"-9e -T1");
  }

  @Test
  void racesAPackedFolderBesideItsRecordedSizes() throws IOException {
    install("bzip3", HONEST);
    Path svg = temp.resolve("race.svg");
    Run run = raceLines("-p bzip3 -f csv --svg " + svg).succeeded();
    assertThat(run.column("compressor"))
        .containsExactly(
            "deplump best-1.0 (recorded)", "Slow -9 (recorded)", "xz -9e (recorded)", "bzip3");
    // The roots of 0.2 * 0.8, 0.25 * 1, 1 * 1 and 2.002 * 3.001.
    assertThat(run.column("size (x xz)")).containsExactly("0.400", "0.500", "1.000", "2.451");
    assertThat(run.column("restore (x bzip3)")).containsExactly("", "", "", "1.00");
    assertThat(run.column("prose (bytes)")).containsExactly("800", "1000", "1000", "3001");
    assertThat(run.err()).contains("median of 3 interleaved", "not run here. Measured once.");
    assertThat(Files.readString(svg)).contains("Slow -9", "Recorded, not timed", "Restoring, MB/s");
  }

  @Test
  void oneProgramMayRaceAtTwoSettings() throws IOException {
    install("zstd", HONEST);
    Run run = race("-p zstd,zstd3 -r 1 -f csv").succeeded();
    assertThat(run.column("compressor")).containsExactly("zstd -19", "zstd -3");
  }

  @Test
  void aPeerThatRunsReplacesItsRecord() throws IOException {
    install("xz", HONEST);
    Run run = raceLines("-p xz -r 1 -f csv --recorded xz,slow").succeeded();
    assertThat(run.column("compressor")).containsExactly("Slow -9 (recorded)", "xz -9e");
    assertThat(run.column("size (x xz)")).containsExactly("0.204", "1.000");
    assertThat(raceLines("-p xz -r 1 --recorded none").succeeded().out())
        .containsSubsequence("x xz", "Total times", "Sizes by file", "1,001", "3,001")
        .doesNotContain("recorded");
    raceLines("--recorded kanzi").failedWith(2, "kanzi", "best-1.0");
  }

  @Test
  void recordedSizesAreOnlyForTheRecordedBytes() throws IOException {
    install("gzip", HONEST);
    Files.write(temp.resolve("lines/log"), new byte[1000]);
    Files.delete(temp.resolve("lines/log.xz"));
    Run run = raceLines("-p gzip -r 1 -f csv").succeeded();
    assertThat(run.column("compressor")).containsExactly("gzip -9");
    assertThat(run.column("size (x xz)")).containsExactly("");
  }

  @Test
  void relatesTimesToBzip3sAndToTheBytes() {
    Workload workload =
        new Workload("", List.of(new Input("file", temp, 8_000_000)), Optional.empty());
    Usage second = new Usage(1, 1, 5e6);
    Standing bzip3 = new Standing("bzip3", false, new Lap(List.of(2L), second, second));
    Standing other =
        new Standing(
            "other", false, new Lap(List.of(1L), new Usage(4, 9, 7e6), new Usage(2, 9, 6e6)));
    Results results = new Results(workload, List.of(bzip3, other), new Recorded(List.of(), ""));
    assertThat(results.tables().get(0).rows().get(0))
        .extracting(Cell::plain)
        .endsWith("4.00", "2.00", "2.0", "4.0", "7", "6");
  }

  @Test
  void namesAndSkipsWhatIsNotInstalled() throws IOException {
    install("gzip", HONEST);
    Run run = race("-p gzip,ppmd6 -r 1 -q -f csv").succeeded();
    assertThat(run.column("compressor")).containsExactly("gzip -9");
    assertThat(run.column("compress (peak MB)")).containsExactly("");
    assertThat(run.err()).contains("Skipped PPMd order 6: 7z is not", "GNU time is not");
    race("-p zpaq").failedWith(1, "none of the chosen peers is installed");
  }

  @Test
  void aContestantThatFailsDropsOutAndFailsTheRun() throws IOException {
    install("gzip", HONEST);
    install("xz", "echo wrong");
    install("zstd", "echo no room >&2; exit 3");
    Run run = race("-p gzip,xz,zstd -r 1 -q -f csv");
    assertThat(run.status()).isOne();
    assertThat(run.column("compressor")).containsExactly("gzip -9");
    assertThat(run.err())
        .containsPattern("xz -9e failed .* the restored bytes differ")
        .containsPattern("zstd -19 failed .* exit status 3: no room");
  }

  @Test
  void refusesMistakesBeforeItStarts() throws IOException {
    race("-p lzma").failedWith(2, "lzma", "ppmd16");
    race("-r 0").failedWith(2, "--rounds");
    Run.of("race", files, "--svg", temp.resolve("absent/a.svg")).failedWith(1, "cannot be written");
    Run.of("race", Files.createFile(temp.resolve("empty"))).failedWith(1, "no bytes");
  }

  @Test
  void takesTheMedianTimeAndTheLargestMemory() {
    assertThat(Lap.median(laps(3, 1, 8)).compress()).isEqualTo(new Usage(3, 6, 8));
    assertThat(Lap.median(laps(3, 1, 8, 4)).compress()).isEqualTo(new Usage(3.5, 7, 8));
  }

  @Test
  void measuresAChildsPeakMemory() throws IOException {
    Stopwatch stopwatch = Stopwatch.find(new SearchPath(System.getenv("PATH")));
    assumeTrue(stopwatch.gnuTime().isPresent(), "GNU time is not installed");
    install("hog", "exec dd if=/dev/zero of=/dev/null bs=50000000 count=1");
    assertThat(stopwatch.run(programs.resolve("hog"), "go", files).peakBytes()).isBetween(5e7, 7e7);
  }

  /** Slow because the launcher may have to build the command. */
  @Tag("slow")
  @Test
  void theLevelsAndEveryInstalledPeerFinish() throws IOException {
    Path svg = temp.resolve("race.svg");
    Run run = Run.of("race -r 1 -f csv", files, "--svg", svg).succeeded();
    assertThat(run.column("compressor")).contains("deplump fast", "deplump best", "gzip -9");
    assertThat(Files.readString(svg)).contains(run.column("compressor"));
  }

  private static List<Lap> laps(double... seconds) {
    return DoubleStream.of(seconds)
        .mapToObj(time -> new Lap(List.of(1L), new Usage(time, 2 * time, time), Usage.NOTHING))
        .toList();
  }

  private void install(String name, String script) throws IOException {
    Path program = Files.writeString(programs.resolve(name), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
  }

  private Run raceLines(String options) throws IOException {
    Path checkout = ToyCheckout.create(temp);
    // It lists the same files, and would be recognised first.
    Files.delete(checkout.resolve("calgary/manifest.csv"));
    return Run.of(
        "race", temp.resolve("lines"), options, "--path", programs, "--checkout", checkout);
  }

  private Run race(String options) {
    return Run.of("race", files, options, "--path", programs);
  }
}

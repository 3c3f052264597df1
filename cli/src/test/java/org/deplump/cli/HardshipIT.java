package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Full disks, closed pipes, signals and small heaps: each ends cleanly, with nothing lost. */
class HardshipIT extends InShell {
  @Test
  void aFullStandardOutputIsOneErrorForAllFiles() throws Exception {
    compressedFile("a.dpl", TEXT);
    sh("deplump -c a.dpl a.dpl >/dev/full").fails("standard output: No space left");
    sh("deplump l a.dpl >/dev/full").fails("standard output: No space left");
  }

  @Test
  void aWriteThatFailsLeavesTheInputAndTheOldOutput() throws Exception {
    file("a", Samples.random(20_000, 1));
    file("a.dpl", OTHER);
    sh("ulimit -f 4; deplump -f --rm a").fails("a.dpl: File too large");
    assertThat(path("a.dpl")).hasBinaryContent(OTHER);
    assertThat(names()).containsExactly("a", "a.dpl");
  }

  @Test
  void aClosedPipeEndsItBySigpipe() throws Exception {
    assumeInstalled("perl");
    compressedFile("a.dpl", new byte[300_000]);
    // A shell shows 141 for an exit with that status too, and tar can tell the two apart.
    Outcome outcome = sh("perl -e 'system @ARGV; print STDERR $?' deplump -dc a.dpl | head -c 1");
    assertThat(outcome.err).isEqualTo("13");
  }

  @Test
  void closedOutputsMatterOnlyIfTheyAreUsed() throws Exception {
    file("a", TEXT);
    sh("deplump a >&- 2>&-; deplump -dc a.dpl >&-").fails("standard output: Bad file descriptor");
    assertThat(restored("a.dpl")).isEqualTo(TEXT);
  }

  @Test
  void aClosedStandardInputIsAnError() throws Exception {
    sh("deplump c - out <&-").fails("standard input");
    assertThat(names()).isEmpty();
  }

  @Test
  void redirectionCannotMakeTheInputTheOutput() throws Exception {
    file("a", TEXT);
    sh("deplump -c a >>a").fails("same file");
    sh("deplump c -f - a <a").fails("same file");
    assertThat(path("a")).hasBinaryContent(TEXT);
  }

  @Test
  void aLinkToStandardOutputAppendsAsTheShellAsked() throws Exception {
    compressedFile("a.dpl", TEXT);
    file("log", OTHER);
    sh("ln -s /dev/fd/1 out; deplump d -f a.dpl out >>log").succeeds();
    assertThat(path("log")).hasBinaryContent(concat(OTHER, TEXT));
  }

  @Test
  void aNamedPipeIsWrittenToAndLeftAsItIs() throws Exception {
    file("a", TEXT);
    Outcome outcome =
        sh("mkfifo -m 622 p; cat p >got & deplump c -fq --rm a p; wait; stat -c '%a %F' p");
    assertThat(outcome.succeeds().text()).isEqualTo("622 fifo\n");
    assertThat(restored("got")).isEqualTo(TEXT);
    sh("deplump --rm p").fails("not a regular file");
    assertThat(names()).containsExactly("a", "got", "p");
  }

  @Test
  void aDeviceIsWrittenToAndLeftAsItIs() throws Exception {
    assumeTrue(sh("mknod -m 666 null c 1 3; : >null").status == 0, "cannot make a device here");
    file("a", TEXT);
    assertThat(sh("deplump c -fq --rm a null; stat -c '%a %F' null").succeeds().text())
        .isEqualTo("666 character special file\n");
    assertThat(names()).containsExactly("a", "null");
  }

  @ParameterizedTest
  @CsvSource({"INT,130,1", "TERM,143,1", "KILL,137,2"})
  void aSignalLeavesTheOldOutput(String signal, int status, int filesLeft) throws Exception {
    file("a.dpl", OTHER);
    // A test run in the background would hand down an ignored SIGINT.
    Process process = start("exec env --default-signal deplump c -f -1 - a.dpl");
    try (OutputStream in = process.getOutputStream()) {
      in.write(Samples.log(200_000, 1)); // More than a pipe holds, so the command is at work.
      in.flush();
      assertThat(names()).hasSize(2);
      new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
      Outcome outcome = finish(process);
      assertThat(outcome.status).isEqualTo(status);
      assertThat(outcome.err).isEmpty();
    }
    assertThat(path("a.dpl")).hasBinaryContent(OTHER);
    assertThat(names()).hasSize(filesLeft);
  }

  @Test
  @Tag("slow")
  void tooLittleHeapSaysHowMuchIsNeededAndThatMuchIsEnough() throws Exception {
    byte[] data = Samples.prose(1 << 20, 1);
    file("a", data);
    String err = sh("DEPLUMP_JAVA_OPTS=-Xmx16m deplump --rm a").fails("needs", "-Xmx").err;
    assertThat(names()).containsExactly("a");
    String advice = err.replaceAll("(?s).*(DEPLUMP_JAVA_OPTS=-Xmx\\w+).*", "$1");
    sh(advice + " deplump --rm a").succeeds();

    sh("DEPLUMP_JAVA_OPTS=-Xmx16m deplump -d --rm a.dpl").fails("needs", "-Xmx");
    assertThat(names()).containsExactly("a.dpl");
    assertThat(sh(advice + " deplump -dc a.dpl").succeeds().out).isEqualTo(data);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v 3000000", "-v 500000", "-d 300000"})
  void itRunsUnderAUlimit(String limit) throws Exception {
    file("a", TEXT);
    sh("ulimit " + limit + "; deplump --rm a").succeeds();
    assertThat(names()).containsExactly("a.dpl");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v 200000", "-d 20000"})
  void aUlimitThatIsTooLowIsNamed(String limit) throws Exception {
    assertThat(sh("ulimit " + limit + "; deplump").fails("ulimit " + limit, "needs").out).isEmpty();
    assertThat(names()).isEmpty();
  }

  @Test
  void aBanOnExecutableMemoryIsNamedWithTheRemedy() throws Exception {
    // prctl(PR_SET_MDWE, 1), by its number on x86-64 or else on the other 64-bit machines.
    int prctl = System.getProperty("os.arch").equals("amd64") ? 157 : 167;
    String banned = "perl -e 'syscall(" + prctl + ", 65, 1, 0, 0, 0) == 0 or die; exec @ARGV' ";
    assumeTrue(sh(banned + "true").status == 0, "needs Linux 6.3");
    assertThat(sh(banned + "deplump").fails("executable", "MemoryDenyWriteExecute=no").out)
        .isEmpty();
  }

  @Test
  void aSmallMachineGetsAdviceThatItCanFollow() throws Exception {
    String machine = "truncate -s 64M a; JAVA_TOOL_OPTIONS=-XX:MaxRAM=128m ";
    Outcome outcome = sh(machine + "deplump --model best-1.0 a");
    assertThat(outcome.err).contains("give --segment-size").doesNotContain("-Xmx");
    assertThat(outcome.status).isOne();
  }

  @Tag("slow")
  @Test
  void theDefaultLevelWorksOnAMachineOf512Megabytes() throws Exception {
    file("a", Samples.log(20_000_000, 1));
    sh("export DEPLUMP_JAVA_OPTS=-XX:MaxRAM=512m; deplump <a | deplump -d | cmp - a").succeeds();
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void eachLevelFitsItsHeapHoweverManyThreadsAreAsked(Level level) throws Exception {
    DeplumpOptions options = DeplumpOptions.defaults().withModel(level);
    int length = Math.min(2 * options.segmentSize(), 64 << 20) + (1 << 20);
    file("a", concat(Samples.prose(length / 2, 1), Samples.random(length / 2, 1)));
    long heap = (options.memoryNeeded(length) >> 20) + 16;
    sh("export DEPLUMP_JAVA_OPTS=-Xmx%dm; cat a | deplump -T8 --model %s | deplump -d -T8 | cmp - a"
            .formatted(heap, level))
        .succeeds();
  }
}

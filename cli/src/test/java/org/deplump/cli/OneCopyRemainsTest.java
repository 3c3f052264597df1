package org.deplump.cli;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.CompletableFuture;
import org.deplump.Deplump;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that get in each other's way, in a writer's, or in their own. */
class OneCopyRemainsTest extends InFolder {
  @Test
  void oppositeRunsLeaveACopy() throws IOException {
    byte[] data = Samples.log(50_000, 1);
    file("a", data);
    compressedFile("a.dpl", data);
    var restoring = CompletableFuture.supplyAsync(() -> deplump("-dr", "--rm", folder));
    deplump("-r", "--rm", folder);
    restoring.join();
    assertThat(names()).isNotEmpty().isSubsetOf("a", "a.dpl");
    assertThat(deplump("-dcf", path(names().get(0))).succeeds().out).isEqualTo(data);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLogThatIsOpenIsLeftAloneUntilItIsClosed() throws IOException {
    Path log = file("live", TEXT);
    file("old", OTHER);
    String writer = "process " + ProcessHandle.current().pid() + " (java)";
    try (OutputStream open = Files.newOutputStream(log, APPEND)) {
      deplump("-r", "--rm", folder).fails("live: kept", writer);
      deplump("c", "--rm", log).fails("live: kept", writer);
      deplump("-c", "--rm", "-q", log).succeeds();
      assertThat(names()).containsExactly("live", "old.dpl");
      open.write(OTHER);
      deplump(log).succeeds();
      deplump("-r", "--rm", folder).fails("live: kept", writer);
    }
    deplump("-r", "--rm", folder).succeeds();
    assertThat(names()).containsExactly("live.dpl", "old.dpl");
    assertThat(restored("live.dpl")).isEqualTo(concat(TEXT, OTHER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-r", "-dr"})
  void anArchiveOfOtherBytesIsNotDoneThoughTimeAndLengthAgree(String flags) throws IOException {
    Path plain = file("a", TEXT);
    deplump("-r", "--segment-size=1K", folder).succeeds();
    deplump(flags, folder).succeeds();
    FileTime time = Files.getLastModifiedTime(plain);
    byte[] changed = TEXT.clone();
    changed[2500] ^= 1;
    Files.setLastModifiedTime(file("a", changed), time);
    deplump(flags, folder).fails("already exists");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-T1", "-T2"})
  void twoInputsOfOneOutputLoseNothingEvenByForce(String threads) throws IOException {
    for (int round = 0; round < 6; round++) {
      compressedFile("x.dpl", TEXT);
      compressedFile("x.DPL", OTHER);
      // After the first round, there is also an old x to replace.
      deplump("-drf", "--rm", threads, folder).fails("x");
      assertThat(names()).hasSize(2);
      assertThat(path("x")).hasBinaryContent(Files.exists(path("x.dpl")) ? OTHER : TEXT);
    }
  }

  @Test
  void operandsDoNotReplaceEachOthersOutputsButOneMayComeTwice() throws IOException {
    Path first = compressedFile("x.dpl", TEXT);
    deplump("-df", first, first).succeeds();
    deplump("-df", first, compressedFile("x.Dpl", OTHER)).fails("x.Dpl", "this run has written");
    assertThat(path("x")).hasBinaryContent(TEXT);
  }

  @Test
  void anInputIsNotReplacedBeforeItsTurn() throws IOException {
    Path outer = compressedFile("a.dpl.dpl", Deplump.compress(OTHER));
    deplump("-df", "--rm", outer, compressedFile("a.dpl", TEXT)).fails("is another input");
    assertThat(names()).containsExactly("a", "a.dpl.dpl");

    compressedFile("a.dpl", TEXT);
    deplump("-drf", "--rm", "-T2", folder).succeeds();
    assertThat(path("a")).hasBinaryContent(TEXT);
    assertThat(restored("a.dpl")).isEqualTo(OTHER);
  }
}

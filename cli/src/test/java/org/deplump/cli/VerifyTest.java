package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.testing.FaultyModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --verify}, with models whose readers go astray. */
@Isolated("it spoils every model in the JVM")
class VerifyTest extends InFolder {
  private static Outcome faulty(String flags, Object... operands) throws Exception {
    List<Object> arguments = new ArrayList<>(List.of(flags.split(" ")));
    arguments.addAll(List.of(operands));
    return FaultyModels.after(0, () -> piping(TEXT, arguments.toArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--verify",
        "--rm",
        "c --rm",
        "c --verify -T1",
        "--rm -T4",
        "--no-verify --verify"
      })
  void aMismatchKeepsTheInputAndLeavesNoOutput(String flags) throws Exception {
    faulty(flags, file("a", TEXT)).fails("a: verification failed");
    assertThat(names()).containsExactly("a");
  }

  @Test
  void aMismatchLeavesAnOldOutput() throws Exception {
    compressedFile("a.dpl", OTHER);
    faulty("-f --rm", file("a", TEXT)).fails("verification failed");
    assertThat(restored("a.dpl")).isEqualTo(OTHER);
  }

  @Test
  void aTreeIsVerifiedToo() throws Exception {
    file("a", TEXT);
    file("b", OTHER);
    assertThat(faulty("-r --rm -T2", folder).err).contains("a: verification", "b: verification");
    assertThat(names()).containsExactly("a", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--verify", "--verify --flush-every 1h"})
  void aPipesOutputNeverEnds(String flags) throws Exception {
    byte[] written = faulty(flags).fails("standard input: verification failed").out;
    piping(written, "-t").fails("truncated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-k", "-k --rm", "--rm --no-verify", "c --verify --no-verify"})
  void otherwiseNothingIsReadBack(String flags) throws Exception {
    faulty(flags, file("a", TEXT)).succeeds();
  }

  @Test
  void theLeastMemoryLimitStillSuffices() throws IOException {
    String limit = "--memory-limit=" + DeplumpOptions.defaults().memoryNeeded(TEXT.length);
    Path input = file("a", TEXT);
    deplump("--rm", limit, input).succeeds();
    assertThat(path("a.dpl")).hasBinaryContent(Deplump.compress(TEXT));
    assertThat(deplump("-dc", "--verify", path("a.dpl")).succeeds().out).isEqualTo(TEXT);
  }
}

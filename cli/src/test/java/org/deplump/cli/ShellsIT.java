package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.deplump.Deplump;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers work in whichever shell a system has. */
class ShellsIT extends InShell {
  @ParameterizedTest
  @ValueSource(strings = {"mksh", "ksh93", "bash"})
  void theDataReachesStandardOutputAndTheJvmsLogDoesNot(String shell) throws Exception {
    file("a", TEXT);
    Outcome outcome = sh("DEPLUMP_JAVA_OPTS=-Xlog:gc " + deplumpIn(shell) + " <a");
    assertThat(outcome.out).isEqualTo(Deplump.compress(TEXT));
    assertThat(outcome.err).contains("Using Serial");
    assertThat(outcome.status).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mksh", "ksh93"})
  void descriptorsStayAsTheUserLeftThem(String shell) throws Exception {
    compressedFile("a.dpl", TEXT);
    String deplump = deplumpIn(shell);
    assertThat(sh("ulimit -v 1000000; " + deplump + " -dc /dev/fd/9 9<a.dpl").succeeds().out)
        .isEqualTo(TEXT);
    String noneSpare = " 3>&2 4>&2 5>&2 6>&2 7>&2 8>&2 9>&2";
    assertThat(sh(deplump + " -dc a.dpl" + noneSpare).succeeds().out).isEqualTo(TEXT);
    sh(deplump + " -dc a.dpl >&-").fails("standard output: Bad file descriptor");
    sh(deplump + " c - out <&-").fails("standard input");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mksh", "ksh93", "sh"})
  void aPagerThatQuitsEarlyIsNoError(String shell) throws Exception {
    assumeInstalled(shell);
    file("a", new byte[1 << 20]);
    String filter = shell + " \"$(command -v dplless)\" --dplless-filter a";
    assertThat(sh("DPLLESS_WORK=. " + filter + " | head -c 1").succeeds().out).hasSize(1);
    assertThat(names()).containsExactly("a");
  }

  /** cmd.exe pastes %NAME% into a line before parsing it, so a quote there would close ours. */
  @Test
  void theWindowsLauncherPastesNoneOfTheUsersQuotesBetweenItsOwn() throws Exception {
    assertThat(Files.readString(ROOT.resolve("cli/src/dist/bin/deplump.cmd")))
        .contains("EnableDelayedExpansion", "!JAVA_TOOL_OPTIONS!")
        .doesNotContainPattern("\".*%\\w*JAVA_\\w*(OPTS|OPTIONS|HOME)%");
  }

  private String deplumpIn(String shell) throws Exception {
    assumeInstalled(shell);
    return shell + " '" + ROOT.resolve("bin/deplump") + "'";
  }
}

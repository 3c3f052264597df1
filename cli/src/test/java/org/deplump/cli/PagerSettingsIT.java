package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No standing setting of less keeps dplless from restoring. */
class PagerSettingsIT extends InShell {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "export LESS=-L",
        "export LESS='-R --no-lessopen'",
        "export LESS_IS_MORE=1 MORE=-L",
        "export LESSOPEN='|cat %s'",
        "printf '#env\\nLESS = -L\\n' >.lesskey",
        "printf '#env\\nLESSOPEN = |cat %%s\\n' >.lesskey",
        "printf '#env\\nSHELL=/bin/false\\n' >keys; export LESSKEYIN=keys"
      })
  void theFilterRuns(String setting) throws Exception {
    assumeInstalled("less");
    compressedFile("a.dpl", TEXT);
    String script = "export HOME=$PWD; unset XDG_CONFIG_HOME; " + setting + "; dplless a.dpl";
    assertThat(sh(script).succeeds().out).isEqualTo(TEXT);
  }
}

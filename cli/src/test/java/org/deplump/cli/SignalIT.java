package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals beyond the everyday ones. */
@Timeout(300)
class SignalIT extends InShell {
  /** More than a pipe holds, so once it is written the command is at work. */
  private static final byte[] LOG = Samples.log(200_000, 1);

  private static void send(String signal, Process process) throws Exception {
    new ProcessBuilder("bash", "-c", "kill -" + signal + " " + process.pid()).start().waitFor();
  }

  private static OutputStream feed(Process process) throws IOException {
    OutputStream in = process.getOutputStream();
    in.write(LOG);
    in.flush();
    return in;
  }

  @Test
  void usr1PrintsTheProgressAndAnIgnoredSignalStaysSo() throws Exception {
    Process process = start("trap '' ALRM; exec deplump c -1 - a.dpl");
    try (OutputStream in = feed(process)) {
      send("ALRM", process);
      send("USR1", process);
      while (Files.size(captures.resolve("err")) == 0 && process.isAlive()) {
        Thread.sleep(20);
      }
      in.write(TEXT);
    }
    finish(process).says(0, "standard input", "/s  ratio");
    assertThat(restored("a.dpl")).isEqualTo(concat(LOG, TEXT));
  }

  @ParameterizedTest
  @CsvSource({"USR2,140", "SEGV,134"})
  void aFatalSignalLeavesNoFile(String signal, int status) throws Exception {
    Process process = start("ulimit -c 0; exec env --default-signal deplump c -1 - a.dpl");
    OutputStream in = feed(process);
    try (in) {
      assertThat(names()).hasSize(1);
      send(signal, process);
      assertThat(finish(process).status).isEqualTo(status);
    }
    assertThat(names()).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "HUP,129",
    "ILL,134",
    "TRAP,133",
    "ABRT,134",
    "BUS,134",
    "FPE,134",
    "ALRM,142",
    "XCPU,152",
    "VTALRM,154",
    "PROF,155",
    "IO,157",
    "PWR,158",
    "SYS,159",
    "RTMIN,162",
    "RTMAX,192"
  })
  void norDoesAnyOther(String signal, int status) throws Exception {
    aFatalSignalLeavesNoFile(signal, status);
  }
}

package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Child.need;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.range;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Two JVMs with one pattern. */
@Tag("slow")
@EnabledOnOs(OS.LINUX)
class TwoProcessesTest {
  @TempDir Path folder;

  /** Returns an application with a folder of its own, but for the logs. */
  private Child another(Setup setup) throws IOException {
    Path home = Files.createDirectory(folder.resolve("another"));
    Files.copy(setup.write(), home.resolve("config.xml"));
    Files.createSymbolicLink(home.resolve("logs"), Files.createDirectories(setup.logs().folder()));
    return new Child(setup.kind().framework(), home);
  }

  private static Map<String, String> snapshot(Logs logs) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : logs.names()) {
      files.put(name, Files.readAttributes(logs.resolve(name), "fileKey,size").toString());
    }
    return files;
  }

  /** The first is frozen as it syncs its archive, just before it verifies that. */
  @ParameterizedTest
  @CsvSource({"SIZE_AND_TIME,CONT", "LOG4J,CONT", "FIXED_WINDOW,KILL", "LOG4J,KILL"})
  void aSecondLeavesTheWorkOfTheFirstAloneWhileThatLives(Kind kind, String signal)
      throws Exception {
    need("strace", "-V");
    Setup setup = new Setup(kind, folder);
    Logs logs = setup.logs();
    Child second = another(setup);
    Path trace = folder.resolve("trace");
    String freeze = "inject=fsync:signal=STOP:when=1";
    Child first = Child.of(setup).under("strace", "-f", "-o" + trace, "-efsync", "-e", freeze);

    try (Child.Running frozen = first.start("files=2", "awaitArchives", "stop")) {
      eventually(() -> assertThat(trace).content().contains("stopped by SIGSTOP"));
      Map<String, String> before = snapshot(logs);
      assertThat(before.keySet()).anyMatch(name -> name.endsWith(".tmp"));
      try (Child.Running overlapping = second.start("awaitThread", "awaitArchives", "stop")) {
        eventually(() -> assertThat(overlapping.output()).contains("waiting"));
        assertThat(snapshot(logs)).isEqualTo(before);

        String pid = Long.toString(frozen.process().children().findFirst().orElseThrow().pid());
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + pid).start().waitFor())
            .isZero();
        assertThat(overlapping.await()).isEqualTo(new Child.Result(0, "waiting\n"));
      }
      assertThat(frozen.await().output()).doesNotContain("ERROR", "WARN");
    }

    assertThat(logs.uncompressed()).containsExactly("app.log");
    // The first may have been killed before it wrote the line that set the rollover off.
    boolean cutShort = signal.equals("KILL") && logs.numbersIn("app.log").isEmpty();
    assertThat(logs.numbers()).isEqualTo(range(0, cutShort ? 1 : 2));
  }

  @ParameterizedTest
  @EnumSource(names = {"SIZE_AND_TIME", "FIXED_WINDOW", "LOG4J"})
  void bothMayRollIntoOnePattern(Kind kind) throws Exception {
    Setup setup = new Setup(kind, folder);
    Child second = another(setup.active("second.log"));
    Child first = Child.of(setup.active("first.log"));
    Path gate = folder.resolve("gate");
    String meet = "awaitFile=" + gate;

    try (Child.Running one = first.start("say=ready", meet, "files=11", "stop");
        Child.Running two = second.start("say=ready", meet, "from=11", "files=11", "stop")) {
      eventually(() -> assertThat(List.of(one.output(), two.output())).containsOnly("ready\n"));
      Files.writeString(gate, "open");
      for (Child.Result result : List.of(one.await(), two.await())) {
        assertThat(result.status()).isZero();
        assertThat(result.output()).doesNotContain("ERROR");
      }
    }

    Logs logs = setup.logs();
    try (Session last = setup.open()) {
      eventually(() -> assertThat(logs.uncompressed()).containsOnly("first.log", "second.log"));
      assertThat(last.complaints()).isEmpty();
    }
    assertThat(logs.numbers()).containsExactlyInAnyOrderElementsOf(range(0, 22));
  }
}

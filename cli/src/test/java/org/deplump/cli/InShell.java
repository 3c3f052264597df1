package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A test that runs the packaged command as a user does: from a shell, through bin/deplump. */
abstract class InShell extends InFolder {
  static final Path ROOT = Corpora.projectRoot().toAbsolutePath().normalize();

  @TempDir Path captures;

  /** Gets a first run's build and class data archive out of the way. */
  @BeforeAll
  static void launchOnce() throws IOException, InterruptedException {
    assumeTrue(OS.LINUX.isCurrentOs(), "the scripts use GNU tools");
    Process process = shell("deplump --version 2>&1").start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
  }

  /** Runs a script in the folder. It stops at the first command that fails. */
  Outcome sh(String script) throws IOException, InterruptedException {
    Process process = start(script);
    process.getOutputStream().close();
    return finish(process);
  }

  /** Skips the test if a command cannot be run, except in CI, which installs what is needed. */
  void assumeInstalled(String... commands) throws IOException, InterruptedException {
    for (String command : commands) {
      assumeTrue(
          "true".equals(System.getenv("CI"))
              || sh("PATH=$PATH:/usr/sbin; command -v " + command).status == 0,
          "needs " + command);
    }
  }

  Process start(String script) throws IOException {
    return shell(script)
        .directory(folder.toFile())
        .redirectOutput(captures.resolve("out").toFile())
        .redirectError(captures.resolve("err").toFile())
        .start();
  }

  private static ProcessBuilder shell(String script) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script);
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*_OPT.*|LANG|LC_.*"));
    environment.put("PATH", ROOT.resolve("bin") + ":" + environment.get("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("TERM", "xterm");
    return builder;
  }

  Outcome finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(20, TimeUnit.MINUTES)).as("ends").isTrue();
      return new Outcome(
          process.exitValue(),
          Files.readAllBytes(captures.resolve("out")),
          Files.readAllBytes(captures.resolve("err")));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }
}

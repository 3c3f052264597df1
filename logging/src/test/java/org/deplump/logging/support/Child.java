package org.deplump.logging.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Runs {@link App} in a JVM that has only one of the frameworks. */
public final class Child {
  public record Result(int status, String output) {}

  private final String framework;
  private final Path folder;
  private final List<String> wrapper = new ArrayList<>();
  private final List<String> flags =
      new ArrayList<>(
          List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Dpatience=" + Logs.PATIENCE));

  public Child(String framework, Path folder) {
    this.framework = framework;
    this.folder = folder;
  }

  public static Child of(Setup setup) throws IOException {
    setup.write();
    return new Child(setup.kind().framework(), setup.folder());
  }

  /** Puts a command before {@code java}. */
  public Child under(String... command) {
    wrapper.addAll(List.of(command));
    return this;
  }

  public Child flags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  /** Returns what the application prints, and fails unless it ends well. */
  public String run(String... steps) throws Exception {
    Result result = attempt(steps);
    assertThat(result.status()).as(result.output()).isZero();
    assertThat(result.output()).doesNotContain("Exception in thread");
    return result.output();
  }

  public Result attempt(String... steps) throws Exception {
    List<String> command = new ArrayList<>(wrapper);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", classPath(), App.class.getName(), framework));
    command.addAll(List.of(steps));
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
      return new Result(process.exitValue(), Files.readString(output));
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private String classPath() {
    String other = framework.equals("log4j") ? "(logback|slf4j)-.*" : "log4j-.*";
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path") + File.pathSeparator + folder)
        .filter(entry -> !new File(entry).getName().matches(other))
        .collect(joining(File.pathSeparator));
  }
}

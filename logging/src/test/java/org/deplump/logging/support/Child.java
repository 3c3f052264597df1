package org.deplump.logging.support;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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

  public record Running(Process process, Path outputFile) implements AutoCloseable {
    public String output() throws IOException {
      return Files.readString(outputFile);
    }

    public Result await() throws Exception {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("ended").isTrue();
      return new Result(process.exitValue(), output());
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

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

  /** Skips the test where a command fails or is missing, except in CI. */
  public static void need(String... command) throws InterruptedException {
    boolean works;
    try {
      works = new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException e) {
      works = false;
    }
    assumeTrue(works || Boolean.parseBoolean(System.getenv("CI")), "needs " + command[0]);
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
    try (Running running = start(steps)) {
      return running.await();
    }
  }

  public Running start(String... steps) throws IOException {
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
    return new Running(process, output);
  }

  private String classPath() {
    String other = framework.equals("log4j") ? "(logback|slf4j)-.*" : "log4j-.*";
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path") + File.pathSeparator + folder)
        .filter(entry -> !new File(entry).getName().matches(other))
        .collect(joining(File.pathSeparator));
  }
}

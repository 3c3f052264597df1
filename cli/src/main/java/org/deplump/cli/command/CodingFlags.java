package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.advice.HeapAdvice;
import picocli.CommandLine.Option;

/** The flags that compressing, restoring and verifying all pass to the codec. */
final class CodingFlags {
  @Option(
      names = {"-T", "--threads"},
      paramLabel = "N",
      converter = Converters.ToThreads.class,
      order = 40,
      description = "Use at most N threads. The default, 0, is as many as cores and memory allow.")
  int threads;

  @Option(
      names = "--memory-limit",
      paramLabel = "SIZE",
      converter = Converters.ToMemoryLimit.class,
      order = 41,
      description = "Refuse work that needs more memory than SIZE. The default is Java's heap.")
  private long memoryLimit = Long.MAX_VALUE;

  static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  DeplumpOptions options() {
    return DeplumpOptions.defaults()
        .withThreads(threads == 0 ? cores() : threads)
        .withMemoryLimit(Math.min(memoryLimit, HeapAdvice.forModels()));
  }
}

package org.deplump.cli.command;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.deplump.cli.file.Selection;
import org.deplump.cli.text.Glob;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that leave files out, such as a log that is still being written. */
final class SelectionFlags {
  @Option(
      names = "--older-than",
      paramLabel = "DURATION",
      converter = Converters.ToAge.class,
      order = 20,
      description = "Skip files that changed within DURATION, such as 2d.")
  private @Nullable Duration age;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      converter = Converters.ToGlob.class,
      order = 21,
      description = "Skip files and folders that match GLOB. It may be given again.")
  private List<Glob> excluded = new ArrayList<>();

  Selection selection() {
    return new Selection(excluded, age);
  }
}

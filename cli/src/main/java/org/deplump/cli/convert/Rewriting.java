package org.deplump.cli.convert;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.Progress;

/**
 * Compresses the original of a file of deplump's afresh, as one member.
 *
 * @param memoryToRead bounds what restoring the file takes
 * @param addsIndex whether the file lacks an index that it gets
 */
public record Rewriting(Compression compression, long memoryToRead, boolean addsIndex)
    implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    long share = Math.min(memoryToRead, options().memoryLimit() / 2);
    DeplumpOptions reading = options().withThreads(1).withMemoryLimit(Math.max(share, 1));
    try (Original restored =
        new Original(input, Original.Depth.ONE_LAYER, reading, /* recovers= */ false)) {
      Consumer<Progress> ofSource =
          step ->
              progress.accept(
                  new Progress(
                      step.original(), step.compressed(), input.fractionOf(input.count())));
      compression.compress(
          Input.of(input.name(), restored), /* piped= */ false, share, output, ofSource);
    }
    return List.of();
  }

  @Override
  public DeplumpOptions options() {
    return compression.options();
  }

  @Override
  public boolean compresses() {
    return true;
  }
}

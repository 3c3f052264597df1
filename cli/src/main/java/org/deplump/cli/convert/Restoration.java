package org.deplump.cli.convert;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Progress;

/** Restores every member of an input. */
public record Restoration(DeplumpOptions options) implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    try (DeplumpInputStream members =
        new DeplumpInputStream(new BufferedInputStream(input), options)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length; (length = members.read(buffer)) >= 0; ) {
        output.write(buffer, 0, length);
        long compressed = members.compressedCount();
        progress.accept(new Progress(output.count(), compressed, input.fractionOf(compressed)));
      }
    }
    progress.accept(new Progress(output.count(), input.count(), 1));
    return List.of();
  }

  @Override
  public Conversion onOneCore() {
    return new Restoration(options.withThreads(1));
  }
}

package org.deplump.cli.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.original.Original;
import org.deplump.cli.original.Original.Depth;
import org.deplump.cli.shell.Progress;

/**
 * Restores inputs that may not be deplump's.
 *
 * @param ours restores one layer of deplump's, and refuses what nothing else takes
 * @param passesPlain whether an input that is not compressed is copied
 */
public record AnyFormatRestoration(Conversion ours, boolean passesPlain, Depth depth)
    implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    Format format = Detection.of(input);
    if (format == null ? !passesPlain : (format == Format.DEPLUMP && depth == Depth.ONE_LAYER)) {
      return ours.convert(input, output, progress);
    }
    try (Original original = new Original(input, depth, options(), recovers())) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length; (length = original.read(buffer)) >= 0; ) {
        output.write(buffer, 0, length);
        long read = input.count();
        progress.accept(new Progress(output.count(), read, input.fractionOf(read)));
      }
      return original.losses();
    }
  }

  @Override
  public DeplumpOptions options() {
    return ours.options();
  }

  @Override
  public Conversion onOneCore() {
    return new AnyFormatRestoration(ours.onOneCore(), passesPlain, depth);
  }

  @Override
  public boolean recovers() {
    return ours.recovers();
  }

  @Override
  public boolean wants(Path file) throws IOException {
    if (passesPlain) {
      return true;
    }
    try (Input input = Input.open(file.toString(), file)) {
      return Detection.of(input) != null;
    }
  }
}

package org.deplump.cli.job;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;

/** Restores a range. It reads nothing beyond, so damage there does not matter. */
public record Excerpt(DeplumpOptions options, Range range) implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    try (SeekableByteChannel original = Deplump.newChannel(input.openSeekable(), options)) {
      if (range.length() == 0 && range.start() > original.size()) {
        throw pastTheEnd(input, original);
      }
      original.position(range.start());
      ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
      for (long left; (left = range.length() - output.count()) > 0; ) {
        buffer.clear().limit((int) Math.min(left, BUFFER_BYTES));
        if (original.read(buffer) < 0) {
          throw pastTheEnd(input, original);
        }
        output.write(buffer.array(), 0, buffer.position());
        long done = output.count();
        progress.accept(new Progress(done, 0, (double) done / (double) range.length()));
      }
    }
    return List.of();
  }

  private Failure pastTheEnd(Input input, SeekableByteChannel original) throws IOException {
    return new Failure(
        input.name(),
        "the range "
            + range
            + " goes past the end: the original has "
            + original.size()
            + " bytes");
  }
}

package org.deplump.cli.convert;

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
public record RangeRestoration(DeplumpOptions options, Range range) implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    try (SeekableByteChannel original = Deplump.newChannel(input.openSeekable(), options)) {
      copyRange(input, original, output, progress);
    }
    return List.of();
  }

  void copyRange(
      Input input, SeekableByteChannel original, Output output, Consumer<Progress> progress)
      throws IOException {
    // As for tail, the last bytes of a shorter file are all of it.
    long start = range.fromEnd() ? Math.max(original.size() - range.start(), 0) : range.start();
    copy(original.position(start), output, progress);
    boolean fellShort = output.count() < range.length();
    if (fellShort || (output.count() == 0 && start > original.size())) {
      throw pastTheEnd(input, original.size());
    }
  }

  private void copy(SeekableByteChannel original, Output output, Consumer<Progress> progress)
      throws IOException {
    boolean open = range.length() == Range.TO_THE_END;
    long length = open ? Long.MAX_VALUE : range.length();
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    for (long left; (left = length - output.count()) > 0; ) {
      buffer.clear().limit((int) Math.min(left, BUFFER_BYTES));
      try {
        if (original.read(buffer) < 0) {
          return;
        }
      } finally {
        output.write(buffer.array(), 0, buffer.position()); // What came before a fault is sound.
      }
      long done = output.count();
      progress.accept(new Progress(done, 0, open ? Double.NaN : (double) done / (double) length));
    }
  }

  Failure pastTheEnd(Input input, long size) {
    return new Failure(
        input.name(),
        "the range " + range + " goes past the end: the original has " + size + " bytes");
  }
}

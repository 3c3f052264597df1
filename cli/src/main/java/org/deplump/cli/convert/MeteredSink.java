package org.deplump.cli.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Progress;

/**
 * Passes a member to the output until it is closed, and measures progress on the way. The bytes
 * read would be no measure, since threads read whole segments ahead; but the codec writes each
 * chunk in one call, and only a segment's last is short.
 */
final class MeteredSink extends OutputStream {
  private static final int CHUNK_BYTES = 1 << 18;

  private final Input input;
  private final Output output;
  private final int segmentSize;
  private final Consumer<Progress> progress;
  private long original;
  private boolean closed;

  MeteredSink(Input input, Output output, int segmentSize, Consumer<Progress> progress) {
    this.input = input;
    this.output = output;
    this.segmentSize = segmentSize;
    this.progress = progress;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (closed) {
      throw new IOException("the member was abandoned");
    }
    output.write(bytes, offset, length);
    long chunk = Math.min(CHUNK_BYTES, segmentSize - original % segmentSize);
    original = Math.min(original + chunk, input.count());
    progress.accept(new Progress(original, output.count(), input.fractionOf(original)));
  }

  @Override
  public void close() {
    closed = true;
  }
}

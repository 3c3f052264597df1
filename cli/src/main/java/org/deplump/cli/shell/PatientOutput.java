package org.deplump.cli.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Writes to a descriptor, and waits for it even if our parent has set it not to block. It goes
 * through the channel, since the stream would throw without saying how much it had written.
 */
final class PatientOutput extends FileOutputStream {
  /** A channel copies all that it is offered to native memory, on every try. */
  static final int PIECE_BYTES = 1 << 16;

  PatientOutput(FileDescriptor descriptor) {
    super(descriptor);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value});
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    write(bytes, 0, bytes.length);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    // A channel closes under an interrupted thread, and other threads still need this one.
    boolean interrupted = Thread.interrupted();
    try {
      long tries = 0;
      for (int done = 0; done < length; ) {
        int piece = Math.min(length - done, PIECE_BYTES);
        int count = getChannel().write(ByteBuffer.wrap(bytes, offset + done, piece));
        done += count;
        if (count == 0) {
          Backoff.pause(tries++);
        } else {
          tries = 0;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

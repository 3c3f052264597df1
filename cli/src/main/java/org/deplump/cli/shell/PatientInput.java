package org.deplump.cli.shell;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads a descriptor, and waits for it even if our parent has set it not to block. */
final class PatientInput extends FilterInputStream {
  /** It returns 0 where a stream throws. */
  private final FileChannel channel;

  PatientInput(FileDescriptor descriptor) {
    super(new FileInputStream(descriptor));
    channel = ((FileInputStream) in).getChannel();
  }

  @Override
  public int read() throws IOException {
    byte[] next = {0};
    return read(next, 0, 1) == 1 ? Byte.toUnsignedInt(next[0]) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, Math.min(length, PatientOutput.PIECE_BYTES));
    for (long tries = 0; ; tries++) {
      int count = channel.read(buffer);
      if (count != 0 || length == 0) {
        return count;
      }
      Backoff.pause(tries);
    }
  }
}

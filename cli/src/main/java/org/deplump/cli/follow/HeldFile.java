package org.deplump.cli.follow;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** An open file that may grow or be truncated. One thread reads it, and another may measure it. */
final class HeldFile implements Closeable {
  private static final int WITNESS_BYTES = 32;

  private final FileChannel channel;
  private long position;

  /** The bytes before the position. A file that was truncated and has grown again has others. */
  private byte[] witness = new byte[0];

  /** The greatest length seen before a truncation, if there was one. */
  private long longest;

  private boolean shrank;

  HeldFile(FileChannel channel) {
    this.channel = channel;
  }

  synchronized void skipTo(long offset) throws IOException {
    position = Math.min(offset, channel.size());
    ByteBuffer before = ByteBuffer.allocate((int) Math.min(position, WITNESS_BYTES));
    channel.read(before, position - before.capacity());
    witness = before.array();
  }

  /** Notes the length, and returns it. */
  synchronized long measure() throws IOException {
    long size = channel.size();
    shrank |= size < position || (position == 0 && size < longest);
    if (!shrank) {
      longest = Math.max(longest, size);
    }
    return size;
  }

  synchronized boolean hasUnread() throws IOException {
    return measure() > position || shrank;
  }

  /** Returns how many unread bytes a truncation is known to have taken. */
  synchronized long rewindIfTruncated() throws IOException {
    ByteBuffer now = ByteBuffer.allocate(witness.length);
    channel.read(now, position - witness.length);
    shrank |= !now.flip().equals(ByteBuffer.wrap(witness));
    measure();
    if (!shrank) {
      return 0;
    }
    long lost = Math.max(longest - position, 0);
    position = 0;
    witness = new byte[0];
    longest = channel.size();
    shrank = false;
    return lost;
  }

  /** Returns a count, which is not positive if nothing is new. */
  synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    int count = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
    if (count > 0) {
      position += count;
      int end = offset + count;
      witness = Arrays.copyOfRange(bytes, end - Math.min(count, WITNESS_BYTES), end);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

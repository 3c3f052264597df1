package org.deplump.cli.extras;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** A place in a file, from which to read little-endian fields. */
final class Cursor {
  private final SeekableByteChannel file;

  /** The bytes from the place on, up to the file's own position. */
  private final ByteBuffer ahead = ByteBuffer.allocate(1 << 14).limit(0);

  Cursor(SeekableByteChannel file) {
    this.file = file;
  }

  long position() throws IOException {
    return file.position() - ahead.remaining();
  }

  boolean atEnd() throws IOException {
    if (!ahead.hasRemaining()) {
      file.read(ahead.clear());
      ahead.flip();
    }
    return !ahead.hasRemaining();
  }

  /** Returns at least one of the next bytes. What is taken from the buffer counts as read. */
  ByteBuffer next() throws IOException {
    if (atEnd()) {
      throw new EOFException("it changed while it was being read");
    }
    return ahead;
  }

  long number(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value |= (next().get() & 0xFFL) << (Byte.SIZE * i);
    }
    return value;
  }

  void skip(long bytes) throws IOException {
    if (bytes <= ahead.remaining()) {
      ahead.position(ahead.position() + (int) bytes);
    } else {
      file.position(position() + bytes);
      ahead.limit(0);
    }
  }
}

package org.deplump;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.deplump.access.RandomReader;
import org.deplump.format.Refusal;
import org.jspecify.annotations.Nullable;

/** The channel of {@link Deplump#newChannel}. Calls take turns, as a channel's contract asks. */
final class RestoringChannel implements SeekableByteChannel {
  private final SeekableByteChannel file;

  /** Null once the channel is closed, which frees the model. */
  private volatile @Nullable RandomReader reader;

  private long position;

  RestoringChannel(SeekableByteChannel file, DeplumpOptions options) {
    this.file = file;
    this.reader = new RandomReader(file, options.models(), options.memoryLimit());
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    RandomReader source = requireOpen();
    if (target.isReadOnly()) {
      throw new IllegalArgumentException("the buffer is read-only");
    }
    long start = position;
    try {
      // Some callers, such as Commons Compress's TarFile, take a short read for the end.
      while (target.hasRemaining()) {
        int count = source.read(position, target);
        if (count < 0) {
          return position == start ? -1 : (int) (position - start);
        }
        position += count;
      }
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
    return (int) (position - start);
  }

  @Override
  public synchronized long size() throws IOException {
    try {
      return requireOpen().size();
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
  }

  @Override
  public synchronized long position() throws IOException {
    requireOpen();
    return position;
  }

  @Override
  public synchronized SeekableByteChannel position(long newPosition) throws IOException {
    requireOpen();
    if (newPosition < 0) {
      throw new IllegalArgumentException("negative position " + newPosition);
    }
    position = newPosition;
    return this;
  }

  @Override
  public int write(ByteBuffer source) throws IOException {
    requireOpen();
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long size) throws IOException {
    requireOpen();
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return reader != null && file.isOpen();
  }

  @Override
  public void close() throws IOException {
    reader = null;
    file.close();
  }

  private RandomReader requireOpen() throws ClosedChannelException {
    RandomReader open = reader;
    if (open == null || !file.isOpen()) {
      throw new ClosedChannelException();
    }
    return open;
  }
}

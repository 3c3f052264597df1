package org.deplump.cli.file;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that is ever written under one name, as a stream with no end. It starts again at the top of a
 * file that is truncated, and moves on to a new file that takes the name.
 */
public final class GrowingFile extends BlockStream {
  private static final long POLL_MILLIS = 100;

  /** A rotated file's writer may have last words, so it is left only after so many quiet polls. */
  private static final int QUIET_POLLS = 5;

  private static final int WITNESS_BYTES = 32;

  private final Path path;
  private FileChannel file;
  private @Nullable Object fileKey;
  private long position;

  /** The bytes before the position. A file that was truncated and has grown again has others. */
  private byte[] witness = new byte[0];

  public GrowingFile(Path path) throws IOException {
    this.path = path;
    this.fileKey = attributes().fileKey();
    this.file = FileChannel.open(path);
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    for (long polls = 0; ; polls++) {
      if (wasTruncated()) {
        rewind();
      }
      int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
      if (count > 0) {
        position += count;
        int end = offset + count;
        witness = Arrays.copyOfRange(bytes, end - Math.min(count, WITNESS_BYTES), end);
        return count;
      }
      if (polls < QUIET_POLLS || !moveToSuccessor()) {
        pause();
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean wasTruncated() throws IOException {
    ByteBuffer now = ByteBuffer.allocate(witness.length);
    file.read(now, position - witness.length);
    return !now.flip().equals(ByteBuffer.wrap(witness));
  }

  /** An empty file does not count: logrotate makes one while the writer still has the old. */
  private boolean moveToSuccessor() throws IOException {
    try {
      BasicFileAttributes named = attributes();
      // The old file's last bytes may have come since the latest read.
      if (Objects.equals(named.fileKey(), fileKey) || named.size() == 0 || file.size() > position) {
        return false;
      }
      FileChannel successor = FileChannel.open(path);
      file.close();
      file = successor;
      fileKey = named.fileKey();
      rewind();
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private void rewind() {
    position = 0;
    witness = new byte[0];
  }

  private BasicFileAttributes attributes() throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class);
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }
}

package org.deplump.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that wait to be read back, first in, first out. Those beyond an allowance of heap wait in a
 * private temporary file, which on POSIX has no name.
 */
final class Backlog extends InputStream {
  /** Gathers tiny chunks, so that neither objects nor system calls multiply. */
  private static final int BLOCK_BYTES = 1 << 15;

  // The bytes in order: `oldest`, `blocks`, the file from `fileStart` to `fileEnd`, and `newest`.
  private ByteBuffer oldest = ByteBuffer.allocate(0);
  private final ArrayDeque<byte[]> blocks = new ArrayDeque<>();
  private long fileStart;
  private long fileEnd;
  private final ByteArrayOutputStream newest = new ByteArrayOutputStream();

  private long freeHeap;

  /** Not a channel, which an interrupt of the caller would close. */
  private @Nullable RandomAccessFile file;

  private @Nullable File leftToDelete;

  Backlog(long heapAllowance) {
    this.freeHeap = heapAllowance;
  }

  void add(byte[] bytes) throws IOException {
    newest.writeBytes(bytes);
    if (newest.size() < BLOCK_BYTES) {
      return;
    }
    byte[] block = takeNewest();
    boolean overflows = fileStart < fileEnd || block.length > freeHeap;
    if (overflows && file == null) {
      file = newFile();
    }
    if (overflows && file != null) {
      file.seek(fileEnd);
      file.write(block);
      fileEnd += block.length;
    } else {
      blocks.addLast(block);
      freeHeap -= block.length;
    }
  }

  @Override
  public int read() throws IOException {
    return fill() ? oldest.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, oldest.remaining());
    oldest.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
      if (leftToDelete != null) {
        Files.deleteIfExists(leftToDelete.toPath());
      }
    } catch (IOException e) {
      // Nothing in the file is wanted any more.
    }
  }

  private boolean fill() throws IOException {
    if (!oldest.hasRemaining()) {
      oldest = ByteBuffer.wrap(takeOldest());
    }
    return oldest.hasRemaining();
  }

  private byte[] takeOldest() throws IOException {
    if (!blocks.isEmpty()) {
      freeHeap += blocks.getFirst().length;
      return blocks.removeFirst();
    }
    if (file == null || fileStart == fileEnd) {
      return takeNewest();
    }
    byte[] block = new byte[(int) Math.min(BLOCK_BYTES, fileEnd - fileStart)];
    file.seek(fileStart);
    file.readFully(block);
    fileStart += block.length;
    if (fileStart == fileEnd) {
      fileStart = 0;
      fileEnd = 0;
    }
    return block;
  }

  private byte[] takeNewest() {
    byte[] block = newest.toByteArray();
    newest.reset();
    return block;
  }

  /** Returns null where no file can be made. The heap may well hold the bytes after all. */
  private @Nullable RandomAccessFile newFile() {
    try {
      Path folder = Path.of(System.getProperty("java.io.tmpdir"));
      File path = Files.createTempFile(folder, "deplump-", ".tmp").toFile();
      try {
        return new RandomAccessFile(path, "rw");
      } finally {
        leftToDelete = path.delete() ? null : path;
      }
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }
}

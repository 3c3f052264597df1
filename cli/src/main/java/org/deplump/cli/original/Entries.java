package org.deplump.cli.original;

import java.io.IOException;
import java.io.InputStream;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.format.Archive;
import org.deplump.cli.original.Original.Depth;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The originals of an archive's files, one after another. A file that cannot be read does not hide
 * the rest: the first such fault is thrown at the end.
 */
final class Entries extends BlockStream {
  private final Archive archive;
  private final String operand;
  private final Layers inner;

  /** Null between files. */
  private @Nullable InputStream file;

  private String name = "";
  private boolean isWithinLine;
  private boolean owesNewline;
  private @Nullable Failure fault;

  Entries(Archive archive, String operand, Layers inner) {
    this.archive = archive;
    this.operand = operand;
    this.inner = inner;
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    while (true) {
      Archive.Entry next = file == null ? archive.next() : null;
      try {
        if (next != null) {
          name = next.name();
          file = inner.openWithin(next.content(), operand, name);
          owesNewline = isWithinLine && inner.depth() != Depth.ONE_LAYER;
        }
        if (file == null) {
          break;
        }
        int count = readFrom(file, bytes, offset, length);
        if (count >= 0) {
          return count;
        }
      } catch (Failure e) {
        fault = fault == null ? new Failure(operand, name + ": " + e.reason()) : fault;
      }
      closeFile();
    }
    if (fault != null) {
      throw fault;
    }
    return -1;
  }

  private int readFrom(InputStream from, byte[] bytes, int offset, int length) throws IOException {
    int count = 1;
    if (owesNewline) {
      bytes[offset] = '\n';
      owesNewline = false;
    } else {
      count = from.read(bytes, offset, length);
    }
    if (count > 0) {
      isWithinLine = bytes[offset + count - 1] != '\n';
    }
    return count;
  }

  private void closeFile() throws IOException {
    InputStream done = file;
    file = null;
    if (done != null) {
      done.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (archive) {
      closeFile();
    }
  }
}

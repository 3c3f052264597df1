package org.deplump.cli.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a regular file, to hold against the file later. Its length and time are no
 * proof: a writer can put the time back, and one that has mapped the file may not move it at all.
 */
final class ReadRecord {
  /** A file this short is read again sooner than its status is looked up. */
  private static final int BUFFER_BYTES = 1 << 16;

  private static final int MOST_REREADS = 3;

  // Two, since a file that ends in one kind of CRC has the same CRC of that kind whatever it holds.
  private final CRC32 crc = new CRC32();
  private final CRC32C otherCrc = new CRC32C();
  private long length;

  private final StoredFile file;
  private final @Nullable Object statusTimeAtStart;

  ReadRecord(StoredFile file) throws IOException {
    this.file = file;
    this.statusTimeAtStart = statusTime();
  }

  StoredFile file() {
    return file;
  }

  void add(byte[] bytes, int offset, int count) {
    crc.update(bytes, offset, count);
    otherCrc.update(bytes, offset, count);
    length += count;
  }

  /** Tells whether the file's bytes differ, and spares a long one that shows no sign of it. */
  boolean showsChange() throws IOException {
    return length == file.attributes().size()
        && (length <= BUFFER_BYTES || !Objects.equals(statusTimeAtStart, statusTime()))
        && !matchesContent();
  }

  /** Reads the file again, and tells whether it is still there and holds just what was read. */
  boolean isConfirmed() throws IOException {
    // The status also moves for harmless causes, as when another name of the file is removed.
    for (int reread = 0; reread < MOST_REREADS && file.isAt(file.path()); reread++) {
      Object before = statusTime();
      if (!matchesContent()) {
        return false;
      }
      if (Objects.equals(before, statusTime())) {
        return true;
      }
    }
    return false;
  }

  private boolean matchesContent() throws IOException {
    ReadRecord again = new ReadRecord(file);
    try (FileChannel channel = FileChannel.open(file.path())) {
      // By position, since on some systems /dev/fd/0 shares its own with standard input.
      ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
      while (again.length <= length && channel.read(buffer.clear(), again.length) >= 0) {
        again.add(buffer.array(), 0, buffer.position());
      }
    }
    return again.length == length
        && again.crc.getValue() == crc.getValue()
        && again.otherCrc.getValue() == otherCrc.getValue();
  }

  /** Returns the time of the last change of any kind, which no program can put back. */
  private @Nullable Object statusTime() throws IOException {
    return file.attributes().size() > BUFFER_BYTES
            && file.path().getFileSystem().supportedFileAttributeViews().contains("unix")
        ? Files.getAttribute(file.path(), "unix:ctime")
        : null;
  }
}

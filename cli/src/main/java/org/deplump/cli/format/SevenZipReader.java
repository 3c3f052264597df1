package org.deplump.cli.format;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.deplump.cli.file.BlockStream;
import org.jspecify.annotations.Nullable;

/** Reads a 7z archive. */
final class SevenZipReader implements Archive.Reader {
  private final SevenZFile archive;

  SevenZipReader(SeekableByteChannel file, Faults faults) throws IOException {
    this.archive =
        SevenZFile.builder()
            .setSeekableByteChannel(file)
            .setMaxMemoryLimitKiB(faults.memoryLimitKib())
            .get();
  }

  @Override
  public Archive.@Nullable Entry next() throws IOException {
    for (SevenZArchiveEntry entry; (entry = archive.getNextEntry()) != null; ) {
      if (entry.hasStream()) {
        return new Archive.Entry(Objects.toString(entry.getName(), ""), new Content(entry));
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  /** Files share a decoder, so closing does nothing. Its early end must not pass for a file's. */
  private final class Content extends BlockStream {
    private long left;

    Content(SevenZArchiveEntry entry) {
      this.left = entry.getSize();
    }

    @Override
    protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
      int count = archive.read(bytes, offset, length);
      if (count < 0 && left > 0) {
        throw new IOException("truncated");
      }
      left -= Math.max(count, 0);
      return count;
    }
  }
}

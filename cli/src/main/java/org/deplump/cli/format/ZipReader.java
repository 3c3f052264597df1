package org.deplump.cli.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.deplump.cli.file.Input;
import org.jspecify.annotations.Nullable;

/**
 * Reads a zip archive. Commons Compress checks neither a file's CRC nor their number; this does.
 */
final class ZipReader implements Archive.Reader {
  // The record that ends an archive, and may have a comment after it.
  private static final String END_MARK = "PK\005\006";
  private static final int END_BYTES = 22;
  private static final int COUNT_OFFSET = 10;
  private static final int MOST_IN_TWO_BYTES = 0xFFFF;

  private final Faults faults;
  private final ZipFile zip;
  private final Iterator<ZipArchiveEntry> entries;

  ZipReader(SeekableByteChannel file, Faults faults) throws IOException {
    int stated = statedCount(file);
    this.faults = faults;
    this.zip = ZipFile.builder().setSeekableByteChannel(file).get();
    List<ZipArchiveEntry> listed = Collections.list(zip.getEntriesInPhysicalOrder());
    if (stated != MOST_IN_TWO_BYTES && stated != (listed.size() & MOST_IN_TWO_BYTES)) {
      throw new IOException("its index lists " + listed.size() + " files of " + stated);
    }
    this.entries = listed.iterator();
  }

  private static int statedCount(SeekableByteChannel file) throws IOException {
    file.position(Math.max(file.size() - END_BYTES - MOST_IN_TWO_BYTES, 0));
    String tail = new String(Channels.newInputStream(file).readAllBytes(), ISO_8859_1);
    int end = tail.lastIndexOf(END_MARK, tail.length() - END_BYTES);
    if (end < 0) {
      throw new IOException("truncated");
    }
    return tail.charAt(end + COUNT_OFFSET) | (tail.charAt(end + COUNT_OFFSET + 1) << Byte.SIZE);
  }

  @Override
  public Archive.@Nullable Entry next() throws IOException {
    while (entries.hasNext()) {
      ZipArchiveEntry entry = entries.next();
      if (!entry.isDirectory() && !entry.isUnixSymlink()) {
        return new Archive.Entry(entry.getName(), new Checked(decoder(entry), entry.getCrc()));
      }
    }
    return null;
  }

  /** The methods that can ask for much memory go to the decoders that keep to the limit. */
  private InputStream decoder(ZipArchiveEntry entry) throws IOException {
    ZipMethod method = ZipMethod.getMethodByCode(entry.getMethod());
    boolean isZstd = method == ZipMethod.ZSTD || method == ZipMethod.ZSTD_DEPRECATED;
    if ((!isZstd && method != ZipMethod.XZ) || !zip.canReadEntryData(entry)) {
      return zip.getInputStream(entry);
    }
    Input raw = Input.of(faults.name(), zip.getRawInputStream(entry));
    return new ForeignStream(isZstd ? Format.ZSTD : Format.XZ, raw, faults.memoryLimit());
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static final class Checked extends CheckedInputStream {
    private final long expected;

    Checked(InputStream content, long expected) {
      super(content, new CRC32());
      this.expected = expected;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      if (count < 0 && getChecksum().getValue() != expected) {
        throw new IOException("it fails its checksum");
      }
      return count;
    }
  }
}

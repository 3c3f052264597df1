package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FilterInputStream;
import java.io.IOException;

/**
 * A gzip member without its header's extra field. RFC 1952 lets a reader skip that, while Commons
 * Compress refuses one that is not a list of subfields. It sets no mark within the header.
 */
final class GzipWithoutExtra extends FilterInputStream {
  private static final int FIXED_HEADER = 10;
  private static final int FLAGS = 3;
  private static final int HAS_EXTRA = 4;

  private final ByteArrayInputStream header;

  GzipWithoutExtra(BufferedInputStream source) throws IOException {
    super(source);
    byte[] fixed = source.readNBytes(FIXED_HEADER);
    if (fixed.length == FIXED_HEADER && isGzip(fixed) && (fixed[FLAGS] & HAS_EXTRA) != 0) {
      fixed[FLAGS] ^= HAS_EXTRA;
      source.skipNBytes(Character.reverseBytes(new DataInputStream(source).readChar()));
    }
    this.header = new ByteArrayInputStream(fixed);
  }

  private static boolean isGzip(byte[] fixed) {
    return fixed[0] == 0x1F && fixed[1] == (byte) 0x8B;
  }

  @Override
  public int read() throws IOException {
    return (header.available() > 0 ? header : in).read();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return (header.available() > 0 ? header : in).read(bytes, offset, length);
  }
}

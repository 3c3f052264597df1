package org.deplump.format;

import java.util.zip.CRC32C;

/**
 * What a chunk's fields say of it.
 *
 * @param start how many original bytes of its member come before it
 * @param length how many original bytes it holds; 0 only in a last chunk
 * @param stored whether its payload is the original bytes and not their code
 * @param last whether it ends its member
 * @param checksum the CRC-32C of its original bytes
 */
public record Chunk(long start, int length, boolean stored, boolean last, int checksum) {
  /** The most original bytes in a chunk. */
  public static final int MAX_LENGTH = 1 << 18;

  // A chunk's tag is its payload's length, then these two bits.
  static final int STORED_BIT = 1;
  static final int LAST_BIT = 2;
  static final int TAG_BITS = 2;

  /** The size of the checks that keep a small file small: the header's and the end's. */
  static final int SHORT_CHECK_BYTES = 2;

  /** Returns how many original bytes of its member there are up to its end. */
  public long end() {
    return start + length;
  }

  /** Tells whether its segment's model has nothing more to code after it. */
  public boolean endsSegment(int segmentSize) {
    return last || end() % segmentSize == 0;
  }

  /** Returns the CRC-32C of some bytes. */
  public static int checksum(byte[] bytes, int offset, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, offset, length);
    return (int) checksum.getValue();
  }
}

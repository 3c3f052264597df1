package org.deplump.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32C;

/**
 * Reads fields and keeps their checksum. It never asks its source for a byte more than it needs, so
 * it neither waits for data that may not come nor takes what follows a member.
 */
final class FieldReader {
  private static final int MAX_VARINT_BYTES = 9;
  private static final int DISCARD_BYTES = 1 << 16;

  private final InputStream in;
  private final CRC32C checksum = new CRC32C();
  private long position;

  FieldReader(InputStream in, long position) {
    this.in = in;
    this.position = position;
  }

  /** Returns the file offset of the next byte. */
  long position() {
    return position;
  }

  void startChecksum() {
    checksum.reset();
  }

  /** Starts a checksum as if the four bytes of {@code seed} had been read. */
  void startChecksum(int seed) {
    checksum.reset();
    for (int shift = 24; shift >= 0; shift -= 8) {
      checksum.update(seed >>> shift);
    }
  }

  int checksum() {
    return (int) checksum.getValue();
  }

  /** Returns the next byte, or -1 at the end of the input. */
  int byteOrEnd() throws IOException {
    int value = in.read();
    if (value >= 0) {
      position++;
      checksum.update(value);
    }
    return value;
  }

  int oneByte() throws IOException {
    int value = byteOrEnd();
    if (value < 0) {
      throw Refusal.truncated(position);
    }
    return value;
  }

  /** Reads a big-endian number of up to four bytes. */
  int number(int bytes) throws IOException {
    int value = 0;
    for (byte digit : bytes(bytes)) {
      value = (value << 8) | (digit & 0xFF);
    }
    return value;
  }

  /** Reads a varint whose first byte the caller has taken. */
  long varint(int first) throws IOException {
    long start = position - 1;
    long value = first & 0x7F;
    for (int count = 1, digit = first; digit >= 0x80; count++) {
      digit = oneByte();
      if (digit == 0 || count == MAX_VARINT_BYTES) {
        throw Refusal.damaged(start, "a number is too long");
      }
      value |= (long) (digit & 0x7F) << (7 * count);
    }
    return value;
  }

  /** Tells whether a mark comes next, given its first byte. Stops at the first that differs. */
  boolean matches(byte[] mark, int first) throws IOException {
    for (int i = 0; i < mark.length; i++) {
      if ((byte) (i == 0 ? first : oneByte()) != mark[i]) {
        return false;
      }
    }
    return true;
  }

  byte[] bytes(int length) throws IOException {
    byte[] bytes = new byte[length];
    // Not readNBytes: a ByteArrayInputStream gives up there after one short read.
    for (int filled = 0; filled < length; ) {
      int count = in.read(bytes, filled, length - filled);
      if (count < 0) {
        throw Refusal.truncated(position);
      }
      filled += count;
      position += count;
    }
    checksum.update(bytes, 0, length);
    return bytes;
  }

  /** Passes over bytes. Only our own input is asked to skip: a pipe may fail, a file overshoot. */
  void skip(int length) throws IOException {
    if (!(in instanceof ChannelInput channel)) {
      discard(length);
      return;
    }
    long skipped = channel.skip(length);
    position += skipped;
    if (skipped < length) {
      throw Refusal.truncated(position);
    }
  }

  /** Reads bytes for their checksum alone, in little memory whatever their count. */
  void discard(int length) throws IOException {
    for (int left = length; left > 0; left -= DISCARD_BYTES) {
      bytes(Math.min(left, DISCARD_BYTES));
    }
  }

  /** Reads on, and tells whether there is nothing but zeros up to the end of the input. */
  boolean onlyZerosRemain() throws IOException {
    byte[] block = new byte[4096];
    for (int count; (count = in.read(block)) >= 0; position += count) {
      for (int i = 0; i < count; i++) {
        if (block[i] != 0) {
          return false;
        }
      }
    }
    return true;
  }
}

package org.deplump.cli.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.deplump.cli.file.Input;

/**
 * Questions about an input's first bytes, which stay unread. A pipe may be slow, so each asks for
 * no more bytes than its answer takes.
 */
record Start(Input input) {
  private static final char ANY_BYTE = '?';

  /** So many compressed bytes lack a control character less than once in a billion. */
  private static final int TEXT_SAMPLE = 256;

  /** Fewer characters, with no line's end, may be what is left of a header. */
  private static final int LEAST_TEXT = 8;

  private static final int MAGIC_BYTES = 4;
  private static final int SKIPPABLE_HEADER = 8;
  private static final int LONGEST_SKIP = 1 << 16;
  private static final int LZMA_HEADER = 13;
  private static final int TAR_MAGIC_OFFSET = 257;

  /** Tells whether a signature comes first, and what follows it is not just text. */
  boolean isSignedWith(String signature) throws IOException {
    return has(signature, 0) && !isTextFrom(signature.length());
  }

  /** zstd and lz4 share these frames, whose first byte is from 0x50 to 0x5F. */
  boolean isSkippableFrame() throws IOException {
    return hasSkippableMagic(0) && !isTextFrom(MAGIC_BYTES);
  }

  /** Tells whether a signature comes after any skippable frames, unless those are very long. */
  boolean hasAfterSkippableFrames(String signature) throws IOException {
    long at = 0;
    while (at < LONGEST_SKIP && hasSkippableMagic((int) at)) {
      at += SKIPPABLE_HEADER;
      byte[] bytes = input.peek((int) at);
      if (bytes.length < at) {
        return false;
      }
      at += Integer.toUnsignedLong(numbers(bytes).getInt((int) at - Integer.BYTES));
    }
    return at < LONGEST_SKIP && has(signature, (int) at);
  }

  /** lzma has no magic. This takes the usual settings, with sizes that a writer would choose. */
  boolean isLzmaHeader() throws IOException {
    if (!has("]\0", 0) || byteAt(LZMA_HEADER) != 0) { // Its range coder starts with a zero.
      return false;
    }
    ByteBuffer header = numbers(input.peek(LZMA_HEADER));
    int window = header.getInt(1);
    long length = header.getLong(1 + Integer.BYTES);
    int leadingBits = window >>> Integer.numberOfTrailingZeros(window);
    return (leadingBits == 1 || leadingBits == 3) && (length == -1 || length >>> 40 == 0);
  }

  /** A tar's header has no newline, so a pipe's first line is enough to rule one out. */
  boolean isTar() throws IOException {
    // A file's bytes can all be had at once.
    for (int at = 0; input.length().isEmpty() && at < TAR_MAGIC_OFFSET; at++) {
      int next = byteAt(at);
      if (next < 0 || next == '\n') {
        return false;
      }
    }
    return has("ustar", TAR_MAGIC_OFFSET);
  }

  /** Tells whether the input is empty, or starts as text does. */
  boolean isText() throws IOException {
    return isPrintableFrom(0);
  }

  private boolean isTextFrom(int from) throws IOException {
    if (!isPrintableFrom(from)) {
      return false;
    }
    byte[] bytes = input.peek(from + LEAST_TEXT);
    return bytes.length == from + LEAST_TEXT
        || (bytes.length > from && bytes[bytes.length - 1] == '\n');
  }

  /** A long sample may be in any encoding. A short one proves less, and so must be UTF-8. */
  private boolean isPrintableFrom(int from) throws IOException {
    for (int at = from; at < from + TEXT_SAMPLE; at++) {
      int next = byteAt(at);
      if (next < 0) {
        return new String(input.peek(at), from, at - from, UTF_8).indexOf('\uFFFD') < 0;
      }
      if (next < ' ' && "\t\n\f\r\033".indexOf(next) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSkippableMagic(int at) throws IOException {
    return byteAt(at) >> 4 == 5 && has("?*M\030", at);
  }

  private boolean has(String signature, int from) throws IOException {
    for (int i = 0; i < signature.length(); i++) {
      int next = byteAt(from + i);
      if (next < 0 || (signature.charAt(i) != ANY_BYTE && next != signature.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns -1 past the end. */
  private int byteAt(int offset) throws IOException {
    byte[] bytes = input.peek(offset + 1);
    return bytes.length > offset ? bytes[offset] & 0xFF : -1;
  }

  private static ByteBuffer numbers(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
  }
}

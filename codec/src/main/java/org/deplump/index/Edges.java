package org.deplump.index;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * The parts of lines that a segment may share with its neighbours: its head, up to and with its
 * first line feed, and its tail, after its last. They are kept deflated, and a long line is
 * likelier than a short one to be among them.
 */
public final class Edges {
  private final int headLength;
  private final int tailLength;
  final byte[] deflated;

  Edges(int headLength, int tailLength, byte[] deflated) {
    this.headLength = headLength;
    this.tailLength = tailLength;
    this.deflated = deflated;
  }

  static Edges of(byte[] head, byte[] tail) {
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, /* nowrap= */ true);
    try {
      deflater.setInput(ByteBuffer.allocate(head.length + tail.length).put(head).put(tail).array());
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 10];
      while (!deflater.finished()) {
        out.write(block, 0, deflater.deflate(block));
      }
      return new Edges(head.length, tail.length, out.toByteArray());
    } finally {
      deflater.end();
    }
  }

  public int headLength() {
    return headLength;
  }

  public int tailLength() {
    return tailLength;
  }

  public byte[] head() {
    return Arrays.copyOf(both(), headLength);
  }

  public byte[] tail() {
    return Arrays.copyOfRange(both(), headLength, headLength + tailLength);
  }

  /** Throws an {@link IllegalArgumentException} unless they inflate to just their lengths. */
  byte[] both() {
    Inflater inflater = new Inflater(/* nowrap= */ true);
    try {
      inflater.setInput(deflated);
      byte[] both = new byte[headLength + tailLength + 1];
      if (inflater.inflate(both) != both.length - 1 || !inflater.finished()) {
        throw new IllegalArgumentException("the edges have another length");
      }
      return Arrays.copyOf(both, both.length - 1);
    } catch (DataFormatException e) {
      throw new IllegalArgumentException(e);
    } finally {
      inflater.end();
    }
  }
}

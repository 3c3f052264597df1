package org.deplump.hadoop;

import java.io.IOException;
import java.io.InputStream;
import java.util.BitSet;
import java.util.Objects;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.deplump.format.Refusal;

/**
 * Reads from a split's first segment to the end of the file. Hadoop's line readers drop the first
 * line unless the adjusted start is 0, and start a line while the position is at most the end. So
 * that each line is read once, the position passes the end with the first byte of a segment that
 * the next split owns, and no sooner.
 */
final class SplitInput extends SplitCompressionInputStream {
  private final Restoration restoration;
  private final long firstPosition;
  private final BitSet withinDelimiter;

  SplitInput(InputStream in, long start, long end, MemoryBudget budget, BitSet withinDelimiter)
      throws IOException {
    super(in, start, end);
    this.withinDelimiter = withinDelimiter;
    SplitChunks chunks = new SplitChunks(new FileCursor(in), end);
    long first;
    try {
      first = chunks.open(start);
    } catch (Refusal | SplitChunks.FalseHeader fault) {
      throw ReadFailure.of(in, fault);
    }
    if (first > 0) {
      setStart(first);
    }
    this.firstPosition = first == 0 ? 0 : (first < 0 ? end : first) + 1;
    this.restoration = new Restoration(in, first < 0 ? () -> null : chunks, budget);
  }

  @Override
  public long getPos() {
    long segment = restoration.segmentOffset();
    return segment < 0 ? firstPosition : segment + 1;
  }

  @Override
  public int read() throws IOException {
    return restoration.read();
  }

  /**
   * Keeps half the room to finish a delimiter, unless the split ends there. After any other read
   * that ends within one, the line reader of Hadoop 3.3.4 takes a row of the next split too.
   */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int count = restoration.read(bytes, offset, length - length / 2);
    while (count > 0
        && count < length
        && withinDelimiter.get(bytes[offset + count - 1] & 0xFF)
        && staysInSplit()) {
      bytes[offset + count++] = (byte) restoration.read();
    }
    return count;
  }

  private boolean staysInSplit() {
    long next = restoration.nextSegmentOffset();
    return next >= 0 && (next < getAdjustedEnd()) == (getPos() <= getAdjustedEnd());
  }

  @Override
  public int available() {
    return restoration.available();
  }

  @Override
  public void resetState() throws IOException {
    throw new IOException("the stream of a split cannot be reset");
  }

  @Override
  public void close() throws IOException {
    restoration.close();
    super.close();
  }
}

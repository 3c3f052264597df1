package org.deplump.cli.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.cli.file.BlockStream;

/**
 * Ends wherever a member of deplump's starts, until {@link #next}. So a reader of a member that a
 * crash left open does not take the next one's bytes for its own, and wait for more of them.
 *
 * <p>It holds no byte back to see what follows. A header comes with its first chunk, in one write.
 */
public final class MemberCutter extends BlockStream {
  private static final byte MAGIC_FIRST_BYTE = (byte) 0xE4;

  // Every member has the first of these lengths, and no header has the second.
  private static final int LEAST_MEMBER = 16;
  private static final int LOOK_AHEAD = 64;

  private final InputStream source;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;

  /** Whether the present member has had a byte, so that a header is another's. */
  private boolean begun;

  public MemberCutter(InputStream source) {
    this.source = source;
  }

  /** Skips to the next member, and tells whether there is one. */
  public boolean next() throws IOException {
    transferTo(OutputStream.nullOutputStream());
    begun = false;
    return fill();
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    if (!fill() || (begun && startsMember())) {
      return -1;
    }
    begun = true;
    int count = 0;
    do {
      bytes[offset + count++] = buffer[position++];
    } while (count < length && position < end && buffer[position] != MAGIC_FIRST_BYTE);
    return count;
  }

  /** Reads on if nothing is left, or if the buffer's own end may have cut a header in two. */
  private boolean fill() throws IOException {
    int left = end - position;
    if (left == 0
        || (end == buffer.length && left < LOOK_AHEAD && buffer[position] == MAGIC_FIRST_BYTE)) {
      System.arraycopy(buffer, position, buffer, 0, left);
      position = 0;
      end = left + Math.max(source.read(buffer, left, buffer.length - left), 0);
    }
    return position < end;
  }

  private boolean startsMember() throws IOException {
    if (buffer[position] != MAGIC_FIRST_BYTE || end - position < LEAST_MEMBER) {
      return false;
    }
    try {
      Deplump.list(
          new ByteArrayInputStream(buffer, position, Math.min(end - position, LOOK_AHEAD)));
      return true;
    } catch (DeplumpException e) {
      return e.offset() > 0; // A fault of the header itself is at its start.
    }
  }
}

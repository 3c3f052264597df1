package org.deplump.hadoop;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.deplump.format.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Writes a member, and after each reset another. Once it has failed it never writes a member's end,
 * so that no reader takes its output for complete.
 */
final class MemberOutput extends CompressionOutputStream {
  private final Parameters parameters;
  private final MemoryBudget budget;
  private final boolean verifies;
  private final byte[] oneByte = new byte[1];

  /** Null from the end of a member to the next reset. */
  private @Nullable BatchEncoder member;

  private @Nullable Throwable failure;
  private boolean closed;

  MemberOutput(OutputStream out, Parameters parameters, MemoryBudget budget, boolean verifies) {
    super(out);
    this.parameters = parameters;
    this.budget = budget;
    this.verifies = verifies;
    resetState();
  }

  @Override
  public void write(int value) throws IOException {
    oneByte[0] = (byte) value;
    write(oneByte, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    requireSound();
    if (member == null) {
      throw new IOException(closed ? "the stream is closed" : "the stream is finished");
    }
    try {
      member.write(bytes, offset, length);
    } catch (Throwable t) {
      failure = t;
      member = null;
      throw t;
    }
  }

  @Override
  public void flush() throws IOException {
    requireSound();
    if (!closed) {
      out.flush();
    }
  }

  @Override
  public void finish() throws IOException {
    requireSound();
    try {
      if (member != null) {
        member.finish();
      }
    } catch (Throwable t) {
      failure = t;
      throw t;
    } finally {
      member = null;
    }
  }

  /** Lets another member follow a finished one. Drops nothing of one that is under way. */
  @Override
  public void resetState() {
    if (member == null && !closed) {
      member = new BatchEncoder(out, parameters, budget, verifies);
    }
  }

  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      try (out) {
        finish();
      }
    }
  }

  private void requireSound() throws IOException {
    if (failure != null) {
      throw new IOException("the stream has failed: " + failure.getMessage(), failure);
    }
  }
}

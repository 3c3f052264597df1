package org.deplump;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.pipeline.Compressor;
import org.deplump.pipeline.Mismatch;
import org.deplump.segment.Models;
import org.jspecify.annotations.Nullable;

/**
 * Compresses what is written to it into one member of a {@code .dpl} file.
 *
 * <p>The bytes depend on the input, the model, the segment size, the dictionary, the index and the
 * calls to {@link #flush}, and within a release on nothing else, unless it is Java's zlib for an
 * index. Memory grows with the input up to one segment's worth for each thread; see {@link
 * DeplumpOptions#memoryNeeded}. The stream buffers for itself, and uses the sink only on the
 * caller's thread.
 *
 * <p>A stream that has failed stays failed, and never writes the end of the member, so that no
 * reader takes its output for complete. With several threads, an interrupt of a call that waits is
 * such a failure, an {@link java.io.InterruptedIOException}. With {@linkplain
 * DeplumpOptions#withVerification verification}, any call that writes may fail with a {@link
 * VerificationException}. The stream is not safe for use by several threads at once.
 */
public final class DeplumpOutputStream extends OutputStream {
  private final OutputStream out;
  private final byte[] oneByte = new byte[1];

  /** Null once the stream has finished or failed, which frees the model. */
  private @Nullable Compressor compressor;

  private @Nullable Throwable failure;
  private boolean closed;

  /**
   * Starts a member with the default options. Writes nothing yet.
   *
   * @param out the sink for the compressed bytes
   */
  public DeplumpOutputStream(OutputStream out) {
    this(out, DeplumpOptions.defaults());
  }

  /**
   * Starts a member. Writes nothing yet.
   *
   * @param out the sink for the compressed bytes
   * @param options the model, the segment size, the threads, their memory, and verification
   */
  public DeplumpOutputStream(OutputStream out, DeplumpOptions options) {
    this.out = Objects.requireNonNull(out, "out");
    Models models =
        options.models().within(options.limitedWriter() ? options.memoryLimit() : Long.MAX_VALUE);
    Parameters parameters = options.parameters();
    this.compressor =
        options.verification()
            ? Compressor.verifying(
                out, models, parameters, options.threads(), options.memoryLimit())
            : new Compressor(out, models, parameters, options.threads(), options.memoryLimit());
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
    if (compressor == null) {
      throw new IOException(closed ? "the stream is closed" : "the stream is finished");
    }
    try {
      compressor.write(bytes, offset, length);
    } catch (Throwable t) {
      fail(t);
      throw t;
    }
  }

  /**
   * Makes everything written so far readable at the other end, and flushes the sink. The model
   * keeps what it has learned; the cost is about seven bytes, or none if nothing is pending. Does
   * nothing on a stream that closed without a failure.
   *
   * @throws IOException if the sink fails, or the stream has failed before
   */
  @Override
  public void flush() throws IOException {
    requireSound();
    if (closed) {
      return;
    }
    try {
      if (compressor != null) {
        compressor.flush();
      }
      out.flush();
    } catch (Throwable t) {
      fail(t);
      throw t;
    }
  }

  /**
   * Ends the member, and frees the model and the threads. The sink is neither flushed nor closed.
   * Later calls do nothing.
   *
   * @throws IOException if the sink fails, or the stream has failed before
   */
  public void finish() throws IOException {
    requireSound();
    if (compressor == null) {
      return;
    }
    try {
      compressor.finish();
    } catch (Throwable t) {
      fail(t);
      throw t;
    }
    release();
  }

  /**
   * Finishes the member and flushes the sink, then closes the sink whatever has happened. Later
   * calls do nothing.
   *
   * @throws IOException if the sink fails, or the stream has failed before
   */
  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    try {
      finish();
      out.flush();
    } catch (Throwable first) {
      try {
        out.close();
      } catch (IOException | RuntimeException second) {
        // A broken sink may throw one object again and again, and nothing can suppress itself.
        if (!second.equals(first)) {
          first.addSuppressed(second);
        }
      }
      throw first;
    }
    out.close();
  }

  /** Throws a new exception each time, since try-with-resources cannot take the same one twice. */
  private void requireSound() throws IOException {
    if (failure != null) {
      throw new IOException("the stream has failed: " + failure.getMessage(), failure);
    }
  }

  /** The caller throws the cause, unless it is of an internal type. */
  private void fail(Throwable cause) throws IOException {
    failure = cause;
    release();
    if (cause instanceof Mismatch mismatch) {
      failAs(new VerificationException(mismatch));
    } else if (cause instanceof Refusal refusal) {
      failAs(DeplumpException.of(refusal));
    }
  }

  private void failAs(IOException typed) throws IOException {
    failure = typed;
    throw typed;
  }

  private void release() {
    Compressor ending = compressor;
    compressor = null;
    if (ending != null) {
      ending.stop();
    }
  }
}

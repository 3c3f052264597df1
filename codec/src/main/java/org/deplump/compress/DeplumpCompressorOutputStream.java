package org.deplump.compress;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;

/** A {@link DeplumpOutputStream} for Commons Compress 1.21 or later. */
@SuppressWarnings("exports") // Whoever uses this class requires Commons Compress too.
public final class DeplumpCompressorOutputStream extends CompressorOutputStream<OutputStream> {
  /** True from 1.27 on. Before that the superclass has nothing but what every stream has. */
  private static final boolean IS_FILTER =
      FilterOutputStream.class.isAssignableFrom(CompressorOutputStream.class);

  private final DeplumpOutputStream stream;
  private boolean closed;

  /**
   * Starts a member with the default options.
   *
   * @param out the sink for the compressed bytes
   */
  public DeplumpCompressorOutputStream(OutputStream out) {
    this(out, DeplumpOptions.defaults());
  }

  /**
   * Starts a member.
   *
   * @param out the sink for the compressed bytes
   * @param options as for {@link DeplumpOutputStream}
   */
  public DeplumpCompressorOutputStream(OutputStream out, DeplumpOptions options) {
    this.stream = new DeplumpOutputStream(out, options);
    if (IS_FILTER) {
      // Not the sink, so that no inherited method can put plain bytes into the output.
      this.out = stream;
    }
  }

  @Override
  public void write(int value) throws IOException {
    stream.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    stream.write(bytes, offset, length);
  }

  /**
   * Ends the member and leaves the sink open. Later calls do nothing.
   *
   * @throws IOException if the sink fails, or the stream has failed before
   */
  @Override
  public void finish() throws IOException {
    stream.finish();
  }

  @Override
  public void flush() throws IOException {
    // The inherited close flushes, which would cost a chunk.
    if (!closed) {
      stream.flush();
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    try (stream) {
      super.close();
    }
  }
}

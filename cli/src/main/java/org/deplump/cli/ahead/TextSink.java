package org.deplump.cli.ahead;

import java.io.IOException;
import java.io.OutputStream;
import org.deplump.search.Part;

/** Takes an original in order, less the lines that its index has ruled out. */
public abstract class TextSink extends OutputStream {
  @Override
  public final void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public abstract void write(byte[] bytes, int offset, int length) throws IOException;

  /** Hears that a part's inner lines come next, and are left out. Its edges are written. */
  public void skip(Part part) throws IOException {
    throw new UnsupportedOperationException("it asked for no skipping");
  }
}

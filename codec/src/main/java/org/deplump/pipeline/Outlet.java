package org.deplump.pipeline;

import java.io.IOException;
import java.io.OutputStream;
import org.deplump.format.ChunkWriter;
import org.deplump.format.Parameters;
import org.deplump.segment.SegmentEncoder.Coded;

/** The way from coded chunks to the sink. Only the caller's thread uses it. */
interface Outlet {
  /** Is shown the original bytes, in order, before they are cut into chunks. */
  default void expect(byte[] bytes, int offset, int length) {}

  /** Takes the next chunk, and passes it to the sink in one call, now or later. */
  void write(Coded coded) throws IOException;

  /** Passes every chunk so far to the sink. */
  default void flush() throws IOException {}

  /** Ends whatever work is going on. */
  default void stop() {}

  /** Returns an outlet that checks nothing. */
  static Outlet direct(OutputStream out, Parameters parameters) {
    ChunkWriter writer = new ChunkWriter(out, parameters);
    return new Outlet() { // A first lambda would slow the command's start.
      @Override
      public void write(Coded coded) throws IOException {
        coded.writeTo(writer);
      }
    };
  }
}

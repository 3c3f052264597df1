package org.deplump.segment;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Restores a file chunk by chunk. It is of no use after it has thrown or returned null. */
public interface Restorer {
  /** Returns the next chunk, or null at the end. Waits for no input beyond that chunk. */
  @Nullable Restored next() throws IOException;

  /** Takes back the last chunk's bytes, which it may then overwrite. */
  default void recycle(byte[] data) {}

  /** Ends whatever work is going on. Leaves the source open. */
  default void stop() {}
}

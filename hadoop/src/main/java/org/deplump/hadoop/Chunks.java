package org.deplump.hadoop;

import java.io.IOException;
import org.deplump.format.ChunkReader;
import org.deplump.format.PlacedChunk;
import org.deplump.segment.Limits;
import org.deplump.segment.Models;
import org.jspecify.annotations.Nullable;

/** A file's chunks in order, still coded. */
interface Chunks {
  /** Returns the next chunk, or null at the end. */
  @Nullable Fetched next() throws IOException;

  /** Reads the next chunk, or returns null at the end. */
  static @Nullable Fetched fetch(ChunkReader reader) throws IOException {
    PlacedChunk placed = reader.next();
    if (placed == null) {
      return null;
    }
    // Refuses a segment that needs a dictionary. Memory is the budget's concern.
    new Limits(Models.UNPRIMED, Long.MAX_VALUE, Long.MAX_VALUE).admit(placed);
    return new Fetched(placed, reader.payload());
  }

  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  record Fetched(PlacedChunk placed, byte[] payload) {}
}

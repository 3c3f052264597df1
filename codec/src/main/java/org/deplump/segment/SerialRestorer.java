package org.deplump.segment;

import java.io.IOException;
import org.deplump.format.ChunkReader;
import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;
import org.jspecify.annotations.Nullable;

/** Restores on the caller's thread, and reads and decodes nothing ahead. */
public final class SerialRestorer implements Restorer {
  private final ChunkReader reader;
  private final Limits limits;
  private final boolean wantsFrames;
  private final SegmentDecoder decoder;

  public SerialRestorer(ChunkReader reader, Limits limits, boolean wantsFrames) {
    this.wantsFrames = wantsFrames;
    this.reader = reader;
    this.limits = limits;
    this.decoder = new SegmentDecoder(limits.models());
  }

  @Override
  public @Nullable Restored next() throws IOException {
    PlacedChunk placed = reader.next();
    if (placed == null) {
      return null;
    }
    limits.admit(placed);
    byte[] data = limits.decode(decoder, placed, reader.payload(), reader);
    Frames frames = reader.frames(wantsFrames);
    return new Restored(placed, data, reader.position(), frames);
  }

  @Override
  public void recycle(byte[] data) {
    decoder.recycle(data);
  }
}

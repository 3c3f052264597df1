package org.deplump.segment;

import org.deplump.arith.Coder;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.format.Chunk;
import org.deplump.format.Escapes;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.model.format.core.Predictor;
import org.jspecify.annotations.Nullable;

/** Decodes chunks in order, from the first of a segment on. Holds one model at most. */
public final class SegmentDecoder {
  private final Models models;
  private @Nullable Predictor predictor;

  public SegmentDecoder(Models models) {
    this.models = models;
  }

  /** Returns a chunk's original bytes, checked. May overwrite {@code payload}. */
  public byte[] decode(PlacedChunk placed, byte[] payload) throws Refusal {
    if (placed.startsSegment()) {
      predictor = null;
    }
    Chunk chunk = placed.chunk();
    byte[] data = Escapes.remove(payload, placed.fileOffset());
    if (!chunk.stored() && chunk.length() > 0) {
      Decoder decoder = new Decoder(data, 0, data.length);
      data = new byte[chunk.length()];
      run(placed, decoder, data);
    }
    if (data.length != chunk.length() || Chunk.checksum(data, 0, data.length) != chunk.checksum()) {
      throw Refusal.damaged(placed.fileOffset(), "a chunk fails its checksum");
    }
    if (placed.endsSegment()) {
      predictor = null;
    } else if (chunk.stored()) {
      run(placed, SilentCoder.INSTANCE, data);
    }
    return data;
  }

  private void run(PlacedChunk placed, Coder coder, byte[] data) {
    if (predictor == null) {
      predictor = models.newPredictor(placed.segment().parameters());
    }
    predictor.code(coder, data, 0, data.length);
  }
}

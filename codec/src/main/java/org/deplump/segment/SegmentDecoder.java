package org.deplump.segment;

import java.util.Arrays;
import org.deplump.arith.Decoder;
import org.deplump.arith.SilentCoder;
import org.deplump.format.Chunk;
import org.deplump.format.Escapes;
import org.deplump.format.Parameters;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.PagePool;
import org.jspecify.annotations.Nullable;

/** Decodes chunks in order, from the first of a segment on. Holds one model at most. */
public final class SegmentDecoder {
  private final Models models;
  private final PagePool pages = new PagePool();
  private @Nullable CountedModel model;
  private byte @Nullable [] spare;

  public SegmentDecoder(Models models) {
    this.models = models;
  }

  /** Returns a chunk's original bytes, checked. May overwrite {@code payload}. */
  public byte[] decode(PlacedChunk placed, byte[] payload) throws Refusal {
    Parameters parameters = placed.segment().parameters();
    if (model == null || placed.startsSegment()) {
      pages.takeAllBack();
      MemoryAccount memory = new MemoryAccount(models.memoryLimit(), pages);
      model = new CountedModel(() -> models.newReader(parameters), memory);
    }
    CountedModel counted = model;
    try {
      return decode(placed, payload, counted);
    } catch (MemoryAccount.Overdrawn | OutOfMemoryError e) {
      // The heap can run out below the limit, when others have taken it or it lies in pieces.
      counted.drop();
      long length = placed.endsSegment() ? placed.segmentBytes() : parameters.segmentSize();
      throw refusal(placed, length);
    } catch (DamagedCode e) {
      counted.drop();
      throw Refusal.damaged(placed.fileOffset(), e.fault());
    }
  }

  /** Takes back a chunk's bytes, which the caller is done with, to decode the next into. */
  void recycle(byte[] data) {
    spare = data;
  }

  /** Returns the refusal of a chunk whose segment has at most {@code segmentBytes} in all. */
  Refusal refusal(PlacedChunk placed, long segmentBytes) {
    long needed = models.memoryToRead(placed.segment().parameters(), segmentBytes);
    return Refusal.memory(placed.fileOffset(), needed, models.memoryLimit());
  }

  private byte[] decode(PlacedChunk placed, byte[] payload, CountedModel model) throws Refusal {
    model.reserveBuffers(placed.segmentBytes());
    Chunk chunk = placed.chunk();
    byte[] data = Escapes.remove(payload, placed.fileOffset());
    if (!chunk.stored() && chunk.length() > 0) {
      Decoder decoder = new Decoder(data, 0, data.length);
      data = zeros(chunk.length());
      model.predictor().code(decoder, data, 0, data.length);
    }
    if (data.length != chunk.length() || Chunk.checksum(data, 0, data.length) != chunk.checksum()) {
      throw Refusal.damaged(placed.fileOffset(), "a chunk fails its checksum");
    }
    if (placed.endsSegment()) {
      model.drop();
    } else if (chunk.stored()) {
      model.predictor().code(SilentCoder.INSTANCE, data, 0, data.length);
    }
    return data;
  }

  private byte[] zeros(int length) {
    byte[] used = spare;
    spare = null;
    if (used == null || used.length != length) {
      return new byte[length];
    }
    Arrays.fill(used, (byte) 0);
    return used;
  }
}

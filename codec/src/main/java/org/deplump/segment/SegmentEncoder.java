package org.deplump.segment;

import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.format.Chunk;
import org.deplump.format.Escapes;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.jspecify.annotations.Nullable;

/** Codes one segment's chunks, in order. The first makes the model, and the last frees it. */
public final class SegmentEncoder {
  private final Models models;
  private final Parameters parameters;
  private final CountedModel model;

  public SegmentEncoder(Models models, Parameters parameters) {
    this.models = models;
    this.parameters = parameters;
    this.model = new CountedModel(() -> models.newWriter(parameters), models.memoryLimit());
  }

  /**
   * Codes {@code data}, which follows {@code start} bytes of its member.
   *
   * @param coming the segment's next chunks, up to a flush or the recipe's lookahead
   */
  public Coded encode(byte[] data, List<byte[]> coming, long start, boolean last) throws Refusal {
    long segmentBytes = start % parameters.segmentSize() + data.length;
    try {
      model.reserveBuffers(segmentBytes);
      return encodeChunk(data, coming, start, last);
    } catch (MemoryAccount.Overdrawn | OutOfMemoryError e) {
      model.drop();
      long needed =
          models.memoryToWrite(parameters, last ? segmentBytes : parameters.segmentSize());
      throw Refusal.memory(start, needed, models.memoryLimit());
    }
  }

  private Coded encodeChunk(byte[] data, List<byte[]> coming, long start, boolean last) {
    int checksum = Chunk.checksum(data, 0, data.length);
    byte[] code = data.length == 0 ? null : code(data, coming);
    boolean stored = code == null;
    Chunk chunk = new Chunk(start, data.length, stored, last, checksum);
    if (chunk.endsSegment(parameters.segmentSize())) {
      model.drop();
    }
    return new Coded(chunk, code == null ? Escapes.add(data) : code);
  }

  /** Returns the escaped code, or null if the chunk is to be stored. */
  private byte @Nullable [] code(byte[] data, List<byte[]> coming) {
    Predictor predictor = model.predictor();
    predictor.foresee(coming);
    Encoder encoder = new Encoder();
    predictor.code(encoder, data, 0, data.length);
    byte[] code = Escapes.add(encoder.finish());
    if (!predictor.needsItsCode()) {
      return code.length < data.length || code.length < Escapes.add(data).length ? code : null;
    }
    if (code.length <= parameters.maxPayload(data.length)) {
      return code;
    }
    Encoder afresh = new Encoder();
    predictor.codeAfresh(afresh, data, 0, data.length);
    return Escapes.add(afresh.finish());
  }

  /** A chunk that is ready to be written, with its escaped payload. */
  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  public record Coded(Chunk chunk, byte[] payload) {}
}

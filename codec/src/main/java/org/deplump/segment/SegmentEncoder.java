package org.deplump.segment;

import java.io.IOException;
import java.util.List;
import org.deplump.arith.Encoder;
import org.deplump.format.Chunk;
import org.deplump.format.ChunkWriter;
import org.deplump.format.Escapes;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.index.SegmentIndexer;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.Predictor;
import org.jspecify.annotations.Nullable;

/** Codes one segment's chunks, in order. The first makes the model, and the last frees it. */
public final class SegmentEncoder {
  private final Models models;
  private final Parameters parameters;
  private final CountedModel model;
  private long payloadBytes;

  public SegmentEncoder(Models models, Parameters parameters) {
    this.models = models;
    this.parameters = parameters;
    this.model =
        new CountedModel(
            () -> models.newWriter(parameters), new MemoryAccount(models.memoryLimit()));
  }

  /**
   * Codes {@code data}, which follows {@code start} bytes of its member.
   *
   * @param coming the segment's next chunks, up to a flush or the recipe's lookahead
   * @param indexer the segment's, if the member has an index
   */
  public Coded encode(
      byte[] data, List<byte[]> coming, long start, boolean last, @Nullable SegmentIndexer indexer)
      throws Refusal {
    long segmentBytes = start % parameters.segmentSize() + data.length;
    try {
      model.reserveBuffers(segmentBytes);
      Coded coded = encodeChunk(data, coming, start, last);
      return indexer == null ? coded : indexed(coded, data, indexer);
    } catch (MemoryAccount.Overdrawn | OutOfMemoryError e) {
      model.drop();
      long needed =
          models.memoryToWrite(parameters, last ? segmentBytes : parameters.segmentSize());
      throw Refusal.memory(start, needed, models.memoryLimit());
    }
  }

  /** The entry is made when the model is gone, and takes its room. */
  private Coded indexed(Coded coded, byte[] data, SegmentIndexer indexer) {
    indexer.add(data);
    payloadBytes += coded.payload().length;
    return coded.chunk().endsSegment(parameters.segmentSize())
        ? new Coded(coded.chunk(), coded.payload(), indexer.finish(payloadBytes))
        : coded;
  }

  private Coded encodeChunk(byte[] data, List<byte[]> coming, long start, boolean last) {
    int checksum = Chunk.checksum(data, 0, data.length);
    byte[] code = data.length == 0 ? null : code(data, coming);
    boolean stored = code == null;
    Chunk chunk = new Chunk(start, data.length, stored, last, checksum);
    if (chunk.endsSegment(parameters.segmentSize())) {
      model.drop();
    }
    return new Coded(chunk, code == null ? Escapes.add(data) : code, null);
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

  /** A chunk that is ready to be written, with its escaped payload and any entry of the index. */
  @SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
  public record Coded(Chunk chunk, byte[] payload, byte @Nullable [] index) {
    public void writeTo(ChunkWriter writer) throws IOException {
      writer.write(chunk, payload, index);
    }
  }
}

package org.deplump.format;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Writes one member, chunk by chunk, with the header and the openings where they are due. */
public final class ChunkWriter {
  private final OutputStream out;
  private final Parameters parameters;

  /** The previous chunk's check, which ties the next one to it. */
  private int link;

  public ChunkWriter(OutputStream out, Parameters parameters) {
    this.out = out;
    this.parameters = parameters;
  }

  /** Writes the next chunk in one call to the sink. The payload is already escaped. */
  public void write(Chunk chunk, byte[] payload) throws IOException {
    write(chunk, payload, null);
  }

  /** Does the same, with the entry of the segment that the chunk ends, if there is one. */
  public void write(Chunk chunk, byte[] payload, byte @Nullable [] index) throws IOException {
    FieldWriter fields = new FieldWriter();
    if (chunk.start() == 0) {
      header(fields);
    } else if (chunk.length() > 0 && chunk.start() % parameters.segmentSize() == 0) {
      opening(fields, chunk.start() / parameters.segmentSize());
    }
    int start = fields.size();
    int kind = (chunk.stored() ? Chunk.STORED_BIT : 0) | (chunk.last() ? Chunk.LAST_BIT : 0);
    fields.varint((long) payload.length << Chunk.TAG_BITS | kind);
    fields.varint(chunk.last() ? chunk.end() : chunk.length());
    int place = fields.checksumFrom(start, link);
    link = place ^ chunk.checksum();
    fields.number(link, Integer.BYTES);
    if (chunk.last()) {
      fields.number(place, Chunk.SHORT_CHECK_BYTES);
    }
    fields.writeBytes(payload);
    if (parameters.framed() && chunk.endsSegment(parameters.segmentSize())) {
      Frames.write(fields, index, link);
    }
    fields.writeTo(out);
  }

  private void header(FieldWriter fields) {
    fields.writeBytes(Marks.MAGIC);
    parameters.writeTo(fields);
    link = fields.checksumFrom(Marks.MAGIC.length);
    fields.number(link, Chunk.SHORT_CHECK_BYTES);
  }

  private void opening(FieldWriter fields, long number) {
    fields.writeBytes(Marks.SYNC);
    parameters.writeTo(fields);
    fields.varint(number);
    fields.number(link, Integer.BYTES);
    fields.number(fields.checksumFrom(Marks.SYNC.length), Integer.BYTES);
  }
}

package org.deplump.access;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.deplump.format.ChannelInput;
import org.deplump.format.ChunkReader;
import org.deplump.format.Marks;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.format.Refusal.Kind;
import org.deplump.segment.Limits;
import org.deplump.segment.SegmentDecoder;

/** Restores each segment of a damaged file up to its first bad chunk. */
public final class Salvage {
  private final SeekableByteChannel file;
  private final OutputStream out;
  private final Limits limits;
  private final Ledger ledger = new Ledger();

  /** No segment that is still to be tried starts before this file offset. */
  private long searchFrom;

  private boolean foundSegment;

  private Salvage(SeekableByteChannel file, OutputStream out, Limits limits) {
    this.file = file;
    this.out = out;
    this.limits = limits;
  }

  /** Writes what can be restored, and returns the rest. Refuses what damage does not explain. */
  public static List<Gap> run(SeekableByteChannel file, OutputStream out, Limits limits)
      throws IOException {
    return new Salvage(file, out, limits).run();
  }

  private List<Gap> run() throws IOException {
    for (long start = 0; start >= 0 && !readFrom(start); ) {
      start = Marks.findCandidate(new ChannelInput(file, searchFrom), searchFrom, Long.MAX_VALUE);
    }
    List<Gap> gaps = ledger.finish(file.size());
    if (!foundSegment) {
      Refusal cause = gaps.get(0).cause();
      if (cause.kind() == Kind.FOREIGN || cause.kind() == Kind.NEWER) {
        throw cause;
      }
    }
    return gaps;
  }

  /** Follows the chunks from a segment's start, and tells whether they led to the file's end. */
  private boolean readFrom(long start) throws IOException {
    searchFrom = start + 1;
    try {
      follow(ChunkReader.atSegment(file, start));
      return true;
    } catch (Refusal refusal) {
      switch (refusal.kind()) {
        case FOREIGN, TRUNCATED, DAMAGED, NEWER -> ledger.loseTrack(refusal);
        case DICTIONARY, RECORD_DICTIONARY, MEMORY, OUTPUT -> throw refusal;
      }
      return false;
    }
  }

  private void follow(ChunkReader reader) throws IOException {
    SegmentDecoder decoder = new SegmentDecoder(limits.models());
    boolean sound = false;
    for (PlacedChunk placed; (placed = reader.next()) != null; ) {
      if (placed.startsSegment()) {
        foundSegment = true;
        searchFrom = placed.segment().fileOffset() + 1;
        ledger.enter(placed.segment());
        sound = true;
      }
      sound = sound && restore(placed, reader, decoder);
      if (placed.chunk().last()) {
        ledger.endMember(placed.chunk().end());
      }
    }
  }

  private boolean restore(PlacedChunk placed, ChunkReader reader, SegmentDecoder decoder)
      throws IOException {
    limits.admit(placed);
    byte[] payload = reader.payload();
    byte[] data;
    try {
      data = limits.decode(decoder, placed, payload, reader);
    } catch (Refusal refusal) {
      if (refusal.kind() == Kind.MEMORY) {
        throw refusal;
      }
      ledger.lose(refusal);
      return false;
    }
    out.write(data);
    searchFrom = reader.position();
    ledger.restore(placed, reader.position());
    return true;
  }
}

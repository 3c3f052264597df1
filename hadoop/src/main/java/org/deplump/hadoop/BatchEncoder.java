package org.deplump.hadoop;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.deplump.format.Chunk;
import org.deplump.format.ChunkWriter;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.hadoop.MemoryBudget.Need;
import org.deplump.index.MemberIndexer;
import org.deplump.index.SegmentIndexer;
import org.deplump.pipeline.ReadBack;
import org.deplump.segment.Models;
import org.deplump.segment.SegmentEncoder;
import org.deplump.segment.SegmentEncoder.Coded;
import org.jspecify.annotations.Nullable;

/**
 * Writes one member, with the bytes that the command would write. It collects a whole segment
 * before it makes a model, so that the model lives only within a turn at the {@link MemoryBudget}.
 */
final class BatchEncoder {
  private final OutputStream out;
  private final ChunkWriter writer;
  private final @Nullable ReadBack readBack;
  private final Parameters parameters;
  private final MemoryBudget budget;
  private final @Nullable MemberIndexer index;
  private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();

  /** The segment's full chunks, and their length. */
  private final Queue<byte[]> collected = new ArrayDeque<>();

  private int collectedBytes;

  /** How many of the member's bytes are coded. */
  private long start;

  BatchEncoder(OutputStream out, Parameters parameters, MemoryBudget budget, boolean verifies) {
    this.out = out;
    this.readBack =
        verifies ? new ReadBack(budget.modelsBeside(0), parameters, Long.MAX_VALUE) : null;
    this.writer = new ChunkWriter(out, parameters);
    this.parameters = parameters;
    this.budget = budget;
    this.index = MemberIndexer.of(parameters);
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    if (readBack != null) {
      readBack.expect(bytes, offset, length);
    }
    while (length > 0) {
      // A full chunk waits for one more byte, because until then it may be the last.
      if (room() == 0) {
        collectChunk();
      }
      if (collectedBytes == parameters.segmentSize()) {
        writeSegment(false);
      }
      int count = Math.min(length, room());
      chunk.write(bytes, offset, count);
      offset += count;
      length -= count;
    }
  }

  void finish() throws IOException {
    collectChunk();
    writeSegment(true);
  }

  private int room() {
    return Math.min(Chunk.MAX_LENGTH, parameters.segmentSize() - collectedBytes) - chunk.size();
  }

  private void collectChunk() throws IOException {
    collected.add(chunk.toByteArray());
    collectedBytes += chunk.size();
    chunk.reset();
    if (!budget.admits(collectedBytes)) {
      throw budget.shortfall(memoryNeeded(parameters.segmentSize()));
    }
  }

  private Need memoryNeeded(int segmentBytes) {
    return Need.of(
        bytes -> Models.UNPRIMED.memoryToWrite(parameters, bytes),
        segmentBytes,
        /* overhead= */ 0,
        /* held= */ segmentBytes);
  }

  private void writeSegment(boolean last) throws IOException {
    Queue<Coded> segment = encodeSegment(last);
    if (readBack == null) {
      for (Coded coded : segment) {
        coded.writeTo(writer);
      }
    } else {
      for (byte[] frame : verify(segment, readBack, last)) {
        out.write(frame);
      }
    }
    collectedBytes = 0;
  }

  /** Takes a turn of its own, when the writer's model is gone. Returns the chunks' bytes. */
  private List<byte[]> verify(Queue<Coded> segment, ReadBack reader, boolean last)
      throws IOException {
    List<byte[]> frames = new ArrayList<>();
    budget.repeat(
        memoryNeeded(collectedBytes),
        () -> {
          frames.add(reader.frame(segment.remove()));
          try {
            reader.checkNext();
          } catch (Refusal lackOfMemory) {
            throw budget.shortfall(memoryNeeded(parameters.segmentSize()));
          }
          return !segment.isEmpty();
        });
    if (last) {
      reader.compare();
    }
    return frames;
  }

  private Queue<Coded> encodeSegment(boolean last) throws IOException {
    SegmentEncoder encoder = new SegmentEncoder(budget.modelsBeside(collectedBytes), parameters);
    Queue<Coded> coded = new ArrayDeque<>();
    budget.repeat(
        memoryNeeded(collectedBytes),
        () -> {
          byte[] data = collected.remove();
          List<byte[]> coming = collected.stream().limit(parameters.recipe().lookahead()).toList();
          SegmentIndexer indexer = index == null ? null : index.see(data, collected.isEmpty());
          try {
            coded.add(encoder.encode(data, coming, start, last && collected.isEmpty(), indexer));
          } catch (Refusal lackOfMemory) {
            throw budget.shortfall(memoryNeeded(parameters.segmentSize()));
          }
          start += data.length;
          return !collected.isEmpty();
        });
    return coded;
  }
}

package org.deplump.pipeline;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Objects;
import org.deplump.format.ChunkReader;
import org.deplump.format.ChunkWriter;
import org.deplump.format.Frames;
import org.deplump.format.Parameters;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.index.IndexCheck;
import org.deplump.segment.Models;
import org.deplump.segment.Restored;
import org.deplump.segment.SegmentDecoder;
import org.deplump.segment.SegmentEncoder.Coded;

/**
 * Reads a member as it is written, with the classes that read any file and from its bytes alone.
 * Each chunk must pass its checksum, and the whole must have the digest of the input, so that no
 * original byte need be kept.
 */
public final class ReadBack {
  private final Models models;
  private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
  private final ChunkWriter writer;
  private final Backlog unread;
  private final ChunkReader reader;
  private final MessageDigest original = newDigest();
  private final MessageDigest restored = newDigest();
  private final IndexCheck index = new IndexCheck();
  private SegmentDecoder decoder;

  /** Keeps up to {@code heapAllowance} unread bytes in the heap, and the rest in a file. */
  public ReadBack(Models models, Parameters parameters, long heapAllowance) {
    this.models = models;
    this.writer = new ChunkWriter(frame, parameters);
    this.unread = new Backlog(heapAllowance);
    this.reader = ChunkReader.atStart(unread, /* singleMember= */ true);
    this.decoder = new SegmentDecoder(models);
  }

  /** Is shown the original bytes, in order. */
  public void expect(byte[] bytes, int offset, int length) {
    original.update(bytes, offset, length);
  }

  /** Returns a chunk's bytes as the file will have them, and keeps them until they are read. */
  public byte[] frame(Coded coded) throws IOException {
    frame.reset();
    coded.writeTo(writer);
    byte[] bytes = frame.toByteArray();
    unread.add(bytes);
    return bytes;
  }

  /** Restores the oldest unread chunk. */
  public void checkNext() throws IOException {
    accept(next().run());
  }

  /** Reads the oldest unread chunk, and returns the work of decoding it. */
  Job<Restored> next() throws IOException {
    try {
      PlacedChunk placed = Objects.requireNonNull(reader.next());
      if (placed.startsSegment()) {
        decoder = new SegmentDecoder(models);
      }
      return new Decoding(placed, reader.payload());
    } catch (Refusal refusal) {
      throw new Mismatch(refusal);
    }
  }

  /** Takes the result of each job, in order. */
  void accept(Restored chunk) throws Mismatch {
    restored.update(chunk.data());
    try {
      index.accept(chunk.placed(), chunk.data(), chunk.frames());
    } catch (Refusal refusal) {
      throw new Mismatch(refusal);
    }
  }

  /** Compares all that was accepted with all that was expected. */
  public void compare() throws IOException {
    if (unread.read() >= 0 || !MessageDigest.isEqual(original.digest(), restored.digest())) {
      throw new Mismatch();
    }
  }

  void stop() {
    unread.close();
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  private final class Decoding extends Job<Restored> {
    private final SegmentDecoder segmentDecoder = decoder;
    private final PlacedChunk placed;
    private final byte[] payload;
    private final Frames frames = reader.frames(/* wanted= */ true);

    Decoding(PlacedChunk placed, byte[] payload) throws IOException {
      super(
          placed.startsSegment(),
          models.memoryToRead(placed.segment().parameters(), placed.segmentBytes()),
          placed.chunk().length() + payload.length / 2); // Its frame waits as well.
      this.placed = placed;
      this.payload = payload;
    }

    @Override
    Restored run() throws IOException {
      try {
        return new Restored(
            placed, segmentDecoder.decode(placed, payload), /* fileEnd= */ 0, frames);
      } catch (Refusal e) {
        throw e.kind() == Refusal.Kind.MEMORY ? e : new Mismatch(e);
      } catch (UncheckedIOException interrupted) {
        throw interrupted.getCause();
      } catch (RuntimeException e) {
        throw new Mismatch(e);
      }
    }
  }
}

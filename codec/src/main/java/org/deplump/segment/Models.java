package org.deplump.segment;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.deplump.dictionary.Primer;
import org.deplump.format.Chunk;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.format.Segment;
import org.deplump.index.SegmentIndexer;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;
import org.jspecify.annotations.Nullable;

/**
 * Gives each segment the model that it starts from, and the memory that it may take. It is the one
 * place where a dictionary enters.
 */
public final class Models {
  /** Starts every segment from nothing. */
  public static final Models UNPRIMED = new Models(null);

  /** A chunk is held as read, coded, escaped and framed, some of them in arrays that double. */
  private static final int CHUNK_COPIES = 8;

  /** Set only by tests, which spoil models with it to show that verification notices. */
  static volatile @Nullable UnaryOperator<Predictor> fault;

  private final @Nullable Primer dictionary;
  private final long memoryLimit;

  /** Starts a segment from the dictionary if its parameters name one. Only the heap limits it. */
  public Models(@Nullable Primer dictionary) {
    // The collector and the JVM's own objects take the rest.
    this(dictionary, Runtime.getRuntime().maxMemory() / 16 * 15);
  }

  private Models(@Nullable Primer dictionary, long memoryLimit) {
    this.dictionary = dictionary;
    this.memoryLimit = memoryLimit;
  }

  /** Returns the same models, of which none may grow past so many bytes. */
  public Models within(long bytes) {
    return new Models(dictionary, Math.min(memoryLimit, bytes));
  }

  long memoryLimit() {
    return memoryLimit;
  }

  /** Returns the id that a writer records. */
  public OptionalInt dictionaryId() {
    return dictionary == null ? OptionalInt.empty() : OptionalInt.of(dictionary.id());
  }

  /** Refuses a segment whose dictionary is not at hand. */
  void requireDictionaryOf(Segment segment) throws Refusal {
    OptionalInt needed = segment.parameters().dictionaryId();
    if (needed.isPresent() && !needed.equals(dictionaryId())) {
      throw Refusal.dictionary(segment.fileOffset(), needed.getAsInt());
    }
  }

  public Predictor newWriter(Parameters parameters) {
    Primer primer = primerOf(parameters);
    Recipe recipe = parameters.recipe();
    return tested(primer == null ? recipe.newWriter() : primer.primed(recipe).newWriter());
  }

  Predictor newReader(Parameters parameters) {
    Primer primer = primerOf(parameters);
    Recipe recipe = parameters.recipe();
    return tested(primer == null ? recipe.newReader() : primer.primed(recipe).newReader());
  }

  private static Predictor tested(Predictor sound) {
    UnaryOperator<Predictor> spoil = fault;
    return spoil == null ? sound : spoil.apply(sound);
  }

  /** Bounds the heap that one thread takes to write a segment of {@code segmentBytes}. */
  public long memoryToWrite(Parameters parameters, long segmentBytes) {
    return parameters.recipe().memoryToWrite(modelBytes(parameters, segmentBytes))
        + (parameters.framed() ? SegmentIndexer.memoryNeeded(parameters.segmentSize()) : 0)
        + memoryBeside(parameters, segmentBytes);
  }

  /** Bounds the heap that one thread takes to read it. */
  public long memoryToRead(Parameters parameters, long segmentBytes) {
    return parameters.recipe().memoryToRead(modelBytes(parameters, segmentBytes))
        + memoryBeside(parameters, segmentBytes);
  }

  static long bufferMemory(long segmentBytes) {
    return CHUNK_COPIES * Math.min(segmentBytes, Chunk.MAX_LENGTH);
  }

  private long modelBytes(Parameters parameters, long segmentBytes) {
    Primer primer = primerOf(parameters);
    return primer == null ? segmentBytes : primer.bytesWith(segmentBytes);
  }

  private long memoryBeside(Parameters parameters, long segmentBytes) {
    Primer primer = primerOf(parameters);
    return bufferMemory(segmentBytes)
        + (primer == null ? 0 : primer.sharedMemory(parameters.recipe()));
  }

  private @Nullable Primer primerOf(Parameters parameters) {
    return parameters.dictionaryId().isPresent() ? dictionary : null;
  }
}

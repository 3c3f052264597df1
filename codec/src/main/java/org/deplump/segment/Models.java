package org.deplump.segment;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.deplump.dictionary.Primer;
import org.deplump.format.Chunk;
import org.deplump.format.Parameters;
import org.deplump.format.Refusal;
import org.deplump.format.Segment;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.Recipe;
import org.jspecify.annotations.Nullable;

/** Gives each segment the model that it starts from: the one place where a dictionary enters. */
public final class Models {
  /** Starts every segment from nothing. */
  public static final Models UNPRIMED = new Models(null);

  /** A chunk is held as read, coded, escaped and framed, some of them in arrays that double. */
  private static final int CHUNK_COPIES = 8;

  /** Set only by tests, which spoil models with it to show that verification notices. */
  static volatile @Nullable UnaryOperator<Predictor> fault;

  private final @Nullable Primer dictionary;

  /** Starts a segment from the dictionary if its parameters name one. */
  public Models(@Nullable Primer dictionary) {
    this.dictionary = dictionary;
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

  public Predictor newPredictor(Parameters parameters) {
    Primer primer = primerOf(parameters);
    Recipe recipe = parameters.recipe();
    Predictor sound = primer == null ? recipe.newPredictor() : primer.primed(recipe).newPredictor();
    UnaryOperator<Predictor> spoil = fault;
    return spoil == null ? sound : spoil.apply(sound);
  }

  /** Returns a bound on the heap that one thread takes for a segment of {@code segmentBytes}. */
  public long memoryNeeded(Parameters parameters, long segmentBytes) {
    Primer primer = primerOf(parameters);
    Recipe recipe = parameters.recipe();
    long model =
        primer == null
            ? recipe.memoryNeeded(segmentBytes)
            : primer.memoryNeeded(recipe, segmentBytes);
    return model + CHUNK_COPIES * Math.min(segmentBytes, Chunk.MAX_LENGTH);
  }

  private @Nullable Primer primerOf(Parameters parameters) {
    return parameters.dictionaryId().isPresent() ? dictionary : null;
  }
}

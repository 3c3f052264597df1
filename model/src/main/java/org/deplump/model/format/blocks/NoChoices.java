package org.deplump.model.format.blocks;

import java.util.List;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.planned.PlannedReader;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.rehearsal.FrozenNumberPolicy;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.ParsedToken;
import org.deplump.model.format.words.TextLayout;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.format.words.WordVocabulary;
import org.jspecify.annotations.Nullable;

/** What a reader has in place of {@link Choices}: the code says each one, so none is asked for. */
enum NoChoices implements Choices, Tokenizer, Tokenizer.Factory {
  INSTANCE;

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    throw asked();
  }

  @Override
  public @Nullable Dialect rehearsal(
      SegmentHistory history, int position, FieldSource.Factory cut) {
    throw asked();
  }

  @Override
  public Tokenizer.Factory tokenizers() {
    return this;
  }

  @Override
  public Tokenizer create(WordVocabulary vocabulary, TextLayout layout) {
    return this;
  }

  @Override
  public int read(byte[] data, int from, int to, ParsedToken parsed) {
    throw asked();
  }

  @Override
  public NumberPolicy numberPolicy() {
    return FrozenNumberPolicy.INSTANCE;
  }

  @Override
  public PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base) {
    return new PlannedReader(bounds, base);
  }

  private static IllegalStateException asked() {
    return new IllegalStateException("a reader cannot write");
  }
}

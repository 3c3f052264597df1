package org.deplump.fuzz;

import java.util.List;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Choices;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.fields.NumberPolicy;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.rehearsal.Dialect;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.words.Tokenizer;
import org.deplump.model.writer.TunedNumberPolicy;
import org.deplump.model.writer.cut.WordCutter;
import org.deplump.model.writer.pages.PlannedWriter;

/** Makes one block of each call, and otherwise chooses as the real writer does. */
record OneBlock(Maker maker) implements Choices {
  interface Maker {
    Block block(byte[] data, int from, int to);
  }

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    return List.of(maker.block(data, from, to));
  }

  @Override
  public Dialect rehearsal(SegmentHistory history, int position, FieldSource.Factory first) {
    return null;
  }

  @Override
  public Tokenizer.Factory tokenizers() {
    return WordCutter::new;
  }

  @Override
  public NumberPolicy numberPolicy() {
    return TunedNumberPolicy.INSTANCE;
  }

  @Override
  public PlannedCoder plannedCoder(Bounds bounds, BaseDistribution base) {
    return new PlannedWriter(bounds, base);
  }
}

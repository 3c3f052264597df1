package org.deplump.model.spec;

import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.RandomChoices;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.NumberPlan;
import org.deplump.model.format.planned.Signals;
import org.deplump.model.format.planned.SymbolPlan;
import org.deplump.model.writer.cut.Syntax;
import org.deplump.model.writer.pages.ColumnPlan;
import org.deplump.model.writer.pages.Excerpt;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.PlannedCut;
import org.deplump.model.writer.pages.Scheme;
import org.deplump.model.writer.pages.Style;

/** Gives each call to one scheme, whose picks take many entries and are often dropped. */
final class LavishPlans extends RandomChoices {
  private final Scheme scheme;
  private int calls;

  LavishPlans(Bounds bounds) {
    super(0);
    scheme = new Scheme(bounds, MemoryAccount.current());
  }

  @Override
  public List<Block> plan(SegmentHistory history, byte[] data, int from, int to, int lastDistance) {
    int length = to - from;
    Excerpt excerpt =
        new Excerpt(Arrays.copyOfRange(data, from, to), 0, length, history.length() - length);
    Fields fields = scheme.cut(Syntax.COMMAS, excerpt, MemoryAccount.current());
    calls++;
    for (int column = 0; column < scheme.columns(); column += 2) {
      Keys keys = new Keys(Signals.source(column, Signals.TOKEN), Signals.NOTHING, 9);
      SymbolPlan symbols = SymbolPlan.DEFAULT.withPicks((calls + column) % 6 < 3, 8, keys);
      scheme.setPlan(column, new ColumnPlan(symbols, NumberPlan.DEFAULT, Style.TEXT, true, false));
    }
    return List.of(Block.planned(length, new PlannedCut(scheme, fields)));
  }
}

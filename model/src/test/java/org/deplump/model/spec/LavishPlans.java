package org.deplump.model.spec;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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

  /** The columns first share their words, which takes places, and then have new ones. */
  static byte[] wordsThatFillAModel() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int word = 1; word <= 76_000; word++) {
      text.append(Integer.toString(random.nextInt(word < 42_000 ? 8000 : 1 << 20), 36));
      text.append(word % 20 == 0 ? '\n' : ',');
    }
    return text.toString().getBytes(US_ASCII);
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
      // A change of the guess alone must leave the picks what they have learned.
      symbols = calls % 2 == 0 ? symbols.withFirst(SymbolPlan.Guess.TABLE, keys) : symbols;
      scheme.setPlan(column, new ColumnPlan(symbols, NumberPlan.DEFAULT, Style.TEXT, true, false));
    }
    return List.of(Block.planned(length, new PlannedCut(scheme, fields)));
  }
}

package org.deplump.model.writer.planning;

import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.Keys;
import org.deplump.model.format.planned.SymbolPlan;
import org.deplump.model.writer.pages.ColumnPlan;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.Scheme;
import org.deplump.model.writer.pages.Style;

/** Plans the columns of a sample. Those that cost most get most of the work. */
public final class Planner {
  /** A column with fewer changes than this is left as it is. */
  private static final int MIN_CHANGES = 6;

  /** A column gets so many cases at the least, or the second number where columns are many. */
  private static final int MIN_CASES = 600;

  private static final int FEWEST_CASES = 100;

  /** Once those have come to this many times the diligence, the other columns keep their plans. */
  private static final int OVERRUN = 3;

  /** A token must have so many bytes to be worth naming from another column. */
  private static final int MIN_LENT_BYTES = 6;

  /** One plan may take this part of the cells that are left. */
  private static final int CELL_SHARE = 8;

  /** The heap that the tallies, the marks of shapes and a trial's tables take. */
  private static final int FIXED_BYTES = Tallies.BYTES + (2 << 20);

  /** What the neighbours hold at a case, in the few sets of cases that a column has. */
  private static final int BYTES_PER_CASE = 640;

  private final Bench bench;
  private final TokenSample sample;
  private final Scheme scheme;
  private final CostWatch watch;
  private final Diligence diligence;
  private int cellsLeft;

  /**
   * How hard a planner looks.
   *
   * @param cases how many tokens it tries plans on, in all the columns together
   * @param mostCases the same, in one column
   * @param neighbours how many other columns may guess each
   * @param leaders how many plans of each shortlist are tried
   */
  public record Diligence(int cases, int mostCases, int neighbours, int leaders) {
    public Diligence halved() {
      return new Diligence(cases / 2, mostCases / 2, neighbours, leaders);
    }
  }

  /** Takes how many times as long as the sample the data may be. */
  public Planner(
      Scheme scheme,
      CostWatch watch,
      Fields fields,
      Bounds bounds,
      Diligence diligence,
      int growth,
      MemoryAccount memory) {
    this.scheme = scheme;
    this.watch = watch;
    this.diligence = diligence;
    cellsLeft = bounds.cells();
    memory.charge(Tallies.BYTES + (long) BYTES_PER_CASE * diligence.mostCases());
    sample = new TokenSample(fields, scheme.columns(), memory);
    bench = new Bench(sample, scheme, bounds, diligence.leaders(), growth, memory);
  }

  /** Returns how many steps a sample may have in so many bytes of heap, without its text. */
  public static long stepsWithin(long bytes, Diligence diligence) {
    long fixed = FIXED_BYTES + (long) BYTES_PER_CASE * diligence.mostCases();
    return (bytes - fixed) / (Fields.BYTES_EACH + TokenSample.BYTES_EACH + Readings.BYTES_EACH);
  }

  private int tokens(int column) {
    return sample.places(column).length;
  }

  /** Gives new plans to some columns, where it finds better ones, and returns the cases tried. */
  public int plan(BitSet wanted) {
    // Styles come first, since a plan may name the numbers of any column.
    SortedMap<Integer, ColumnPlan> former = new TreeMap<>();
    double total = 0;
    for (int column = 0; column < sample.columns(); column++) {
      total += weigh(column);
      cellsLeft -= scheme.plan(column).cells();
      if (wanted.get(column) && sample.changes(column) >= MIN_CHANGES) {
        former.put(column, scheme.plan(column));
        cellsLeft += scheme.plan(column).cells();
        chooseStyle(column);
        cellsLeft -= scheme.plan(column).cells();
      } else if (wanted.get(column)) {
        watch.noteSearch(column, tokens(column), false);
      }
    }
    double[] lent = lentBits();
    int least =
        Math.max(FEWEST_CASES, Math.min(MIN_CASES, diligence.cases() / (former.size() + 1)));
    int tried = 0;
    for (Map.Entry<Integer, ColumnPlan> old : former.entrySet()) {
      int column = old.getKey();
      double share = diligence.cases() * weigh(column) / total;
      int cases = (int) Math.max(least, Math.min(diligence.mostCases(), share));
      boolean changed =
          tried < OVERRUN * diligence.cases() && plan(column, old.getValue(), cases, lent[column]);
      watch.noteSearch(column, tokens(column), changed);
      tried += Math.min(cases, tokens(column));
    }
    return Math.min(tried, OVERRUN * diligence.cases());
  }

  /** Tells whether the column has a new plan. */
  private boolean plan(int column, ColumnPlan old, int cases, double lentBits) {
    cellsLeft += scheme.plan(column).cells();
    int slots = Math.max(0, cellsLeft) / CELL_SHARE / 2;
    bench.maxTableBits =
        Math.min(Keys.MAX_BITS, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(slots | 2));
    ColumnPlanner planner =
        new ColumnPlanner(bench, column, cases, diligence.neighbours(), watch.realBits(column));
    ColumnPlan plan = planner.plan(lentBits / tokens(column));
    boolean stays =
        watch.isPlanned(column) && plan.style().isSameAs(old.style()) && !planner.beatsPresent();
    scheme.setPlan(column, stays ? old : plan);
    cellsLeft -= scheme.plan(column).cells();
    return !stays;
  }

  /** Returns a rough measure of what a column costs. */
  private double weigh(int column) {
    int changes = sample.changes(column);
    return changes == 0 ? 0 : changes * (2 + Tallies.log2((float) tokens(column) / changes));
  }

  private void chooseStyle(int column) {
    ColumnPlan plan = scheme.plan(column);
    Style style =
        column % 2 == 0
            ? StyleSurvey.of(bench, column, watch.isPlanned(column) ? plan.style() : null)
            : Style.TEXT;
    boolean keeps = plan.keeps() || !style.hasNumbers();
    SymbolPlan symbols = keeps == plan.keeps() ? plan.symbols() : SymbolPlan.DEFAULT;
    scheme.setPlan(column, new ColumnPlan(symbols, plan.numbers(), style, keeps, plan.spells()));
  }

  /** Returns, by column, about what other columns would save by naming its long tokens. */
  private double[] lentBits() {
    Fields fields = sample.fields();
    double[] bits = new double[sample.columns()];
    bench.startSearch();
    for (int place = 0; place < 2 * fields.steps(); place += 2) {
      if (fields.length(place) >= MIN_LENT_BYTES) {
        int first = sample.firstPlace(sample.word(place));
        // A number nearby is as well had through a term.
        boolean isFar = place - first > Neighbours.NEAREST;
        if (isFar
            && fields.column(first) != fields.column(place)
            && bench.meets(sample.word(place))) {
          bits[fields.column(first)] += Math.min(fields.length(place), 2 * MIN_LENT_BYTES) - 4;
        }
      }
    }
    return bits;
  }
}

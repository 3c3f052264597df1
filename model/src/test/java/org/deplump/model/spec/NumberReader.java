package org.deplump.model.spec;

import java.util.HashMap;
import java.util.Map;
import org.deplump.arith.Coder;
import org.deplump.model.spec.Plan.Numbers;
import org.deplump.model.spec.Plan.Term;

/** A column's "Numbers". */
final class NumberReader {
  private final Model model;
  private final Column column;
  private final Map<Integer, Long> table = new HashMap<>();
  private Numbers plan = Plan.FIRST.numbers();
  private KeyedOdds differences;
  private long last;

  NumberReader(Model model, Column column) {
    this.model = model;
    this.column = column;
    differences = newOdds();
  }

  void follow(Numbers next) {
    if (next.base() != plan.base() || !next.baseKeys().equals(plan.baseKeys())) {
      table.clear();
    }
    plan = next;
    differences.drop();
    differences = newOdds();
  }

  long read(Coder in) {
    long terms = 0;
    for (Term term : plan.terms()) {
      terms += model.columns.get(term.column()).number * term.times() / term.over();
    }
    int slot = plan.baseKeys().slot(model);
    long z = base(table.getOrDefault(slot, 0L)) + difference(in);
    if (plan.base() >= 3) {
      table.put(slot, plan.base() == 3 ? z : z - last);
    }
    last = plan.base() == 2 ? last + Math.floorDiv(z - last + 2, 4) : z;
    column.number = terms + z;
    column.signals[Column.SIZE] = Steps.bucket(Math.abs(column.number), 1);
    return column.number;
  }

  private long base(long ofSlot) {
    return switch (plan.base()) {
      case 0 -> 0;
      case 1, 2 -> last;
      case 3 -> ofSlot == 0 ? last : ofSlot;
      default -> last + ofSlot;
    };
  }

  private long difference(Coder in) {
    int q = plan.precision();
    int s = differences.slot(plan.differenceKeys().slot(model)).read(in, (65 - q) << (q + 2));
    long size = Steps.withRest(in, s / 4, q);
    column.signals[Column.MISS] = Steps.bits(size);
    return size * ((s & 2) == 0 ? 1 : plan.unit()) * ((s & 1) == 0 ? 1 : -1);
  }

  private KeyedOdds newOdds() {
    return new KeyedOdds(model.entries, plan.differenceKeys().bits(), 1 << plan.patience());
  }
}

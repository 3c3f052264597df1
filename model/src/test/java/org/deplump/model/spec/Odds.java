package org.deplump.model.spec;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Coder;
import org.jspecify.annotations.Nullable;

/** "Odds". */
final class Odds {
  static final int USUAL_MEMORY = 64;
  private static final int WHOLE = 1 << 20;

  private final Stock stock;
  private final int memory;
  private final @Nullable Odds parent;
  private final Entry escape = new Entry(-1);
  private final List<Entry> entries = new ArrayList<>(List.of(escape));
  private long due = 1;

  Odds(Stock stock, int memory, @Nullable Odds parent) {
    this.stock = stock;
    this.memory = memory;
    this.parent = parent;
    escape.count = 8;
    escape.end = WHOLE;
  }

  int read(Coder in, int limit) {
    Entry holder = holderOf(in.point(WHOLE));
    in.take(holder.start, holder.end - holder.start, WHOLE);
    int symbol = holder.symbol;
    if (symbol >= 0) {
      holder.count += 16;
    } else {
      symbol = parent == null ? (int) Steps.flat(in, limit) : parent.read(in, limit);
      learnEscaped(symbol);
    }
    if (--due == 0) {
      renew();
    }
    return symbol;
  }

  int entriesTaken() {
    return entries.size() - 1;
  }

  private Entry holderOf(long point) {
    for (Entry entry : entries) {
      if (point < entry.end) {
        return entry;
      }
    }
    throw new AssertionError("the shares leave a gap");
  }

  private void learnEscaped(int symbol) {
    Entry entry = entries.stream().filter(each -> each.symbol == symbol).findAny().orElse(null);
    if (entry == null) {
      escape.count += 8;
      if (entries.size() == 16_384 || !stock.take(1)) {
        return;
      }
      entry = new Entry(symbol);
      entries.add(entry);
    }
    entry.count += 16;
    if (16 * entries.stream().filter(each -> each.end == 0).count() >= entries.size()) {
      due = 1;
    }
  }

  private void renew() {
    int n = entries.size();
    long sum = 0;
    for (Entry entry : entries) {
      sum += entry.count;
    }
    long k = ((long) (WHOLE - n) << 32) / sum;
    long before = 0;
    for (int i = 0; i < n; i++) {
      Entry entry = entries.get(i);
      entry.start = i + ((k * before) >> 32);
      before += entry.count;
      entry.end = i == n - 1 ? WHOLE : i + 1 + ((k * before) >> 32);
    }
    if (sum / 16 > (long) memory * (n + 8)) {
      entries.forEach(entry -> entry.count -= entry.count / 4);
    }
    due = Math.min(sum / 128 + 1, Math.max(96, 4 * n));
  }

  private static final class Entry {
    private final int symbol;
    private long count;
    private long start;

    /** 0 while the entry has no share. */
    private long end;

    Entry(int symbol) {
      this.symbol = symbol;
    }
  }
}

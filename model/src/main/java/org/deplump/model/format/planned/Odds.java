package org.deplump.model.format.planned;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.jspecify.annotations.Nullable;

/**
 * Adaptive odds of a many-way step. It counts the symbols that come, and turns the counts into
 * shares only now and then. Entry 0 is the escape, for a symbol that has no share yet.
 *
 * <pre>
 * entry  | where its share starts | symbol | count |     three ints, since a step needs them all
 * </pre>
 */
public final class Odds {
  /** What an object takes of a quota of entries, before it has any. */
  static final int OWN_ENTRIES = 16;

  private static final int TOTAL_BITS = 20;
  private static final int TOTAL = 1 << TOTAL_BITS;
  private static final int MAX_ENTRIES = 1 << 14;

  // What a symbol adds to its count, and what an escape adds to the escape's.
  private static final int HIT = 16;
  private static final int ESCAPE = 8;

  /** Shares are renewed once in this many steps at the least, or in a few for each entry. */
  private static final int PERIOD = 96;

  private static final int STEPS_PER_ENTRY = 4;
  private static final int MAX_GUIDE_BITS = 12;
  private static final int SYMBOL = 1;
  private static final int COUNT = 2;
  private static final int WIDTH = 3;
  private static final char[] NO_GUIDE = {0};

  private final Quota quota;
  private final @Nullable Odds parent;

  /** Counts fade once they come to so many hits for each entry. */
  private final int memory;

  /** After the first {@link #shared} entries stands the start of one more, which is the total. */
  private int[] entries = {0, 0, ESCAPE, TOTAL, 0, 0, 0, 0, 0, 0, 0, 0};

  private int size = 1;
  private int shared = 1;
  private int untilRenewal = 1;

  /** A decoder's: for the top bits of a point, an entry that starts no later. */
  private char[] guide = NO_GUIDE;

  private int guideShift = TOTAL_BITS;

  /** The entries by their symbols' hash, with linear probing. A decoder looks only on an escape. */
  private char[] index = new char[2 * entries.length / WIDTH];

  /** An escape goes to the parent, if there is one, and is otherwise flat. */
  public Odds(Quota quota, @Nullable Odds parent, int memory) {
    this.quota = quota;
    this.parent = parent;
    this.memory = memory;
  }

  /** Codes a symbol below {@code limit}. A decoder may get any that an earlier limit allowed. */
  public int code(Coder coder, int symbol, int limit) {
    int entry;
    if (coder.isDecoder()) {
      int point = (int) coder.point(TOTAL);
      entry = guide[point >>> guideShift];
      while (entries[WIDTH * entry + WIDTH] <= point) {
        entry++;
      }
    } else {
      entry = index[placeOf(symbol)];
      entry = entry < shared ? entry : 0;
    }
    int start = entries[WIDTH * entry];
    coder.take(start, entries[WIDTH * entry + WIDTH] - start, TOTAL);
    if (entry == 0) {
      symbol = escape(coder, symbol, limit);
    } else {
      symbol = entries[WIDTH * entry + SYMBOL];
      entries[WIDTH * entry + COUNT] += HIT;
    }
    if (--untilRenewal == 0) {
      renew(coder.isDecoder());
    }
    return symbol;
  }

  /** Returns how many entries it has taken of its quota. */
  int taken() {
    return size - 1;
  }

  private int escape(Coder coder, int symbol, int limit) {
    symbol =
        parent == null ? (int) Flat.below(coder, symbol, limit) : parent.code(coder, symbol, limit);
    int entry = index[placeOf(symbol)];
    if (entry == 0) {
      entries[COUNT] += ESCAPE;
      if (size == MAX_ENTRIES || !quota.take(1)) {
        return symbol;
      }
      entry = add(symbol);
    }
    entries[WIDTH * entry + COUNT] += HIT;
    if (16 * (size - shared) >= size) {
      untilRenewal = 1;
    }
    return symbol;
  }

  private int add(int symbol) {
    if (WIDTH * (size + 1) == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
      index = new char[2 * index.length];
      for (int entry = 1; entry < size; entry++) {
        index[placeOf(entries[WIDTH * entry + SYMBOL])] = (char) entry;
      }
    }
    entries[WIDTH * size + SYMBOL] = symbol;
    index[placeOf(symbol)] = (char) size;
    return size++;
  }

  private int placeOf(int symbol) {
    int place = (symbol * 0x9E3779B1) >>> 16;
    while (index[place &= index.length - 1] != 0
        && entries[WIDTH * index[place] + SYMBOL] != symbol) {
      place++;
    }
    return place;
  }

  /** Is one method, too long for the JVM to inline into every step, which would take it seconds. */
  private void renew(boolean needsGuide) {
    int sum = 0;
    for (int entry = 0; entry < size; entry++) {
      sum += entries[WIDTH * entry + COUNT];
    }
    long scale = ((long) (TOTAL - size) << Integer.SIZE) / sum;
    int fading = sum / HIT > memory * (size + 8) ? 2 : Integer.SIZE - 1;
    long below = 0;
    for (int entry = 0; entry < size; entry++) {
      entries[WIDTH * entry] = (int) ((below * scale) >>> Integer.SIZE) + entry;
      below += entries[WIDTH * entry + COUNT];
      entries[WIDTH * entry + COUNT] -= entries[WIDTH * entry + COUNT] >> fading;
    }
    entries[WIDTH * size] = TOTAL;
    shared = size;
    untilRenewal = Math.min(sum / (8 * HIT) + 1, Math.max(PERIOD, STEPS_PER_ENTRY * size));
    if (!needsGuide) {
      return;
    }
    // A guide is only worth as many places as there will be steps before the next.
    int wanted = Math.max(size / 8, Math.min(2 * size, untilRenewal));
    int bits = Math.min(MAX_GUIDE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(wanted));
    if (guide.length < 1 << bits) {
      guide = new char[1 << bits];
    }
    guideShift = TOTAL_BITS - bits;
    // Each entry marks the first place that it reaches, and the marks then spread. No branch waits.
    Arrays.fill(guide, 0, 1 << bits, (char) 0);
    for (int entry = 1; entry < size; entry++) {
      int place = ((entries[WIDTH * entry] - 1) >> guideShift) + 1;
      if (place < 1 << bits) {
        guide[place] = (char) entry;
      }
    }
    for (int place = 1, entry = 0; place < 1 << bits; place++) {
      entry = Math.max(entry, guide[place]);
      guide[place] = (char) entry;
    }
  }
}

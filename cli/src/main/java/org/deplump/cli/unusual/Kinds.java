package org.deplump.cli.unusual;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distinct shapes of the baseline and of the logs, by first appearance. */
final class Kinds {
  // The baseline may take half of each.
  private static final int MOST = 200_000;
  private static final int MOST_BYTES = 32 << 20;

  private static final int SPILL_BITS = 1 << 27;

  private final Shapes shapes = new Shapes();
  private final OpenFields fields = new OpenFields();
  private final Omissions omissions;
  private Map<String, Kind> kinds = new LinkedHashMap<>();
  private long bytes;
  private long entries;

  /** A bit for each shape of the baseline that found no room, so that it is not taken for new. */
  private final BitSet spilled = new BitSet();

  /** Merging reads every kind, so it waits until there are twice as many. */
  private int nextMerge = 4096;

  Kinds(Omissions omissions) {
    this.omissions = omissions;
  }

  void addBaseline(Entry entry) {
    String shape = shapes.of(entry.text());
    if (!count(shape, null, /* share= */ 2)) {
      spilled.set(spillBit(shape));
      omissions.ofBaseline(1);
    }
  }

  void addJudged(Entry entry) {
    String shape = shapes.of(entry.text());
    if ((spilled.isEmpty() || !spilled.get(spillBit(shape)))
        && !count(shape, entry, /* share= */ 1)) {
      omissions.ofJudged(entry);
    }
  }

  boolean isEmpty() {
    return entries == 0;
  }

  Collection<Kind> finish() {
    merge();
    return kinds.values();
  }

  private static int spillBit(String shape) {
    return shape.hashCode() & (SPILL_BITS - 1);
  }

  /** Returns false if the shape is new, and there is no room for it. */
  private boolean count(String shape, @Nullable Entry judged, int share) {
    Kind kind = kinds.get(shape);
    if (kind == null) {
      String masked = fields.mask(shape);
      kind = kinds.get(masked);
      if (kind == null) {
        if (kinds.size() >= MOST / share || bytes >= MOST_BYTES / share) {
          return false;
        }
        kind = keep(new Kind(masked, judged, entries));
      }
    }
    entries++;
    kind.add(1, judged == null);
    if (kinds.size() >= nextMerge) {
      merge();
      nextMerge = Math.max(nextMerge, 2 * kinds.size());
    }
    return true;
  }

  private Kind keep(Kind kind) {
    kinds.put(kind.shape, kind);
    bytes += kind.bytes();
    return kind;
  }

  /** Makes one of the kinds that differ only in open fields. */
  private void merge() {
    Collection<Kind> apart = kinds.values();
    if (!fields.learn(apart)) {
      return;
    }
    kinds = new LinkedHashMap<>();
    bytes = 0;
    for (Kind kind : apart) {
      String masked = fields.mask(kind.shape);
      Kind merged = kinds.get(masked);
      if (merged == null) {
        merged = keep(new Kind(masked, kind.first, kind.past));
      }
      merged.add(kind.count, kind.first == null);
    }
  }
}
